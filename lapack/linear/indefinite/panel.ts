import { axpy, conjugate, copy, swap } from '../../../blas/core/level1';
import { gemv } from '../../../blas/core/level2';
import { gemmt } from '../../../blas/core/symmetric-level3';
import { uninitializedMatrix } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { neg } from '../../../lib/scalar';
import { exchangeSymmetric } from '../storage/mirror';

/**
 * The updates that a lower triangle is still owed: what remains of A is its stored entries less `products multipliersᵀ`.
 * A column is brought up to date only when the search for a pivot reads it, and the rest by one matrix product.
 */
export class Panel {
  readonly products: Matrix;
  readonly multipliers: Matrix;
  /** The columns of both that are in use. */
  size = 0;

  constructor(
    private readonly n: number,
    private readonly a: Matrix,
    private readonly hermitian: boolean,
    capacity: number,
  ) {
    this.products = uninitializedMatrix(n, capacity, a.width);
    this.multipliers = uninitializedMatrix(n, capacity, a.width);
  }

  /** Puts column j of what remains, from row k on, into column `target` of `products`. */
  fetch(k: number, j: number, target: number): void {
    const { n, a, products } = this;
    const column = products.column(k, target);
    if (j > k) this.copyMirrored(j - k, a.row(j, k), column);
    copy(n - j, a.column(j, j), products.column(j, target));
    gemv('N', n - k, this.size, -1, products.block(k, 0), this.multipliers.row(j, 0), 1, column);
  }

  /** Exchanges rows and columns i < p of what remains, and those rows of the `fetched` columns after the panel. */
  exchange(i: number, p: number, fetched: number): void {
    const { products, multipliers } = this;
    exchangeSymmetric(this.n, this.a, i, p, this.hermitian);
    swap(this.size + fetched, products.row(i, 0), products.row(p, 0));
    swap(this.size, multipliers.row(i, 0), multipliers.row(p, 0));
  }

  /** Updates A from row and column k on, and empties the panel. */
  apply(k: number): void {
    const { n, a, products, multipliers } = this;
    gemmt('L', 'N', 'T', n - k, this.size, -1, products.block(k, 0), multipliers.block(k, 0), 1, a.block(k, k));
    this.size = 0;
  }

  /** As `apply`, but it rounds as the reference does, so that a small matrix has the same exact ties and zero pivots. */
  applyByColumns(k: number): void {
    const { n, a, products, multipliers } = this;
    for (let j = k; j < n; j++) {
      for (let s = 0; s < this.size; s++)
        axpy(n - j, neg(multipliers.value(j, s)), products.column(j, s), a.column(j, j));
    }
    this.size = 0;
  }

  /** y = x, conjugated if A is Hermitian. */
  copyMirrored(n: number, x: Vector, y: Vector): void {
    copy(n, x, y);
    if (this.hermitian) conjugate(n, y);
  }
}
