/** What lets one test body serve all four precisions. Free of Jest, so that fixture cases can use it too. */
import { Dense } from './dense';

/** A seeded generator, uniform on (-1, 1). */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.imul(state, 0x2545f491) / 2 ** 31;
  };
}

export class Precision {
  readonly isComplex;
  readonly isDouble;
  /** Reals per element. */
  readonly width;
  readonly Real;
  /** lamch('P'), lamch('S') and lamch('O'). */
  readonly ulp;
  readonly safeMin;
  readonly overflow;
  /** The TRANS that means the adjoint. */
  readonly adjoint;

  constructor(readonly letter: string) {
    this.isComplex = 'cz'.includes(letter);
    this.isDouble = 'dz'.includes(letter);
    this.width = this.isComplex ? 2 : 1;
    this.Real = this.isDouble ? Float64Array : Float32Array;
    this.ulp = this.isDouble ? 2 ** -52 : 2 ** -23;
    this.safeMin = this.isDouble ? 2 ** -1022 : 2 ** -126;
    this.overflow = this.isDouble ? Number.MAX_VALUE : 3.4028234663852886e38;
    this.adjoint = this.isComplex ? 'C' : 'T';
  }

  toString() {
    return this.letter;
  }

  /** 'gehrd' becomes 'dgehrd', and 'orghr' 'zunghr'. */
  name(family) {
    return this.letter + (this.isComplex ? family.replace(/^or/, 'un') : family);
  }

  /** NaN-filled elements of this field. */
  array(length) {
    return this.reals(length * this.width);
  }

  /** NaN-filled reals. */
  reals(length) {
    return new this.Real(Math.max(0, length)).fill(NaN);
  }

  /** A scalar argument; a real precision drops `im`. */
  scalar(re, im = 0) {
    return this.isComplex ? [re, im] : re;
  }

  /** The matrix as this precision holds it. */
  round(a) {
    return this.unpack(this.pack(a), a.rows, a.cols);
  }

  random(rows, cols, seed) {
    const next = seeded(seed);
    return this.round(Dense.of(rows, cols, () => [next(), next()]));
  }

  /** Column-major storage of the least legal length, with NaN between the columns. */
  pack(a, ld = Math.max(1, a.rows)) {
    const data = this.array(a.rows * a.cols === 0 ? 0 : ld * (a.cols - 1) + a.rows);
    for (let j = 0; j < a.cols; j++) {
      for (let i = 0; i < a.rows; i++) {
        data[(i + j * ld) * this.width] = a.re[i + j * a.rows];
        if (this.isComplex) data[(i + j * ld) * 2 + 1] = a.im[i + j * a.rows];
      }
    }
    return data;
  }

  /** Reads storage back. Throws if the NaN between the columns was overwritten. */
  unpack(data, rows, cols, ld = Math.max(1, rows)) {
    for (let j = 0; j < cols - 1; j++) {
      if (!data.subarray((rows + j * ld) * this.width, (j + 1) * ld * this.width).every(Number.isNaN)) {
        throw new Error(`the padding after column ${j + 1} was written`);
      }
    }
    return Dense.of(rows, cols, (i, j) =>
      this.isComplex ? [data[2 * (i + j * ld)], data[2 * (i + j * ld) + 1]] : data[i + j * ld],
    );
  }

  /** ‖error‖ / (n ‖scale‖ ulp), the ratio that Netlib's tests bound. `scale` is a matrix or its norm. */
  ratio(error, scale) {
    const norm = Math.max(typeof scale === 'number' ? scale : scale.norm(), this.safeMin);
    return error.norm() / norm / (Math.max(1, error.rows, error.cols) * this.ulp);
  }

  /** The ratio for Qᴴ Q − I. */
  orthogonality(q) {
    return this.ratio(q.adjoint().times(q).minus(Dense.identity(q.cols)), 1);
  }
}

export const PRECISIONS = [...'dzsc'].map((letter) => new Precision(letter));
export const REAL_PRECISIONS = PRECISIONS.filter((p) => !p.isComplex);
export const COMPLEX_PRECISIONS = PRECISIONS.filter((p) => p.isComplex);

/** The bound on every scaled residual. */
export const THRESHOLD = 20;
