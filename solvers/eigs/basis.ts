import type { Matrix, Width } from '../../lib/precision/views';
import type { LinearMap } from '../../sparse/linear-map';
import { divide, norm2 } from '../../sparse/vectors';
import { multiply, place, zeros } from './dense';

/** Rows in one product, so that the kernels' heap holds a slab rather than the whole basis. */
const SLAB = 2048;
/** A vector that a projection shrinks below this share has lost digits, and is projected again. */
const TRUSTED_SHARE = 0.7;
const MOST_PROJECTIONS = 3;

/** Long vectors, side by side. */
export class Basis {
  private readonly v: Matrix;

  constructor(
    readonly n: number,
    capacity: number,
    readonly width: Width,
  ) {
    this.v = zeros(n, capacity, width);
  }

  column(j: number): Float64Array {
    return this.v.data.subarray(this.v.at(0, j), this.v.at(this.n, j));
  }

  /** The vectors from j on, as an operand. */
  from(j: number): Matrix {
    return this.v.block(0, j);
  }

  /** V(:, first : first + count)ᴴ X for `columns` long vectors X. */
  coefficients(first: number, count: number, x: Matrix, columns: number): Matrix {
    const c = zeros(count, columns, this.width);
    this.bySlabs((i, rows) => multiply('C', count, columns, rows, 1, this.v.block(i, first), x.block(i, 0), 1, c));
    return c;
  }

  /** X = alpha V(:, first : first + count) Y + beta X. */
  combine(first: number, count: number, y: Matrix, columns: number, x: Matrix, alpha = 1, beta = 0): void {
    this.bySlabs((i, rows) =>
      multiply('N', rows, columns, count, alpha, this.v.block(i, first), y, beta, x.block(i, 0)),
    );
  }

  /** Replaces `count` vectors from `first` on by `kept` of their combinations Y. */
  rotate(first: number, count: number, y: Matrix, kept: number): void {
    const slab = zeros(Math.min(SLAB, this.n), kept, this.width);
    this.bySlabs((i, rows) => {
      const block = this.v.block(i, first);
      place(rows, kept, multiply('N', rows, kept, count, 1, block, y, 0, slab), block);
    });
  }

  /** Vᴴ A V for the first `count` vectors. */
  projectionOf(map: LinearMap, count: number): Matrix {
    const images = new Basis(this.n, count, this.width);
    for (let j = 0; j < count; j++) map(this.column(j), images.column(j));
    return this.coefficients(0, count, images.from(0), count);
  }

  /** Removes from `columns` vectors at j their parts along those from `first` up to j, and returns the coefficients. */
  project(first: number, j: number, columns: number): Matrix {
    const c = this.coefficients(first, j - first, this.from(j), columns);
    this.combine(first, j - first, c, columns, this.from(j), -1, 1);
    return c;
  }

  /**
   * Makes vector j a unit vector orthogonal to those from `first` up to it. Returns its former coefficients in them,
   * followed by the length of the rest. That length is 0 if it lay in their span, and it is then left unusable.
   */
  orthonormalize(j: number, first = 0): Matrix {
    const x = this.column(j);
    const sum = zeros(j - first + 1, 1, this.width);
    for (let pass = 0, before = norm2(x); pass < MOST_PROJECTIONS; pass++) {
      if (!Number.isFinite(before)) throw new RangeError('eigs: a product or a solve gave NaN or Inf');
      this.project(first, j, 1).data.forEach((c, i) => (sum.data[i] += c));
      const length = norm2(x);
      if (length > TRUSTED_SHARE * before) {
        divide(x, length);
        sum.set(j - first, 0, length);
        break;
      }
      before = length;
    }
    return sum;
  }

  /** Makes `count` vectors from j on orthonormal to all before them, and returns how many of them were independent. */
  orthonormalizeBlock(j: number, count: number): number {
    for (let pass = 0; pass < 2; pass++) {
      const lengths = Array.from({ length: count }, (_, i) => norm2(this.column(j + i)));
      this.project(0, j, count);
      count = 0;
      lengths.forEach((before, i) => {
        if (i > count) this.column(j + count).set(this.column(j + i));
        const length = this.orthonormalize(j + count, j).get(count, 0);
        if (length > (pass === 0 ? 0 : (TRUSTED_SHARE * before) / 10)) count++;
      });
    }
    return count;
  }

  static holding(rows: number, columns: number, a: Matrix): Basis {
    const basis = new Basis(rows, columns, a.width);
    place(rows, columns, a, basis.v);
    return basis;
  }

  private bySlabs(work: (row: number, rows: number) => unknown): void {
    for (let i = 0; i < this.n; i += SLAB) work(i, Math.min(SLAB, this.n - i));
  }
}
