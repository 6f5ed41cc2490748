import { fill } from '../../../blas/core/level1';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { reduceToHessenberg } from './reduce';

/**
 * Reduces a {real|complex} matrix to upper Hessenberg form H = Q{ᵀ|ᴴ} A Q. gehd2 and gehrd run the same blocked
 * algorithm.
 *
 * @variant isStep - {(*gehd2) true|false}
 * @param n - Order of A.
 * @param ilo - First row and column to reduce: A is triangular before it, as {dgebal|zgebal} leaves it. Otherwise 1.
 * @param ihi - Last row and column to reduce. Otherwise n.
 * @param a - [inout matrix(n, n)] A; on exit H, and below its subdiagonal the reflectors from which {dorghr|zunghr}
 *   forms Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - (*gehrd) [out n - 1] Receives the n − 1 factors of the reflectors.
 * @param tau - (*gehd2) [inout n - 1] Receives the factors of reflectors `ilo` to `ihi` − 1; the rest stays as it is.
 * @param work - (*gehrd) [work lwork] Workspace, or null.
 * @param work - (*gehd2) [work n] Workspace of length n, or null.
 * @param lwork - (*gehrd) Length of `work`, at least max(1, n); -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgehrd zgehrd dgehd2 zgehd2
 * @category Hessenberg form
 */
export function gehrd(
  call: Call,
  isStep: boolean,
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
  if (!isStep) call.workspace(8, 'work', work, lwork, Math.max(1, n));
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, n, n, lda, 'inout');
  const factors = call.vector('tau', tau, n - 1, isStep ? 'inout' : 'out');
  if (isStep) call.fixedWorkspace('work', work, n);
  return call.run(n, () => {
    if (!isStep) fill(n - 1, 0, factors);
    reduceToHessenberg(n, ilo - 1, ihi - 1, matrix, factors);
  });
}
