/** Similarities by plane rotations that keep a Hermitian matrix within its band. */
import { complexGivens, realGivens } from '../../../blas/core/givens';
import { bulgesKernels as simd } from '../../../generated/kernels/bulges.f64';
import { scratchVector } from '../../../lib/precision/scratch';
import { inHeap, type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { complex } from '../../../lib/scalar';

/**
 * A rotation G = [c s; −conj(s) c] of rows and columns i − 1 and i leaves a bulge at (i + kd, i − 1), just outside the
 * band. The next rotation, kd rows further down, annihilates that, and so on to the end of the matrix.
 */
export class BulgeChase {
  /** Element i is the latest rotation of rows i − 1 and i. */
  readonly cosines: Vector;
  readonly sines: Vector;

  /** @param a - The lower triangle, with one more diagonal for the bulges. */
  constructor(
    private readonly n: number,
    private readonly kd: number,
    private readonly a: Matrix,
  ) {
    this.cosines = scratchVector(n, REAL);
    this.sines = scratchVector(n, a.width);
  }

  /**
   * Annihilates entry (i, j) by one rotation.
   *
   * @param first - The first column, apart from j, in which row i − 1 or i is not zero.
   */
  annihilate(i: number, j: number, first = j + 1): void {
    if (this.a.width === REAL) this.rotateReal(i, j, first);
    else this.rotateComplex(i, j, first);
  }

  /** Annihilates the bulges in `count` ≤ kd adjacent rows from row i on, and all that they leave further down. */
  chase(i: number, count: number): void {
    const { n, kd, a, cosines, sines } = this;
    // The kernel stops at a rotation that needs scaling.
    const reached = a.width === REAL && inHeap(a) && inHeap(cosines) && inHeap(sines);
    const next = reached ? simd.run.chase(i, count, n, kd, a.offset, a.stride, cosines.offset, sines.offset) : i;
    for (; next < n && i < n; i += kd) {
      for (let row = Math.max(i, next), end = Math.min(i + count, n); row < end; row++)
        this.annihilate(row, row - kd - 1);
    }
  }

  private rotateReal(i: number, j: number, first: number): void {
    const { data, offset, stride } = this.a;
    const target = offset + i - 1 + j * stride;
    const f = data[target];
    const g = data[target + 1];
    // r has the sign of f. For a bulge the reference gives it that of the larger, and so decides the result's signs.
    const leader = i - j > this.kd && Math.abs(g) >= Math.abs(f) ? g : f;
    const squares = f * f + g * g;
    let r = leader < 0 ? -Math.sqrt(squares) : Math.sqrt(squares);
    let c = f / r;
    let s = g / r;
    if (!(squares > 1e-290 && squares < 1e290)) {
      const rotation = realGivens(f, g);
      const sign = leader < 0 === rotation.r < 0 || g === 0 ? 1 : -1;
      c = sign * rotation.c;
      s = sign * rotation.s;
      r = sign * rotation.r;
    }
    this.cosines.set(i, c);
    this.sines.set(i, s);

    const corner = offset + (i - 1) * (stride + 1);
    for (let p = offset + i - 1 + first * stride; p < corner; p += stride) {
      const x = data[p];
      const y = data[p + 1];
      data[p] = c * x + s * y;
      data[p + 1] = c * y - s * x;
    }
    data[target] = r;
    data[target + 1] = 0;

    const upper = data[corner];
    const off = data[corner + 1];
    const lower = data[corner + stride + 1];
    const cross = 2 * c * (s * off);
    data[corner] = c * c * upper + cross + s * s * lower;
    data[corner + 1] = c * c * off - s * (s * off - c * (lower - upper));
    data[corner + stride + 1] = s * s * upper - cross + c * c * lower;

    for (let p = corner + 2, end = p + Math.min(this.kd, this.n - 1 - i); p < end; p++) {
      const x = data[p];
      const y = data[p + stride];
      data[p] = c * x + s * y;
      data[p + stride] = c * y - s * x;
    }
  }

  private rotateComplex(i: number, j: number, first: number): void {
    const { a } = this;
    const { data, stride } = a;
    const target = a.at(i - 1, j);
    const f = complex(data[target], data[target + 1]);
    const { c, s, r } = complexGivens(f, complex(data[target + 2], data[target + 3]));
    const { re, im } = s;
    this.cosines.set(i, c);
    this.sines.setComplex(i, re, im);

    const corner = a.at(i - 1, i - 1);
    for (let p = a.at(i - 1, first); p < corner; p += stride) rotatePair(data, p, p + 2, c, re, im);
    data[target] = r.re;
    data[target + 1] = r.im;
    data[target + 2] = data[target + 3] = 0;

    const upper = data[corner];
    const offRe = data[corner + 2];
    const offIm = data[corner + 3];
    const lower = data[corner + stride + 2];
    const sine2 = re * re + im * im;
    const productRe = re * offRe - im * offIm;
    const productIm = re * offIm + im * offRe;
    const mixed = productRe - c * (lower - upper);
    data[corner] = c * c * upper + 2 * c * productRe + sine2 * lower;
    data[corner + 2] = c * c * offRe - (re * mixed - im * productIm);
    data[corner + 3] = c * c * offIm + (re * productIm + im * mixed);
    data[corner + stride + 2] = sine2 * upper - 2 * c * productRe + c * c * lower;

    for (let p = corner + 4, end = p + 2 * Math.min(this.kd, this.n - 1 - i); p < end; p += 2) {
      rotatePair(data, p, p + stride, c, re, -im);
    }
  }
}

/** (x, y) = (c x + s y, c y − conj(s) x) for the complex numbers at p and q. */
function rotatePair(data: Float64Array, p: number, q: number, c: number, re: number, im: number): void {
  const xRe = data[p];
  const xIm = data[p + 1];
  const yRe = data[q];
  const yIm = data[q + 1];
  data[p] = c * xRe + (re * yRe - im * yIm);
  data[p + 1] = c * xIm + (re * yIm + im * yRe);
  data[q] = c * yRe - (re * xRe + im * xIm);
  data[q + 1] = c * yIm - (re * xIm - im * xRe);
}
