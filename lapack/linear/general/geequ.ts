import { fullStorage } from '../../../blas/core/storage';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { reportEquilibration } from './equilibration';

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
  const matrix = call.matrix('a', a, m, n, lda, 'in');
  return reportEquilibration(call, inPowersOfTwo, fullStorage(m, n, matrix), r, c, rowcnd, colcnd, amax);
}
