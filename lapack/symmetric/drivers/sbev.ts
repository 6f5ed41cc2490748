import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { qrEigensystem } from '../qr/steqr';
import { reductionLength } from '../workspaces';
import { checkBand, runBand } from './band';

/**
 * All {(*_2stage) eigenvalues|eigenvalues and, optionally, eigenvectors} of a {real symmetric|Hermitian} band matrix,
 * by the QR iteration.
 *
 * @variant twoStage - {(*_2stage) true|false}
 * @param jobz - (dsbev zhbev) 'V' for eigenvectors too, 'N' for none.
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
 * @param work - (dsbev zhbev) [work {3 * n - 2|n}] Workspace of {3n − 2|n} elements, or null.
 * @param work - (*_2stage) [work lwork] Workspace, or null.
 * @param lwork - (*_2stage) Length of `work`, at least what a query answers; -1 for a query.
 * @param rwork - (complex) [work 3 * n - 2] Workspace of 3n − 2 reals, or null.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; or positive if the iteration did not
 *   converge.
 * @routines dsbev zhbev dsbev_2stage zhbev_2stage
 * @category Symmetric drivers
 */
export function sbev(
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
): number {
  if (twoStage) call.option(1, 'jobz', jobz, ['N']);
  const problem = checkBand(call, jobz, uplo, n, kd, ldab, ldz);
  if (twoStage)
    call.workspace(11, 'work', work, lwork, n <= 1 ? 1 : (call.width === REAL ? n : 0) + reductionLength(call, n, kd));
  if (!call.proceed()) return call.info;
  if (!twoStage) call.fixedWorkspace('work', work, call.width === REAL ? 3 * n - 2 : n);
  call.fixedWorkspace('rwork', rwork, 3 * n - 2, REAL);
  return runBand(call, problem, ab, w, z, qrEigensystem);
}
