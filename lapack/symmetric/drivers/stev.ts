import type { ArrayArgument, Call } from '../../../lib/precision/call';
import { qrEigenvectors } from '../qr/steqr';
import { checkTridiagonal, runTridiagonal } from './tridiagonal-driver';

/**
 * All eigenvalues and, optionally, eigenvectors of a real symmetric tridiagonal matrix, by the QR iteration.
 *
 * @param jobz - 'V' for eigenvectors too, 'N' for none.
 * @param n - Order of T.
 * @param d - [inout n] The diagonal of T; on exit the eigenvalues in increasing order.
 * @param e - [inout n - 1] The n − 1 entries beside the diagonal, which are destroyed.
 * @param z - [out matrix(n, n) if jobz == 'V'] Receives the orthonormal eigenvectors.
 * @param ldz - Leading dimension of `z`; at least 1 without vectors.
 * @param work - [work 2 * n - 2 if jobz == 'V'] Workspace of 2n − 2 elements, or null. Not referenced without vectors.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; or positive if the iteration did not
 *   converge.
 * @routines dstev
 * @category Symmetric drivers
 */
export function stev(
  call: Call,
  jobz: string,
  n: number,
  d: Float64Array,
  e: Float64Array,
  z: ArrayArgument,
  ldz: number,
  work: ArrayArgument,
): number {
  const wantVectors = checkTridiagonal(call, jobz, n, ldz);
  if (!call.proceed()) return call.info;
  if (wantVectors) call.fixedWorkspace('work', work, 2 * n - 2);
  return runTridiagonal(call, n, d, e, z, ldz, wantVectors ? qrEigenvectors : null);
}
