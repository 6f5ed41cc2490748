import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { divideEigensystem } from '../divide/conquer';
import { declareWorkspaces, reductionLength } from '../workspaces';
import { bandLengths, checkBand, runBand } from './band';

/**
 * All {(*_2stage) eigenvalues|eigenvalues and, optionally, eigenvectors} of a {real symmetric|Hermitian} band matrix,
 * by divide and conquer.
 *
 * @variant twoStage - {(*_2stage) true|false}
 * @param jobz - (dsbevd zhbevd) 'V' for eigenvectors too, 'N' for none.
 * @param jobz - (*_2stage) 'N': as in the reference, this name gives no eigenvectors.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A.
 * @param kd - Number of diagonals on either side of the main one.
 * @param ab - [inout triangleBand(uplo, n, kd)] A in band storage, with the diagonal in row kd + 1 for 'U' and in row 1
 *   for 'L'. It is destroyed.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @param w - [out n] Receives the n eigenvalues in increasing order.
 * @param z - [out matrix(n, n) if jobz == 'V'] Receives the orthonormal eigenvectors.
 * @param ldz - Leading dimension of `z`; at least 1 without vectors.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - (dsbevd zhbevd) Length of `work`, at least {2n|n}, or {1 + 5n + 2n²|2n²} with vectors, if n > 1; -1
 *   for a query.
 * @param lwork - (*_2stage) Length of `work`, at least what a query answers; -1 for a query.
 * @param rwork - (complex) [work lrwork] Workspace, or null.
 * @param lrwork - (complex) Length of `rwork`, at least n, or 1 + 5n + 2n² with vectors, if n > 1; -1 for a query.
 * @param iwork - [work liwork] Workspace, or null.
 * @param liwork - Length of `iwork`, at least 1, or 3 + 5n with vectors if n > 1; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; or positive if the iteration did not
 *   converge.
 * @routines dsbevd zhbevd dsbevd_2stage zhbevd_2stage
 * @category Symmetric drivers
 */
export function sbevd(
  call: Call,
  twoStage: boolean,
  jobz: string,
  uplo: string,
  n: number,
  kd: number,
  ab: FieldArray,
  ldab: number,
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
  if (twoStage) call.option(1, 'jobz', jobz, ['N']);
  const problem = checkBand(call, jobz, uplo, n, kd, ldab, ldz);
  const lengths = bandLengths(problem.wantVectors, n, twoStage ? reductionLength(call, n, kd) : n);
  declareWorkspaces(call, 11, lengths, work, lwork, rwork, lrwork, iwork, liwork);
  if (!call.proceed()) return call.info;
  return runBand(call, problem, ab, w, z, divideEigensystem);
}
