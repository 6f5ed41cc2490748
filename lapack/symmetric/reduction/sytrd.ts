import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { tridiagonalArgument } from '../tridiagonal';
import { tridiagonalize } from './tridiagonalize';

/**
 * Reduces a {real symmetric|Hermitian} matrix to real tridiagonal form T = Q{ᵀ|ᴴ} A Q.
 *
 * @param uplo - 'U' or 'L': the triangle of A that is given.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] A; on exit that triangle holds T, and beyond it the reflectors from which
 *   {dorgtr|zungtr} forms Q.
 * @param lda - Leading dimension of `a`.
 * @param d - [out n] Receives the n diagonal entries of T.
 * @param e - [out n - 1] Receives the n − 1 entries beside them.
 * @param tau - [out n - 1] Receives the n − 1 factors of the reflectors.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least 1; -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dsytrd zhetrd
 * @category Symmetric reductions
 */
export function sytrd(
  call: Call,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  d: Float64Array,
  e: Float64Array,
  tau: FieldArray,
  work: ArrayArgument,
  lwork: number,
): number {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  call.integer(2, 'n', n, 0);
  call.leading(4, 'lda', lda, n);
  // Callers pass the answer on to orgtr, which needs n − 1.
  call.workspace(9, 'work', work, lwork, 1, call.width, n);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  const t = tridiagonalArgument(call, n, d, e, 'out');
  const factors = call.vector('tau', tau, n - 1, 'out');
  return call.run(n, () => tridiagonalize(triangle, matrix, t, factors));
}
