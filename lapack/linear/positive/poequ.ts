import { triangleStorage } from '../../../blas/core/storage';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { reportUnitDiagonalScaling } from './equilibration';

/**
 * Computes the factors S that give diag(S) A diag(S) {(*equb) a diagonal near 1|a unit diagonal}.
 * {(*equb) They are powers of two, and so scale exactly.|For a positive definite A, its condition number is then within a factor n of the least that any diagonal scaling gives.}
 *
 * @variant inPowersOfTwo - {(*equb) true|false}
 * @param n - Order of A.
 * @param a - [in matrix(n, n)] A, of which only the diagonal is read.
 * @param lda - Leading dimension of `a`.
 * @param s - [out n] Receives the n factors.
 * @param scond - [out] Receives the ratio of the smallest factor to the largest. From 0.1 on, scaling is not worth
 *   while.
 * @param amax - [out] Receives the largest diagonal entry.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if A(i, i) is not positive.
 * @routines dpoequ zpoequ dpoequb zpoequb
 * @category Positive definite systems
 */
export function poequ(
  call: Call,
  inPowersOfTwo: boolean,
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
  return reportUnitDiagonalScaling(call, triangleStorage('L', n, matrix, 0), s, scond, amax, inPowersOfTwo);
}
