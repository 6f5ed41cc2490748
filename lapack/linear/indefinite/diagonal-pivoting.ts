/**
 * The diagonal pivoting method, for real symmetric, complex symmetric and Hermitian matrices. The search for a pivot is
 * that of Bunch and Kaufman (Math. Comp. 31, 1977), or the rook search of Ashcraft, Grimes and Lewis (SIAM J. Matrix
 * Anal. Appl. 20, 1998), which also bounds the multipliers.
 */
import { copy, fill } from '../../../blas/core/level1';
import { argMaxAbs, maxAbs } from '../../../blas/core/norms';
import type { Uplo } from '../../../blas/core/options';
import { pivotingKernels as simd } from '../../../generated/kernels/pivoting.f64';
import { SAFE_MIN, ULP } from '../../../lib/precision/machine';
import { scratchVector } from '../../../lib/precision/scratch';
import { BLOCK_SIZE, tuned } from '../../../lib/precision/tuned';
import { inHeap, type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { scaleByQuotient } from '../general/getrf';
import { updateAsLower } from '../storage/mirror';
import { diagonalValue, Pair } from './blocks';
import { Panel } from './panel';
import type { Form } from './pivots';

/** (1 + √17) / 8, at which two pivots of order 1 let the entries grow as much as one of order 2. */
const THRESHOLD = 0.6403882032022076;
const PANEL = 48;
const SUFFIXES = { plain: '', rook: '_ROOK', gathered: '_RK' };

/**
 * Overwrites a triangle of A with D and the multipliers, and fills IPIV. The gathered form is left to `gather`. Returns
 * the 1-based position of the first zero pivot that elimination meets, or 0.
 */
export function factorIndefinite(
  uplo: Uplo,
  n: number,
  a: Matrix,
  ipiv: Int32Array,
  hermitian: boolean,
  form: Form,
): number {
  const preferred = tuned(BLOCK_SIZE, a.width, (hermitian ? 'HETRF' : 'SYTRF') + SUFFIXES[form], PANEL, [n], uplo);
  const blockSize = 2 * preferred < n ? Math.max(preferred, 1) : 1;
  const factor = (lower: Matrix): number =>
    new Elimination(n, lower, ipiv, hermitian, form !== 'plain', uplo === 'U', blockSize).run();
  if (uplo === 'L') return factor(a);
  // With its rows and columns in reverse order, the upper triangle is a lower one.
  const singularAt = updateAsLower(n, a, (j) => a.column(0, n - 1 - j).backwardsFrom(n - 1 - j), factor);
  ipiv.subarray(0, n).reverse();
  for (let i = 0; i < n; i++) ipiv[i] = Math.sign(ipiv[i]) * (n + 1) - ipiv[i];
  return singularAt > 0 ? n + 1 - singularAt : 0;
}

/** Factors a lower triangle. The panel holds columns of L D and conj(L), and after them the one or two candidates. */
class Elimination {
  private readonly panel: Panel;
  /** The next column to eliminate. */
  private k = 0;
  private singularAt = 0;

  /** @param isReversed - Whether the last of equal candidates is the caller's first, which the reference prefers. */
  constructor(
    private readonly n: number,
    private readonly a: Matrix,
    private readonly ipiv: Int32Array,
    private readonly hermitian: boolean,
    private readonly isRook: boolean,
    private readonly isReversed: boolean,
    private readonly blockSize: number,
  ) {
    this.panel = new Panel(n, a, hermitian, blockSize + 1);
  }

  run(): number {
    const { n, panel, blockSize } = this;
    while (blockSize > 1 && n - this.k > 2 * blockSize) {
      while (panel.size < blockSize) this.step();
      panel.apply(this.k);
    }
    const found = scratchVector(n, REAL);
    while (this.k < n) {
      if (inHeap(this.a) && inHeap(found)) this.takeOrdinarySteps(found);
      if (this.k === n) break;
      this.step();
      panel.applyByColumns(this.k);
    }
    return this.singularAt;
  }

  /** The kernel stops at a pivot that is zero, NaN or near the ends of the range. It leaves its pivots in `found`. */
  private takeOrdinarySteps(found: Vector): void {
    const { n, k, a, hermitian, isRook, isReversed } = this;
    const tiny = SAFE_MIN / ULP;
    this.k = simd.run.eliminate(
      n,
      k,
      a.offset,
      a.stride,
      a.width,
      found.offset,
      +hermitian,
      +isRook,
      +isReversed,
      tiny,
    );
    for (let i = k; i < this.k; i++) this.ipiv[i] = found.get(i);
  }

  private step(): void {
    const { n, k } = this;
    const column = this.fetch(k, 0);
    const diagonal = column.abs1(k);
    const columnMax = maxAbs(n - k - 1, column.from(k + 1));
    if ((diagonal === 0 && columnMax === 0) || (Number.isNaN(diagonal) && !this.isRook)) this.skipColumn();
    else if (columnMax === 0 || !(diagonal < THRESHOLD * columnMax)) this.eliminateOne(k);
    else if (this.isRook) this.searchAsRook(this.largestRow(column, k + 1, n), columnMax);
    else this.searchOnce(this.largestRow(column, k + 1, n), diagonal, columnMax);
  }

  /** Bunch and Kaufman look at one more column: that of the largest entry in column k. */
  private searchOnce(rival: number, diagonal: number, columnMax: number): void {
    const { n, k } = this;
    const column = this.fetch(rival, 1);
    const rowMax = Math.max(maxAbs(rival - k, column.from(k)), maxAbs(n - rival - 1, column.from(rival + 1)));
    if (diagonal > 0 && diagonal >= THRESHOLD * columnMax * (columnMax / rowMax)) return this.eliminateOne(k);
    if (!(column.abs1(rival) >= THRESHOLD * rowMax)) return this.eliminateTwo(k, rival);
    this.promoteRival();
    this.eliminateOne(rival);
  }

  /** Goes from column to column, until a diagonal entry will do or an entry is the largest in its row and its column. */
  private searchAsRook(rival: number, columnMax: number): void {
    const { n, k } = this;
    for (let leader = k; ;) {
      const column = this.fetch(rival, 1);
      const above = maxAbs(rival - k, column.from(k));
      const rowMax = Math.max(above, maxAbs(n - rival - 1, column.from(rival + 1)));
      if (!(column.abs1(rival) < THRESHOLD * rowMax)) {
        this.promoteRival();
        return this.eliminateOne(rival);
      }
      const next = rowMax > above ? this.largestRow(column, rival + 1, n) : this.largestRow(column, k, rival);
      // Only rounding can make an entry look larger from its other column, and so lead the search back.
      if (rowMax <= columnMax || next === leader || next === k) return this.eliminateTwo(leader, rival);
      this.promoteRival();
      [leader, rival, columnMax] = [rival, next, rowMax];
    }
  }

  /** The row, from `first` to before `end`, of a column's largest entry. */
  private largestRow(column: Vector, first: number, end: number): number {
    if (this.isReversed) return end - 1 - argMaxAbs(end - first, column.backwardsFrom(end - 1));
    return first + argMaxAbs(end - first, column.from(first));
  }

  /** Makes column j of what remains the first or second candidate, and returns it, indexed like the rows of A. */
  private fetch(j: number, candidate: 0 | 1): Vector {
    const { panel } = this;
    const column = panel.products.column(0, panel.size + candidate);
    panel.fetch(this.k, j, panel.size + candidate);
    if (this.hermitian) column.setValue(j, column.get(j));
    return column;
  }

  /** The second candidate becomes the first. */
  private promoteRival(): void {
    const { products, size } = this.panel;
    copy(this.n - this.k, products.column(this.k, size + 1), products.column(this.k, size));
  }

  /** Passes over a column that has nothing to pivot on. */
  private skipColumn(): void {
    const { n, k, panel } = this;
    this.singularAt ||= k + 1;
    copy(n - k, panel.products.column(k, panel.size), this.a.column(k, k));
    fill(n - k, 0, panel.products.column(k, panel.size));
    fill(n - k, 0, panel.multipliers.column(k, panel.size));
    this.ipiv[this.k++] = k + 1;
    panel.size++;
  }

  /** Pivots on the diagonal entry of the first candidate, which is column `row`. */
  private eliminateOne(row: number): void {
    const { n, k, panel } = this;
    if (row !== k) panel.exchange(k, row, 1);
    this.ipiv[k] = row + 1;
    const column = this.takeCandidate(0, k + 1);
    scaleByQuotient(n - k - 1, 1, diagonalValue(this.a.column(k, k), this.hermitian), column);
    this.storeMultipliers(1);
  }

  /** Pivots on both candidates, which are columns `first` and `last`. */
  private eliminateTwo(first: number, last: number): void {
    const { n, k, a, panel, hermitian } = this;
    // The finished columns of A stay as they are: IPIV describes a product of exchanges and eliminations.
    if (first !== k) panel.exchange(k, first, 2);
    if (last !== k + 1) panel.exchange(k + 1, last, 2);
    this.ipiv[k] = -(this.isRook ? first : last) - 1;
    this.ipiv[k + 1] = -last - 1;
    const x = this.takeCandidate(0, k + 2);
    const y = this.takeCandidate(1, k + 2);
    const early = diagonalValue(a.column(k, k), hermitian);
    const late = diagonalValue(a.column(k + 1, k + 1), hermitian);
    new Pair(early, late, a.value(k + 1, k), hermitian).solve(n - k - 2, x, y);
    this.storeMultipliers(2);
  }

  /** Puts a candidate's part of D into A, and returns a copy of its rows from `next` on, to be made multipliers. */
  private takeCandidate(candidate: 0 | 1, next: number): Vector {
    const { panel } = this;
    const j = this.k + candidate;
    const slot = panel.size + candidate;
    const multipliers = panel.multipliers.column(next, slot);
    copy(next - j, panel.products.column(j, slot), this.a.column(j, j));
    panel.copyMirrored(this.n - next, panel.products.column(next, slot), multipliers);
    return multipliers;
  }

  private storeMultipliers(order: 1 | 2): void {
    const { n, a, panel } = this;
    const next = this.k + order;
    for (; this.k < next; this.k++, panel.size++) {
      panel.copyMirrored(n - next, panel.multipliers.column(next, panel.size), a.column(next, this.k));
    }
  }
}
