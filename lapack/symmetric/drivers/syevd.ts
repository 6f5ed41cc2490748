import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { declareWorkspaces, reductionLength } from '../workspaces';
import { checkDense, divisionLengths, runDense, vectorsByDivision } from './dense';

/**
 * All {(*_2stage) eigenvalues|eigenvalues and, optionally, eigenvectors} of a {real symmetric|Hermitian} matrix, by
 * divide and conquer.
 *
 * @variant twoStage - {(*_2stage) true|false}
 * @param jobz - (dsyevd zheevd) 'V' for eigenvectors too, 'N' for none.
 * @param jobz - (*_2stage) 'N': as in the reference, this name gives no eigenvectors.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] A. On exit the orthonormal eigenvectors; without them, the given triangle is
 *   destroyed.
 * @param lda - Leading dimension of `a`.
 * @param w - [out n] Receives the n eigenvalues in increasing order.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - (dsyevd zheevd) Length of `work`, at least {2n + 1|n + 1}, or {1 + 6n + 2n²|2n + n²} with vectors, if
 *   n > 1; -1 for a query.
 * @param lwork - (*_2stage) Length of `work`, at least what a query answers; -1 for a query.
 * @param rwork - (complex) [work lrwork] Workspace, or null.
 * @param lrwork - (complex) Length of `rwork`, at least n, or 1 + 5n + 2n² with vectors, if n > 1; -1 for a query.
 * @param iwork - [work liwork] Workspace, or null.
 * @param liwork - Length of `iwork`, at least 1, or 3 + 5n with vectors if n > 1; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; or positive if the iteration did not
 *   converge.
 * @routines dsyevd zheevd dsyevd_2stage zheevd_2stage
 * @category Symmetric drivers
 */
export function syevd(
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
  lrwork: number,
  iwork: Int32Array | null,
  liwork: number,
): number {
  if (twoStage) call.option(1, 'jobz', jobz, ['N']);
  const problem = checkDense(call, 1, jobz, uplo, n, lda);
  const lengths = divisionLengths(problem, twoStage ? reductionLength(call, n) : 0);
  declareWorkspaces(call, 8, lengths, work, lwork, rwork, lrwork, iwork, liwork);
  if (!call.proceed()) return call.info;
  return runDense(call, problem, a, w, vectorsByDivision);
}
