/** Factors for the rows and the columns of a general matrix, in any storage. */
import { fill } from '../../../blas/core/level1';
import type { Storage } from '../../../blas/core/storage';
import type { Call } from '../../../lib/precision/call';
import { SAFE_MAX, SAFE_MIN, stored } from '../../../lib/precision/machine';
import { REAL, type Vector } from '../../../lib/precision/views';
import { checkedEqued } from '../expert/arguments';
import { extremes, firstNonPositive, isWorthScaling, powerOfTwo, scaleStored, spread } from '../expert/scaling';
import { sizeAt } from '../expert/sizes';

/** The ratios of the smallest factor to the largest, and the largest entry. What follows a zero row or column is NaN. */
export interface Equilibration {
  /** 0, the position i of the first zero row, or m + j for the first zero column. */
  readonly info: number;
  readonly rowRatio: number;
  readonly columnRatio: number;
  readonly largest: number;
}

/**
 * Finds contiguous factors r and c that give each row and column of diag(r) A diag(c) the largest entry 1, for an A that
 * is not empty.
 *
 * @param inPowersOfTwo - Whether to round the factors to powers of two.
 */
export function findEquilibration(a: Storage, r: Vector, c: Vector, inPowersOfTwo = false): Equilibration {
  const { rows: m, columns: n } = a;
  fill(m, 0, r);
  for (let j = 0; j < n; j++) raiseToColumn(a, j, r);
  if (inPowersOfTwo) roundTowardsOne(m, r);
  const [, largest] = extremes(m, r);
  const zeroRow = firstNonPositive(m, r);
  if (zeroRow > 0) return { info: zeroRow, rowRatio: NaN, columnRatio: NaN, largest };
  const rowRatio = invertSizes(m, r);
  for (let j = 0; j < n; j++) c.set(j, largestInColumn(a, j, r));
  if (inPowersOfTwo) roundTowardsOne(n, c);
  const zeroColumn = firstNonPositive(n, c);
  if (zeroColumn > 0) return { info: m + zeroColumn, rowRatio, columnRatio: NaN, largest };
  return { info: 0, rowRatio, columnRatio: invertSizes(n, c), largest };
}

/** Raises each row's size to that of its entry in column j. NaN spreads. */
function raiseToColumn(a: Storage, j: number, { data: sizes, offset }: Vector): void {
  const { data, width } = a.origin;
  const first = a.first(j);
  for (let q = offset + first, end = offset + a.end(j), p = a.at(first, j); q < end; q++, p += width) {
    const size = sizeAt(data, p, width);
    if (!(size <= sizes[q])) sizes[q] = Math.max(sizes[q], size);
  }
}

/** The largest size in column j of diag(r) A. NaN spreads. */
function largestInColumn(a: Storage, j: number, { data: factors, offset }: Vector): number {
  const { data, width } = a.origin;
  const first = a.first(j);
  let largest = 0;
  for (let q = offset + first, end = offset + a.end(j), p = a.at(first, j); q < end; q++, p += width) {
    const size = sizeAt(data, p, width) * factors[q];
    if (!(size <= largest)) largest = Math.max(largest, size);
  }
  return largest;
}

/** Turns sizes into safe factors, and returns the ratio of the smallest to the largest. */
function invertSizes(n: number, sizes: Vector): number {
  const ratio = spread(n, sizes);
  for (let i = 0; i < n; i++) sizes.set(i, 1 / Math.min(Math.max(sizes.get(i), SAFE_MIN), SAFE_MAX));
  return ratio;
}

/** To the next power of two. The logarithm is rounded as in the reference, since that decides at exact powers. */
function roundTowardsOne(n: number, sizes: Vector): void {
  for (let i = 0; i < n; i++) sizes.set(i, powerOfTwo(stored(Math.log(sizes.get(i))) / stored(Math.LN2)));
}

/** Multiplies the rows and the columns of A by those factors that are given, and returns the code of EQUED. */
export function applyEquilibration(a: Storage, r?: Vector, c?: Vector): number {
  if (r || c) scaleStored(a, r, c);
  return 'NRCB'.charCodeAt((r ? 1 : 0) + (c ? 2 : 0));
}

/** What geequ and gbequ do once they have checked A. */
export function reportEquilibration(
  call: Call,
  inPowersOfTwo: boolean,
  a: Storage,
  r: Float64Array,
  c: Float64Array,
  rowcnd: Float64Array,
  colcnd: Float64Array,
  amax: Float64Array,
): number {
  const { rows: m, columns: n } = a;
  call.array('rowcnd', rowcnd, 1);
  call.array('colcnd', colcnd, 1);
  call.array('amax', amax, 1);
  if (m === 0 || n === 0) {
    rowcnd[0] = colcnd[0] = 1;
    amax[0] = 0;
    return call.finish();
  }
  const rows = call.vector('r', r, m, 'out', REAL);
  const columns = call.vector('c', c, n, 'out', REAL);
  const { info, rowRatio, columnRatio, largest } = findEquilibration(a, rows, columns, inPowersOfTwo);
  amax[0] = largest;
  if (info === 0 || info > m) rowcnd[0] = rowRatio;
  if (info === 0) colcnd[0] = columnRatio;
  return call.finish(info);
}

/** What laqge and laqgb do once they have checked A. */
export function equilibrateIfWorthWhile(
  call: Call,
  a: Storage,
  r: Float64Array,
  c: Float64Array,
  rowcnd: number,
  colcnd: number,
  amax: number,
  equed: Uint8Array,
): void {
  const isEmpty = a.rows <= 0 || a.columns <= 0;
  const byRows = isWorthScaling(call.real('rowcnd', rowcnd), call.real('amax', amax)) && !isEmpty;
  const byColumns = isWorthScaling(call.real('colcnd', colcnd)) && !isEmpty;
  const rows = byRows ? call.vector('r', r, a.rows, 'in', REAL) : undefined;
  const columns = byColumns ? call.vector('c', c, a.columns, 'in', REAL) : undefined;
  checkedEqued(call, equed);
  equed[0] = applyEquilibration(a, rows, columns);
}
