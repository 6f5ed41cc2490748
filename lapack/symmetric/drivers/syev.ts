import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { checkDense, qrLength, runDense, vectorsByQr } from './dense';

/**
 * All {(*_2stage) eigenvalues|eigenvalues and, optionally, eigenvectors} of a {real symmetric|Hermitian} matrix, by the
 * QR iteration.
 *
 * @variant twoStage - {(*_2stage) true|false}
 * @param jobz - (dsyev zheev) 'V' for eigenvectors too, 'N' for none.
 * @param jobz - (*_2stage) 'N': as in the reference, this name gives no eigenvectors.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] A. On exit the orthonormal eigenvectors; without them, the given triangle is
 *   destroyed.
 * @param lda - Leading dimension of `a`.
 * @param w - [out n] Receives the n eigenvalues in increasing order.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - (dsyev zheev) Length of `work`, at least max(1, {3n|2n} − 1); -1 for a query.
 * @param lwork - (*_2stage) Length of `work`, at least what a query answers; -1 for a query.
 * @param rwork - (complex) [work 3 * n - 2] Workspace of 3n − 2 reals, or null.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; or positive if the iteration did not
 *   converge.
 * @routines dsyev zheev dsyev_2stage zheev_2stage
 * @category Symmetric drivers
 */
export function syev(
  call: Call,
  twoStage: boolean,
  jobz: string,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  w: Float64Array,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
): number {
  if (twoStage) call.option(1, 'jobz', jobz, ['N']);
  const problem = checkDense(call, 1, jobz, uplo, n, lda);
  call.workspace(8, 'work', work, lwork, qrLength(call, twoStage, n));
  if (!call.proceed()) return call.info;
  call.fixedWorkspace('rwork', rwork, 3 * n - 2, REAL);
  return runDense(call, problem, a, w, vectorsByQr);
}
