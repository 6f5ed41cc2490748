import type { Call, FieldArray } from '../../../lib/precision/call';
import { stored } from '../../../lib/precision/machine';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { extremes, firstNonPositive } from '../expert/scaling';

/**
 * Finds the factors s that give diag(s) A diag(s) a unit diagonal. Returns the position of the first diagonal entry that
 * is not positive, or else 0 and the ratio of the smallest factor to the largest; and the largest diagonal entry.
 */
export function findUnitDiagonalScaling(
  n: number,
  a: Matrix,
  s: Vector,
): [info: number, ratio: number, largest: number] {
  if (n === 0) return [0, 1, 0];
  for (let i = 0; i < n; i++) s.set(i, a.get(i, i));
  const [smallest, largest] = extremes(n, s);
  const info = firstNonPositive(n, s);
  if (info === 0) for (let i = 0; i < n; i++) s.set(i, 1 / Math.sqrt(s.get(i)));
  return [info, stored(Math.sqrt(smallest) / Math.sqrt(largest)), largest];
}

/**
 * Computes the factors S that give diag(S) A diag(S) a unit diagonal. For a positive definite A, its condition number
 * is then within a factor n of the least that any diagonal scaling gives.
 *
 * @param n - Order of A.
 * @param a - [in matrix(n, n)] A, of which only the diagonal is read.
 * @param lda - Leading dimension of `a`.
 * @param s - [out n] Receives the n factors.
 * @param scond - [out] Receives the ratio of the smallest factor to the largest. From 0.1 on, scaling is not worth
 *   while.
 * @param amax - [out] Receives the largest diagonal entry.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if A(i, i) is not positive.
 * @routines dpoequ zpoequ
 * @category Positive definite systems
 */
export function poequ(
  call: Call,
  n: number,
  a: FieldArray,
  lda: number,
  s: Float64Array,
  scond: Float64Array,
  amax: Float64Array,
): number {
  call.integer(1, 'n', n, 0);
  call.leading(3, 'lda', lda, n);
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, n, n, lda, 'in');
  const factors = call.vector('s', s, n, 'out', REAL);
  call.array('scond', scond, 1);
  call.array('amax', amax, 1);
  const [info, ratio, largest] = findUnitDiagonalScaling(n, matrix, factors);
  amax[0] = largest;
  if (info === 0) scond[0] = ratio;
  return call.finish(info);
}
