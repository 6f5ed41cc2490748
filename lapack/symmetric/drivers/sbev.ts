import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { qrEigensystem } from '../qr/steqr';
import { checkBand, runBand } from './band';

/**
 * All eigenvalues and, optionally, eigenvectors of a {real symmetric|Hermitian} band matrix, by the QR iteration.
 *
 * @param jobz - 'V' for eigenvectors too, 'N' for none.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A.
 * @param kd - Number of diagonals on either side of the main one.
 * @param ab - [inout triangleBand(uplo, n, kd)] A in band storage, with the diagonal in row kd + 1 for 'U' and in row 1
 *   for 'L'. It is destroyed.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @param w - [out n] Receives the n eigenvalues in increasing order.
 * @param z - [out matrix(n, n) if jobz == 'V'] Receives the orthonormal eigenvectors.
 * @param ldz - Leading dimension of `z`; at least 1 without vectors.
 * @param work - [work {3 * n - 2|n}] Workspace of {3n − 2|n} elements, or null.
 * @param rwork - (complex) [work 3 * n - 2] Workspace of 3n − 2 reals, or null.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; or positive if the iteration did not
 *   converge.
 * @routines dsbev zhbev
 * @category Symmetric drivers
 */
export function sbev(
  call: Call,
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
  rwork: Float64Array | null,
): number {
  const problem = checkBand(call, jobz, uplo, n, kd, ldab, ldz);
  if (!call.proceed()) return call.info;
  call.fixedWorkspace('work', work, call.width === REAL ? 3 * n - 2 : n);
  call.fixedWorkspace('rwork', rwork, 3 * n - 2, REAL);
  return runBand(call, problem, ab, w, z, qrEigensystem);
}
