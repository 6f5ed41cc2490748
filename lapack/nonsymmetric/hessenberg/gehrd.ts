import { fill } from '../../../blas/core/level1';
import { type ArrayArgument, type Call, type FieldArray } from '../../../lib/precision/call';
import { reduceToHessenberg } from './reduce';

/**
 * Reduces a {real|complex} matrix to upper Hessenberg form H = Q{ᵀ|ᴴ} A Q.
 *
 * @param n - Order of A.
 * @param ilo - First row and column to reduce: A is triangular before it, as {dgebal|zgebal} leaves it. Otherwise 1.
 * @param ihi - Last row and column to reduce. Otherwise n.
 * @param a - [inout matrix(n, n)] A; on exit H, and below its subdiagonal the reflectors from which {dorghr|zunghr}
 *   forms Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - [out n - 1] Receives the n − 1 factors of the reflectors.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n); -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgehrd zgehrd
 * @category Hessenberg form
 */
export function gehrd(
  call: Call,
  n: number,
  ilo: number,
  ihi: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
  work: ArrayArgument,
  lwork: number,
): number {
  call.integer(1, 'n', n, 0);
  call.activeBlock(2, ilo, ihi, n);
  call.leading(5, 'lda', lda, n);
  call.workspace(8, 'work', work, lwork, Math.max(1, n));
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, n, n, lda, 'inout');
  const factors = call.vector('tau', tau, n - 1, 'out');
  return call.run(n, () => {
    fill(n - 1, 0, factors);
    reduceToHessenberg(n, ilo - 1, ihi - 1, matrix, factors);
  });
}
