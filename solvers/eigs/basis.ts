import { columnRange, entry, setBlock, setEntry, view } from '../../dense/blocks';
import type { Field, Operand, View } from '../../dense/field';
import { updateProduct } from '../../dense/products';
import type { LinearMap } from '../../sparse/linear-map';
import { divide, norm2 } from '../../sparse/vectors';
import { gemm } from './dense';

/** Rows in one product, so that the kernels' heap holds a slab rather than the whole basis. */
const SLAB = 2048;
/** A vector that a projection shrinks below this share has lost digits, and is projected again. */
const TRUSTED_SHARE = 0.7;
const MOST_PROJECTIONS = 3;

/** Long vectors, side by side. */
export class Basis {
  private readonly v: Operand;

  constructor(
    readonly field: Field,
    readonly n: number,
    capacity: number,
  ) {
    this.v = field.matrix(n, capacity);
  }

  column(j: number): Float64Array {
    return this.vectors(j, 1).data as Float64Array;
  }

  /** `count` vectors from `first` on, as a matrix that shares their data. */
  vectors(first: number, count: number): Operand {
    return columnRange(this.field, this.v, first, first + count);
  }

  /** V(:, first : first + count)ᴴ X for long vectors X. */
  coefficients(first: number, count: number, x: View): Operand {
    const [v, c] = [this.vectors(first, count), this.field.matrix(count, x.ncols)];
    this.bySlabs((slab) => updateProduct(this.field, gemm, [1, slab(v), slab(x)], [1, c], 'CN'));
    return c;
  }

  /** X = alpha V Y + beta X, with one vector from `first` on for each row of Y, and as many of its columns as X has. */
  combine(first: number, y: View, x: View, alpha = 1, beta = 0): void {
    const v = this.vectors(first, y.nrows);
    this.bySlabs((slab) => updateProduct(this.field, gemm, [alpha, slab(v), y], [beta, slab(x)]));
  }

  /** Replaces the vectors from `first` on by `kept` of their combinations Y. */
  rotate(first: number, y: View, kept: number): void {
    const { field } = this;
    const [v, buffer] = [this.vectors(first, y.nrows), field.matrix(Math.min(SLAB, this.n), kept)];
    this.bySlabs((slab) => {
      const rows = slab(v);
      const rotated = view(field, buffer, 0, 0, rows.nrows, kept);
      updateProduct(field, gemm, [1, rows, y], [0, rotated]);
      setBlock(field, rows, 0, 0, rotated);
    });
  }

  /** Vᴴ A V for the first `count` vectors. */
  projectionOf(map: LinearMap, count: number): Operand {
    const images = new Basis(this.field, this.n, count);
    for (let j = 0; j < count; j++) map(this.column(j), images.column(j));
    return this.coefficients(0, count, images.v);
  }

  /** Removes from `columns` vectors at j their parts along those from `first` up to j, and returns the coefficients. */
  project(first: number, j: number, columns: number): Operand {
    const x = this.vectors(j, columns);
    const c = this.coefficients(first, j - first, x);
    this.combine(first, c, x, -1, 1);
    return c;
  }

  /**
   * Makes vector j a unit vector orthogonal to those from `first` up to it. Returns its former coefficients in them,
   * followed by the length of the rest. That length is 0 if it lay in their span, and it is then left unusable.
   */
  orthonormalize(j: number, first = 0): Operand {
    const x = this.column(j);
    const sum = this.field.matrix(j - first + 1, 1);
    // Most of a Krylov vector lies along the last two. With that gone, one projection on all is usually enough.
    const recent = Math.max(first, j - 2);
    if (recent > first) sum.data.set(this.project(recent, j, 1).data, this.field.width * (recent - first));
    for (let pass = 0, before = norm2(x); pass < MOST_PROJECTIONS; pass++) {
      if (!Number.isFinite(before)) throw new RangeError('eigs: a product or a solve gave NaN or Inf');
      this.project(first, j, 1).data.forEach((c, i) => (sum.data[i] += c));
      const length = norm2(x);
      if (length > TRUSTED_SHARE * before) {
        divide(x, length);
        setEntry(this.field, sum, j - first, 0, length);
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
        const length = entry(this.field, this.orthonormalize(j + count, j), count, 0).re;
        if (length > (pass === 0 ? 0 : (TRUSTED_SHARE * before) / 10)) count++;
      });
    }
    return count;
  }

  static holding(field: Field, a: View): Basis {
    const basis = new Basis(field, a.nrows, a.ncols);
    setBlock(field, basis.v, 0, 0, a);
    return basis;
  }

  /** Calls `work` for each slab, with the function that takes that slab's rows of long vectors. */
  private bySlabs(work: (slab: (x: View) => View) => void): void {
    for (let i = 0; i < this.n; i += SLAB) work((x) => view(this.field, x, i, 0, Math.min(SLAB, this.n - i), x.ncols));
  }
}
