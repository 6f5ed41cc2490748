/** The scaling that gives a positive definite matrix a unit diagonal, in any storage. */
import type { Storage } from '../../../blas/core/storage';
import type { Call } from '../../../lib/precision/call';
import { stored } from '../../../lib/precision/machine';
import { COMPLEX, REAL, type Vector } from '../../../lib/precision/views';
import { checkedEqued } from '../expert/arguments';
import { extremes, firstNonPositive, isWorthScaling, powerOfTwo, scaleStored } from '../expert/scaling';

/** 1 / √d, or the next power of two towards 1. Its logarithm is rounded as in the reference, which decides at exact powers. */
function inverseRoot(d: number, inPowersOfTwo: boolean): number {
  return inPowersOfTwo ? powerOfTwo(stored(-0.5 / stored(Math.LN2)) * stored(Math.log(d))) : 1 / Math.sqrt(d);
}

/**
 * Finds the factors s that give diag(s) A diag(s) a unit diagonal. Returns the position of the first diagonal entry that
 * is not positive, or else 0 and the ratio of the smallest factor to the largest; and the largest diagonal entry.
 *
 * @param inPowersOfTwo - Whether to round the factors to powers of two.
 */
export function findUnitDiagonalScaling(
  a: Storage,
  s: Vector,
  inPowersOfTwo = false,
): [info: number, ratio: number, largest: number] {
  const n = a.columns;
  if (n === 0) return [0, 1, 0];
  for (let i = 0; i < n; i++) s.set(i, a.origin.data[a.at(i, i)]);
  const [smallest, largest] = extremes(n, s);
  const info = firstNonPositive(n, s);
  if (info === 0) for (let i = 0; i < n; i++) s.set(i, inverseRoot(s.get(i), inPowersOfTwo));
  return [info, stored(Math.sqrt(smallest) / Math.sqrt(largest)), largest];
}

/** Replaces the Hermitian A by diag(s) A diag(s) if factors are given, and returns the code of EQUED. */
export function applySymmetricScaling(a: Storage, s?: Vector): number {
  if (!s) return 'N'.charCodeAt(0);
  scaleStored(a, s, s);
  if (a.origin.width === COMPLEX) for (let j = 0; j < a.columns; j++) a.origin.data[a.at(j, j) + 1] = 0;
  return 'Y'.charCodeAt(0);
}

/** What poequ, ppequ and pbequ do once they have checked A. */
export function reportUnitDiagonalScaling(
  call: Call,
  a: Storage,
  s: Float64Array,
  scond: Float64Array,
  amax: Float64Array,
  inPowersOfTwo = false,
): number {
  const factors = call.vector('s', s, a.columns, 'out', REAL);
  call.array('scond', scond, 1);
  call.array('amax', amax, 1);
  const [info, ratio, largest] = findUnitDiagonalScaling(a, factors, inPowersOfTwo);
  amax[0] = largest;
  if (info === 0) scond[0] = ratio;
  return call.finish(info);
}

/** What laqsy, laqsp and laqsb do once they have checked A. */
export function scaleIfWorthWhile(
  call: Call,
  a: Storage,
  s: Float64Array,
  scond: number,
  amax: number,
  equed: Uint8Array,
): void {
  const isWorthWhile = isWorthScaling(call.real('scond', scond), call.real('amax', amax)) && a.columns > 0;
  const factors = isWorthWhile ? call.vector('s', s, a.columns, 'in', REAL) : undefined;
  checkedEqued(call, equed);
  equed[0] = applySymmetricScaling(a, factors);
}
