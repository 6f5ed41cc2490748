import type { ArrayArgument, Call } from '../../../lib/precision/call';
import { divideEigenvectors } from '../divide/conquer';
import { declareWorkspaces, type Lengths, MINIMAL } from '../workspaces';
import { checkTridiagonal, runTridiagonal } from './tridiagonal-driver';

/**
 * All eigenvalues and, optionally, eigenvectors of a real symmetric tridiagonal matrix, by divide and conquer.
 *
 * @param jobz - 'V' for eigenvectors too, 'N' for none.
 * @param n - Order of T.
 * @param d - [inout n] The diagonal of T; on exit the eigenvalues in increasing order.
 * @param e - [inout n - 1] The n − 1 entries beside the diagonal, which are destroyed.
 * @param z - [out matrix(n, n) if jobz == 'V'] Receives the orthonormal eigenvectors.
 * @param ldz - Leading dimension of `z`; at least 1 without vectors.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least 1, or 1 + 4n + n² with vectors if n > 1; -1 for a query.
 * @param iwork - [work liwork] Workspace, or null.
 * @param liwork - Length of `iwork`, at least 1, or 3 + 5n with vectors if n > 1; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; or positive if the iteration did not
 *   converge.
 * @routines dstevd
 * @category Symmetric drivers
 */
export function stevd(
  call: Call,
  jobz: string,
  n: number,
  d: Float64Array,
  e: Float64Array,
  z: ArrayArgument,
  ldz: number,
  work: ArrayArgument,
  lwork: number,
  iwork: Int32Array | null,
  liwork: number,
): number {
  const wantVectors = checkTridiagonal(call, jobz, n, ldz);
  const lengths: Lengths = wantVectors && n > 1 ? [1 + 4 * n + n * n, 0, 0, 3 + 5 * n] : MINIMAL;
  declareWorkspaces(call, 8, lengths, work, lwork, null, 0, iwork, liwork);
  if (!call.proceed()) return call.info;
  return runTridiagonal(call, n, d, e, z, ldz, wantVectors ? divideEigenvectors : null);
}
