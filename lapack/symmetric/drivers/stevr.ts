import type { ArrayArgument, Call } from '../../../lib/precision/call';
import { declareWorkspaces } from '../workspaces';
import { RobustOutput } from './subset-output';
import { checkTridiagonalSubset, runTridiagonalSubset } from './tridiagonal-driver';

/**
 * Selected eigenvalues and, optionally, eigenvectors of a real symmetric tridiagonal matrix, by the methods of dstemr.
 *
 * @param jobz - 'V' for eigenvectors too, 'N' for none.
 * @param range - 'A' for all eigenvalues, 'V' for those in (vl, vu], 'I' for the il-th to the iu-th from below.
 * @param n - Order of T.
 * @param d - [inout n] The diagonal of T.
 * @param e - [inout n - 1] The n − 1 entries beside it.
 * @param vl - [real] For range 'V', the open lower end of the interval.
 * @param vu - [real] For range 'V', its closed upper end.
 * @param il - For range 'I', the first rank, from 1.
 * @param iu - For range 'I', the last rank.
 * @param abstol - [real] The absolute error to allow in the eigenvalues; if not positive, ulp · ‖T‖.
 * @param m - [out] Element 0 receives the number of eigenvalues found.
 * @param w - [out n] n elements, of which the first m receive the eigenvalues in increasing order.
 * @param z - [out matrix(n, range == 'I' ? iu - il + 1 : n) if jobz == 'V'] Receives the m orthonormal eigenvectors.
 *   For range 'V', n columns always suffice.
 * @param ldz - Leading dimension of `z`; at least 1 without vectors.
 * @param isuppz - [out 2 * (range == 'I' ? iu - il + 1 : n) if jobz == 'V'] With vectors, and only if range 'A' or 'I'
 *   selects all: 2n elements, which receive the first and last nonzero row of each eigenvector of T.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, 20n); -1 for a query.
 * @param iwork - [work liwork] Workspace, or null.
 * @param liwork - Length of `iwork`, at least max(1, 10n); -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; or positive if the iteration did not
 *   converge.
 * @routines dstevr
 * @category Symmetric drivers
 */
export function stevr(
  call: Call,
  jobz: string,
  range: string,
  n: number,
  d: Float64Array,
  e: Float64Array,
  vl: number,
  vu: number,
  il: number,
  iu: number,
  abstol: number,
  m: Int32Array,
  w: Float64Array,
  z: ArrayArgument,
  ldz: number,
  isuppz: Int32Array | null,
  work: ArrayArgument,
  lwork: number,
  iwork: Int32Array | null,
  liwork: number,
): number {
  const problem = checkTridiagonalSubset(call, jobz, range, n, vl, vu, il, iu, ldz);
  declareWorkspaces(call, 17, [20 * n, 0, 0, 10 * n], work, lwork, null, 0, iwork, liwork);
  if (!call.proceed()) return call.info;
  return runTridiagonalSubset(
    call,
    problem,
    d,
    e,
    (counted) => new RobustOutput(call, counted, abstol, m, w, z, isuppz),
  );
}
