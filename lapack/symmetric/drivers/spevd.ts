import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { declareWorkspaces } from '../workspaces';
import { vectorsByDivision } from './dense';
import { checkPacked, packedLengths, runPacked } from './packed';

/**
 * All eigenvalues and, optionally, eigenvectors of a {real symmetric|Hermitian} matrix in packed storage, by divide and
 * conquer.
 *
 * @param jobz - 'V' for eigenvectors too, 'N' for none.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A.
 * @param ap - [inout packed(uplo, n)] The triangle of A, column by column. On exit the tridiagonal form and the
 *   reflectors of its reduction.
 * @param w - [out n] Receives the n eigenvalues in increasing order.
 * @param z - [out matrix(n, n) if jobz == 'V'] Receives the orthonormal eigenvectors.
 * @param ldz - Leading dimension of `z`; at least 1 without vectors.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least {2n|n}, or {1 + 6n + n²|2n} with vectors, if n > 1; -1 for a query.
 * @param rwork - (complex) [work lrwork] Workspace, or null.
 * @param lrwork - (complex) Length of `rwork`, at least n, or 1 + 5n + 2n² with vectors, if n > 1; -1 for a query.
 * @param iwork - [work liwork] Workspace, or null.
 * @param liwork - Length of `iwork`, at least 1, or 3 + 5n with vectors if n > 1; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; or positive if the iteration did not
 *   converge.
 * @routines dspevd zhpevd
 * @category Symmetric drivers
 */
export function spevd(
  call: Call,
  jobz: string,
  uplo: string,
  n: number,
  ap: FieldArray,
  w: Float64Array,
  z: ArrayArgument,
  ldz: number,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
  lrwork: number,
  iwork: Int32Array | null,
  liwork: number,
): number {
  const problem = checkPacked(call, 1, jobz, uplo, n, 7, ldz);
  declareWorkspaces(call, 9, packedLengths(problem, 1), work, lwork, rwork, lrwork, iwork, liwork);
  if (!call.proceed()) return call.info;
  return runPacked(call, problem, ap, w, z, vectorsByDivision);
}
