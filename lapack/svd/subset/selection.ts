/** Which singular values a caller wants. */
import type { Call } from '../../../lib/precision/call';
import type { Vector } from '../../../lib/precision/views';
import { checkSelection, type Range, type Selection } from '../../symmetric/subset/selection';
import { Sturm } from '../../symmetric/subset/sturm';
import { golubKahan } from './golub-kahan';

/** Consecutive singular values. The largest has rank 0. */
export interface Ranks {
  readonly first: number;
  readonly count: number;
}

/** Checks VL, at `position`, VU, IL and IU. The ranks of the result count from the largest of the n values. */
export function checkSingularSelection(
  call: Call,
  position: number,
  range: Range,
  n: number,
  vl: number,
  vu: number,
  il: number,
  iu: number,
): Selection {
  if (range === 'V' && n > 0 && !call.failed) call.require(position, !(call.real('vl', vl) < 0));
  return checkSelection(call, position, n > 0 ? range : 'A', n, vl, vu, il, iu);
}

/**
 * The selected values of the finite bidiagonal matrix with diagonals d and e. As in the reference, an interval includes
 * only its lower end, but for n = 1 only its upper end.
 */
export function ranksOf(n: number, d: Vector, e: Vector, { byValue, low, high }: Selection): Ranks {
  if (!byValue) return { first: low, count: high - low };
  if (n === 1) return { first: 0, count: Number(low < d.abs(0) && d.abs(0) <= high) };
  const sturm = new Sturm(golubKahan(n, d, e));
  const countFrom = (x: number): number =>
    x === 0 ? n : Math.min(n, sturm.count({ first: 0, end: 2 * n }, -x * sturm.factor));
  const first = countFrom(high);
  return { first, count: Math.max(0, countFrom(low) - first) };
}

/** Lists the vectors that were not found: all of them or none. */
export function recordFailures(iwork: Int32Array | null, count: number, info: number): void {
  if (iwork) for (let i = 0; i < count; i++) iwork[i] = info === 0 ? 0 : i + 1;
}
