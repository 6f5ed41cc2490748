import { fill } from '../../../blas/core/level1';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { SAFE_MAX, SAFE_MIN, stored } from '../../../lib/precision/machine';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { extremes, firstNonPositive, powerOfTwo, spread } from '../expert/scaling';

/** The ratios of the smallest factor to the largest, and the largest entry. What follows a zero row or column is NaN. */
export interface Equilibration {
  /** 0, the position i of the first zero row, or m + j for the first zero column. */
  readonly info: number;
  readonly rowRatio: number;
  readonly columnRatio: number;
  readonly largest: number;
}

/**
 * Finds factors r and c that give each row and column of diag(r) A diag(c) the largest entry 1, for m, n > 0.
 *
 * @param round - Turns the largest size in a line into the number to divide the line by.
 */
export function findEquilibration(
  m: number,
  n: number,
  a: Matrix,
  r: Vector,
  c: Vector,
  round = (size: number): number => size,
): Equilibration {
  fill(m, 0, r);
  for (let j = 0; j < n; j++) for (let i = 0; i < m; i++) r.set(i, Math.max(r.get(i), a.abs1(i, j)));
  for (let i = 0; i < m; i++) r.set(i, round(r.get(i)));
  const [, largest] = extremes(m, r);
  const zeroRow = firstNonPositive(m, r);
  if (zeroRow > 0) return { info: zeroRow, rowRatio: NaN, columnRatio: NaN, largest };
  const rowRatio = invertSizes(m, r);
  for (let j = 0; j < n; j++) {
    let size = 0;
    for (let i = 0; i < m; i++) size = Math.max(size, a.abs1(i, j) * r.get(i));
    c.set(j, round(stored(size)));
  }
  const zeroColumn = firstNonPositive(n, c);
  if (zeroColumn > 0) return { info: m + zeroColumn, rowRatio, columnRatio: NaN, largest };
  return { info: 0, rowRatio, columnRatio: invertSizes(n, c), largest };
}

/** Turns sizes into safe factors, and returns the ratio of the smallest to the largest. */
function invertSizes(n: number, sizes: Vector): number {
  const ratio = spread(n, sizes);
  for (let i = 0; i < n; i++) sizes.set(i, 1 / Math.min(Math.max(sizes.get(i), SAFE_MIN), SAFE_MAX));
  return ratio;
}

/** The next power of two towards 1. The logarithm is rounded as in the reference, since that decides at exact powers. */
function towardsOne(size: number): number {
  return powerOfTwo(stored(Math.log(size)) / stored(Math.LN2));
}

/**
 * Computes row and column factors that bring the largest entry in each row and column of diag(R) A diag(C)
 * {to 1|to 1|near 1|near 1}. They are
 * {within the safe range|within the safe range|powers of two, and so scale exactly|powers of two, and so scale exactly}.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - [in matrix(m, n)] A.
 * @param lda - Leading dimension of `a`.
 * @param r - [out m] Receives the m row factors.
 * @param c - [out n] Receives the n column factors.
 * @param rowcnd - [out] Receives the ratio of the smallest row factor to the largest. From 0.1 on, scaling is not worth
 *   while.
 * @param colcnd - [out] Receives that ratio for the columns.
 * @param amax - [out] Receives the size of the largest entry{||, rounded to a power of two|, rounded to a power of
 *   two}.
 * @returns INFO: 0; -i if argument i is illegal; i ≤ m if row i is zero; m + j if column j is.
 * @variant inPowersOfTwo - {(*equb) true|false}
 * @routines dgeequ zgeequ dgeequb zgeequb
 * @category Linear systems
 */
export function geequ(
  call: Call,
  inPowersOfTwo: boolean,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  r: Float64Array,
  c: Float64Array,
  rowcnd: Float64Array,
  colcnd: Float64Array,
  amax: Float64Array,
): number {
  call.integer(1, 'm', m, 0);
  call.integer(2, 'n', n, 0);
  call.leading(4, 'lda', lda, m);
  if (!call.proceed()) return call.info;
  call.array('rowcnd', rowcnd, 1);
  call.array('colcnd', colcnd, 1);
  call.array('amax', amax, 1);
  if (m === 0 || n === 0) {
    rowcnd[0] = colcnd[0] = 1;
    amax[0] = 0;
    return call.finish();
  }
  const matrix = call.matrix('a', a, m, n, lda, 'in');
  const rows = call.vector('r', r, m, 'out', REAL);
  const columns = call.vector('c', c, n, 'out', REAL);
  const round = inPowersOfTwo ? towardsOne : undefined;
  const { info, rowRatio, columnRatio, largest } = findEquilibration(m, n, matrix, rows, columns, round);
  amax[0] = largest;
  if (info === 0 || info > m) rowcnd[0] = rowRatio;
  if (info === 0) colcnd[0] = columnRatio;
  return call.finish(info);
}
