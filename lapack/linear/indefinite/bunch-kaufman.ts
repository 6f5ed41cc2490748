/** The diagonal pivoting method of Bunch and Kaufman, for real symmetric, complex symmetric and Hermitian matrices. */
import { axpy, conjugate, copy, fill, swap } from '../../../blas/core/level1';
import { gemv } from '../../../blas/core/level2';
import { argMaxAbs, maxAbs } from '../../../blas/core/norms';
import type { Uplo } from '../../../blas/core/options';
import { gemmt } from '../../../blas/core/symmetric-level3';
import { uninitializedMatrix } from '../../../lib/precision/scratch';
import { BLOCK_SIZE, tuned } from '../../../lib/precision/tuned';
import { type Matrix, Vector } from '../../../lib/precision/views';
import { neg } from '../../../lib/scalar';
import { scaleByQuotient } from '../general/getrf';
import { exchangeSymmetric, updateAsLower } from '../storage/mirror';
import { diagonalValue, solvePair } from './blocks';

/** (1 + √17) / 8, at which two pivots of order 1 let the entries grow as much as one of order 2. */
const THRESHOLD = 0.6403882032022076;
const PANEL = 48;

/** The n elements of x from the last to the first. */
const reversed = (n: number, x: Vector): Vector => new Vector(x.data, x.at(n - 1), -x.stride, x.width);

/**
 * Overwrites a triangle of A with D and the multipliers, and `pivots` with IPIV. Returns the 1-based position of the
 * first zero pivot that elimination meets, or 0.
 */
export function factorIndefinite(uplo: Uplo, n: number, a: Matrix, pivots: Int32Array, hermitian: boolean): number {
  const preferred = tuned(BLOCK_SIZE, a.width, hermitian ? 'HETRF' : 'SYTRF', PANEL, [n], uplo);
  const panel = preferred < n ? Math.max(preferred, 1) : 1;
  const factor = (lower: Matrix): number => new Elimination(n, lower, pivots, hermitian, uplo === 'U', panel).run();
  if (uplo === 'L') return factor(a);
  // With its rows and columns in reverse order, the upper triangle is a lower one.
  const singularAt = updateAsLower(n, a, (j) => reversed(n - j, a.column(0, n - 1 - j)), factor);
  pivots.subarray(0, n).reverse();
  for (let i = 0; i < n; i++) pivots[i] = Math.sign(pivots[i]) * (n + 1) - pivots[i];
  return singularAt > 0 ? n + 1 - singularAt : 0;
}

/** Factors a lower triangle. Within a panel, a column is brought up to date only when the search for a pivot reads it. */
class Elimination {
  /** The panel's columns of L D and of conj(L): what remains of A is its stored entries less `products multipliersᵀ`. */
  private readonly products: Matrix;
  private readonly multipliers: Matrix;
  /** The next column to eliminate, and its place in the panel. */
  private k = 0;
  private slot = 0;
  private singularAt = 0;

  /** @param isReversed - Whether the last of equal candidates is the caller's first, which the reference prefers. */
  constructor(
    private readonly n: number,
    private readonly a: Matrix,
    private readonly pivots: Int32Array,
    private readonly hermitian: boolean,
    private readonly isReversed: boolean,
    private readonly panel: number,
  ) {
    this.products = uninitializedMatrix(n, panel + 1, a.width);
    this.multipliers = uninitializedMatrix(n, panel + 1, a.width);
  }

  run(): number {
    while (this.k < this.n) {
      this.slot = 0;
      if (this.panel > 1 && this.n - this.k > this.panel) {
        while (this.slot < this.panel) this.step();
        const { k, products, multipliers } = this;
        gemmt(
          'L',
          'N',
          'T',
          this.n - k,
          this.slot,
          -1,
          products.block(k, 0),
          multipliers.block(k, 0),
          1,
          this.a.block(k, k),
        );
      } else {
        this.step();
        this.updateByColumns();
      }
    }
    return this.singularAt;
  }

  /** The last columns round as in the reference, so that a small matrix has the same exact ties and zero pivots. */
  private updateByColumns(): void {
    const { n, a, products, multipliers } = this;
    for (let j = this.k; j < n; j++) {
      for (let s = 0; s < this.slot; s++)
        axpy(n - j, neg(multipliers.value(j, s)), products.column(j, s), a.column(j, j));
    }
  }

  private step(): void {
    const { n, k, slot, products } = this;
    this.fetchColumn(k, slot);
    const diagonal = products.abs1(k, slot);
    const columnMax = maxAbs(n - k - 1, products.column(k + 1, slot));
    if (Number.isNaN(diagonal) || (diagonal === 0 && columnMax === 0)) return this.skipColumn();
    if (columnMax === 0 || diagonal >= THRESHOLD * columnMax) return this.eliminate(1, k);

    const below = products.column(k + 1, slot);
    const rival = this.isReversed
      ? n - 1 - argMaxAbs(n - k - 1, reversed(n - k - 1, below))
      : k + 1 + argMaxAbs(n - k - 1, below);
    this.fetchColumn(rival, slot + 1);
    const rowMax = Math.max(
      maxAbs(rival - k, products.column(k, slot + 1)),
      maxAbs(n - rival - 1, products.column(rival + 1, slot + 1)),
    );
    if (diagonal > 0 && diagonal >= THRESHOLD * columnMax * (columnMax / rowMax)) return this.eliminate(1, k);
    if (!(products.abs1(rival, slot + 1) >= THRESHOLD * rowMax)) return this.eliminate(2, rival);
    copy(n - k, products.column(k, slot + 1), products.column(k, slot));
    this.eliminate(1, rival);
  }

  /** Puts column j of what remains into a column of `products`. */
  private fetchColumn(j: number, target: number): void {
    const { n, k, a, products } = this;
    const column = products.column(k, target);
    copy(j - k, a.row(j, k), column);
    if (this.hermitian) conjugate(j - k, column);
    copy(n - j, a.column(j, j), products.column(j, target));
    gemv('N', n - k, this.slot, -1, products.block(k, 0), this.multipliers.row(j, 0), 1, column);
    if (this.hermitian) products.setValue(j, target, products.get(j, target));
  }

  /** Passes over a column that has nothing to pivot on. */
  private skipColumn(): void {
    const { n, k, slot } = this;
    this.singularAt ||= k + 1;
    copy(n - k, this.products.column(k, slot), this.a.column(k, k));
    fill(n - k, 0, this.products.column(k, slot));
    fill(n - k, 0, this.multipliers.column(k, slot));
    this.pivots[this.k++] = k + 1;
    this.slot++;
  }

  /** Eliminates the one or two fetched columns, after exchanging the last row of the pivot with `partner`. */
  private eliminate(order: 1 | 2, partner: number): void {
    const { n, k, slot, a, products, multipliers, hermitian } = this;
    const next = k + order;
    const rest = n - next;
    if (partner !== next - 1) {
      // The finished columns of A stay as they are: IPIV describes a product of exchanges and eliminations.
      exchangeSymmetric(n, a, next - 1, partner, hermitian);
      swap(slot + order, products.row(next - 1, 0), products.row(partner, 0));
      swap(slot, multipliers.row(next - 1, 0), multipliers.row(partner, 0));
    }
    for (let s = 0; s < order; s++) {
      copy(order - s, products.column(k + s, slot + s), a.column(k + s, k + s));
      this.copyMirrored(rest, products.column(next, slot + s), multipliers.column(next, slot + s));
    }
    if (order === 1) scaleByQuotient(rest, 1, diagonalValue(a, k, hermitian), multipliers.column(next, slot));
    else solvePair(a, k, k + 1, hermitian, rest, multipliers.column(next, slot), multipliers.column(next, slot + 1));
    for (let s = 0; s < order; s++) this.copyMirrored(rest, multipliers.column(next, slot + s), a.column(next, k + s));
    this.pivots.fill(order === 1 ? partner + 1 : -partner - 1, k, next);
    this.k = next;
    this.slot += order;
  }

  private copyMirrored(n: number, x: Vector, y: Vector): void {
    copy(n, x, y);
    if (this.hermitian) conjugate(n, y);
  }
}
