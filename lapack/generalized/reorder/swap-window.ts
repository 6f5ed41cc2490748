import type { Matrix } from '../../../lib/precision/views';
import type { SmallReflector } from './small-reflector';

/** Leading dimension of a window's matrices, and where each starts: the blocks S and T, and their factors U and V. */
export const LD = 4;
export const S = 0;
export const T = 16;
export const U = 32;
export const V = 48;

/** A copy of two adjacent diagonal blocks of a real pencil, on which a swap is tried: it holds Uᵀ (S, T) V, U and V. */
export class SwapWindow {
  order = 0;
  readonly entries = Array.from({ length: V + LD * LD }, () => NaN);

  /** Takes the blocks of orders `above` and `below` that start in row j, times the weights. */
  load(a: Matrix, b: Matrix, j: number, above: number, below: number, weightA: number, weightB: number): void {
    const { entries } = this;
    const order = (this.order = above + below);
    for (let column = 0; column < LD; column++) {
      const rows = column < above ? above : column < order ? order : 0;
      for (let row = 0, at = column * LD; row < LD; row++, at++) {
        entries[S + at] = row < rows ? weightA * a.get(j + row, j + column) : 0;
        entries[T + at] = row < rows && row <= column ? weightB * b.get(j + row, j + column) : 0;
        entries[U + at] = entries[V + at] = row === column ? 1 : 0;
      }
    }
  }

  copyFrom(other: SwapWindow): void {
    this.order = other.order;
    for (let at = 0; at < this.entries.length; at++) this.entries[at] = other.entries[at];
  }

  /** Rotates rows i and i + 1. */
  rotateRows(i: number, c: number, s: number): void {
    rotateRuns(this.entries, 2 * LD, S + i, 1, LD, c, s);
    rotateRuns(this.entries, this.order, U + i * LD, LD, 1, c, s);
  }

  /** Rotates columns j and j + 1. */
  rotateColumns(j: number, c: number, s: number): void {
    rotateRuns(this.entries, this.order, S + j * LD, LD, 1, c, s);
    rotateRuns(this.entries, this.order, T + j * LD, LD, 1, c, s);
    rotateRuns(this.entries, this.order, V + j * LD, LD, 1, c, s);
  }

  reflectRows(reflector: SmallReflector): void {
    reflector.apply(this.entries, 2 * LD, S, LD, 1);
    reflector.apply(this.entries, LD, U, 1, LD);
  }

  reflectColumns(reflector: SmallReflector): void {
    reflector.apply(this.entries, LD, S, 1, LD);
    reflector.apply(this.entries, LD, T, 1, LD);
    reflector.apply(this.entries, LD, V, 1, LD);
  }

  /** Makes T triangular by a QR factorization. */
  triangularizeByRows(reflector: SmallReflector): void {
    const { entries, order } = this;
    for (let j = 0; j < order - 1; j++) {
      this.reflectRows(reflector.aim(entries, T + j * LD, 1, j, order - 1));
      for (let i = j + 1; i < order; i++) entries[T + i + j * LD] = 0;
    }
  }

  /** Makes T triangular by an RQ factorization. */
  triangularizeByColumns(reflector: SmallReflector): void {
    const { entries, order } = this;
    for (let i = order - 1; i > 0; i--) {
      this.reflectColumns(reflector.aim(entries, T + i, LD, i, 0));
      for (let j = 0; j < i; j++) entries[T + i + j * LD] = 0;
    }
  }

  /** The Frobenius norm of S from `firstRow` down, in its first `columns` columns. */
  norm(firstRow: number, columns: number): number {
    let sum = 0;
    for (let j = 0; j < columns; j++)
      for (let i = firstRow; i < this.order; i++) sum += this.entries[S + i + j * LD] ** 2;
    return Math.sqrt(sum);
  }

  /** Multiplies by U or V each of `count` vectors in `target`, which start at `start` and lie `step` apart. */
  transform(factor: number, target: Matrix, count: number, start: number, step: number, stride: number): void {
    const w = this.entries;
    const { data } = target;
    const hasFourth = this.order === 4;
    // prettier-ignore
    const w00 = w[factor], w10 = w[factor + 1], w20 = w[factor + 2], w30 = w[factor + 3],
      w01 = w[factor + 4], w11 = w[factor + 5], w21 = w[factor + 6], w31 = w[factor + 7],
      w02 = w[factor + 8], w12 = w[factor + 9], w22 = w[factor + 10], w32 = w[factor + 11],
      w03 = w[factor + 12], w13 = w[factor + 13], w23 = w[factor + 14], w33 = w[factor + 15];
    for (let p = start; count > 0; count--, p += step) {
      const x0 = data[p];
      const x1 = data[p + stride];
      const x2 = data[p + 2 * stride];
      const x3 = hasFourth ? data[p + 3 * stride] : 0;
      data[p] = x0 * w00 + x1 * w10 + x2 * w20 + x3 * w30;
      data[p + stride] = x0 * w01 + x1 * w11 + x2 * w21 + x3 * w31;
      data[p + 2 * stride] = x0 * w02 + x1 * w12 + x2 * w22 + x3 * w32;
      if (hasFourth) data[p + 3 * stride] = x0 * w03 + x1 * w13 + x2 * w23 + x3 * w33;
    }
  }
}

/** Rotates the run of `count` entries from `start` with the one that lies `gap` further on. */
function rotateRuns(x: number[], count: number, start: number, gap: number, step: number, c: number, s: number): void {
  for (let p = start; count > 0; count--, p += step) {
    const u = x[p];
    const v = x[p + gap];
    x[p] = c * u + s * v;
    x[p + gap] = c * v - s * u;
  }
}
