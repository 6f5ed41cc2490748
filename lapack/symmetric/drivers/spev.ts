import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { vectorsByQr } from './dense';
import { checkPacked, runPacked } from './packed';

/**
 * All eigenvalues and, optionally, eigenvectors of a {real symmetric|Hermitian} matrix in packed storage.
 *
 * @param jobz - 'V' for eigenvectors too, 'N' for none.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A.
 * @param ap - [inout packed(uplo, n)] The triangle of A, column by column. On exit the tridiagonal form and the
 *   reflectors of its reduction.
 * @param w - [out n] Receives the n eigenvalues in increasing order.
 * @param z - [out matrix(n, n) if jobz == 'V'] Receives the orthonormal eigenvectors.
 * @param ldz - Leading dimension of `z`; at least 1 without vectors.
 * @param work - [work {3 * n|2 * n - 1}] Workspace of {3n|2n − 1} elements, or null.
 * @param rwork - (complex) [work 3 * n - 2] Workspace of 3n − 2 reals, or null.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; or positive if the iteration did not
 *   converge.
 * @routines dspev zhpev
 * @category Symmetric drivers
 */
export function spev(
  call: Call,
  jobz: string,
  uplo: string,
  n: number,
  ap: FieldArray,
  w: Float64Array,
  z: ArrayArgument,
  ldz: number,
  work: ArrayArgument,
  rwork: Float64Array | null,
): number {
  const problem = checkPacked(call, 1, jobz, uplo, n, 7, ldz);
  if (!call.proceed()) return call.info;
  call.fixedWorkspace('work', work, call.width === REAL ? 3 * n : 2 * n - 1);
  call.fixedWorkspace('rwork', rwork, 3 * n - 2, REAL);
  return runPacked(call, problem, ap, w, z, vectorsByQr);
}
