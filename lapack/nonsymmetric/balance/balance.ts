/** The similarity, a permutation and a scaling by powers of two, that prepares a matrix for the QR algorithm. */
import { fill, scale, swap } from '../../../blas/core/level1';
import { argMaxAbs, norm2 } from '../../../blas/core/norms';
import { BIG, SMALL, stored } from '../../../lib/precision/machine';
import type { Matrix, Vector } from '../../../lib/precision/views';

/** Nothing, permute, scale, or both. */
export type BalanceJob = 'N' | 'P' | 'S' | 'B';
export const BALANCE_JOBS = ['N', 'P', 'S', 'B'] as const;

/** The rows and columns, 0-based and inclusive, outside which a matrix is triangular. */
export interface ActiveRange {
  lo: number;
  hi: number;
}

/** A scaling must shrink the sum of the two norms to below this share. */
const WORTHWHILE = 0.95;

export const permutes = (job: BalanceJob): boolean => job === 'P' || job === 'B';
export const scales = (job: BalanceJob): boolean => job === 'S' || job === 'B';

/**
 * Balances A. Returns null if the scaling meets a NaN.
 *
 * @param record - Real. Receives the factor of each row in the active range, and elsewhere the 1-based index with which
 *   the row was exchanged.
 */
export function balance(job: BalanceJob, n: number, a: Matrix, record: Vector): ActiveRange | null {
  const range = { lo: 0, hi: n - 1 };
  fill(n, 1, record);
  if (permutes(job)) isolateEigenvalues(n, a, range, record);
  return !scales(job) || equalizeNorms(n, a, range, record) ? range : null;
}

/** Sends rows that are zero off the diagonal to the bottom, then such columns to the left. */
function isolateEigenvalues(n: number, a: Matrix, range: ActiveRange, record: Vector): void {
  const exchange = (from: number, to: number): void => {
    record.set(to, from + 1);
    if (from === to) return;
    swap(range.hi + 1, a.column(0, from), a.column(0, to));
    swap(n - range.lo, a.row(from, range.lo), a.row(to, range.lo));
  };
  for (let i = range.hi; i >= 0 && range.hi > 0; i--) {
    if (!isZeroExcept(i, a.row(i, 0), range)) continue;
    exchange(i, range.hi);
    i = range.hi--;
  }
  for (let j = range.lo; j <= range.hi && range.lo < range.hi; j++) {
    if (!isZeroExcept(j, a.column(0, j), range)) continue;
    exchange(j, range.lo);
    j = range.lo++;
  }
}

function isZeroExcept(skipped: number, x: Vector, { lo, hi }: ActiveRange): boolean {
  for (let i = lo; i <= hi; i++) if (i !== skipped && x.abs1(i) !== 0) return false;
  return true;
}

/** Sweeps until each row is about as long as its column. Returns false on a NaN. */
function equalizeNorms(n: number, a: Matrix, { lo, hi }: ActiveRange, record: Vector): boolean {
  for (let changed = lo < hi; changed;) {
    changed = false;
    for (let i = lo; i <= hi; i++) {
      // The diagonal counts, so that a nearly triangular matrix is left alone: scaling it would spoil its eigenvectors.
      const row = a.row(i, lo);
      const columnNorm = stored(norm2(hi - lo + 1, a.column(lo, i)));
      const rowNorm = stored(norm2(hi - lo + 1, row));
      if (columnNorm === 0 || rowNorm === 0 || (columnNorm >= rowNorm / 2 && columnNorm / 2 < rowNorm)) continue;
      if (Number.isNaN(columnNorm + rowNorm)) return false;
      const column = a.column(0, i);
      const factor = equalizingFactor(columnNorm, peak(hi + 1, column), rowNorm, peak(n - lo, row));
      const total = factor * record.get(i);
      if (!(columnNorm * factor + rowNorm / factor < WORTHWHILE * (columnNorm + rowNorm))) continue;
      if (total <= SMALL || total >= BIG) continue;
      record.set(i, total);
      scale(n - lo, 1 / factor, row);
      scale(hi + 1, factor, column);
      changed = true;
    }
  }
  return true;
}

export const peak = (n: number, x: Vector): number => x.abs(argMaxAbs(n, x));

/** The power of two by which to multiply a column and divide its row, given their norms and largest entries. */
function equalizingFactor(columnNorm: number, columnPeak: number, rowNorm: number, rowPeak: number): number {
  const up = doublings(columnNorm, columnPeak, rowNorm, rowPeak, false);
  return up > 1 ? up : 1 / doublings(rowNorm, rowPeak, columnNorm, columnPeak, true);
}

/** Doubles the short line and halves the long one until they meet or either nears the end of the range. */
function doublings(short: number, shortPeak: number, long: number, longPeak: number, onTie: boolean): number {
  const growing = Math.max(short, shortPeak, 1);
  const shrinking = Math.min(long / 2, longPeak, onTie ? 1 : Infinity);
  let factor = 1;
  for (; growing * factor < BIG / 2 && shrinking / factor > 2 * SMALL; factor *= 2) {
    const gap = long / factor / 2 - short * factor;
    if (!(gap > 0 || (onTie && gap === 0))) break;
  }
  return factor;
}

/** Turns m right or left eigenvectors of the balanced matrix into those of the original one. */
export function unbalance(
  job: BalanceJob,
  side: 'L' | 'R',
  n: number,
  { lo, hi }: ActiveRange,
  record: Vector,
  m: number,
  v: Matrix,
): void {
  if (scales(job) && lo < hi) {
    for (let i = lo; i <= hi; i++) {
      const factor = record.get(i);
      if (factor !== 1) scale(m, side === 'R' ? factor : 1 / factor, v.row(i, 0));
    }
  }
  if (!permutes(job)) return;
  for (let i = lo - 1; i >= 0; i--) exchangeRows(i, record.get(i) - 1, m, v);
  for (let i = hi + 1; i < n; i++) exchangeRows(i, record.get(i) - 1, m, v);
}

function exchangeRows(i: number, k: number, m: number, v: Matrix): void {
  if (i !== k) swap(m, v.row(i, 0), v.row(k, 0));
}
