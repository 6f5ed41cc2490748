import type { ArrayArgument, Call } from '../../../lib/precision/call';
import { ExpertOutput } from './subset-output';
import { checkTridiagonalSubset, runTridiagonalSubset } from './tridiagonal-driver';

/**
 * Selected eigenvalues and, optionally, eigenvectors of a real symmetric tridiagonal matrix.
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
 * @param work - [work 5 * n] Workspace of 5n elements, or null.
 * @param iwork - [work 5 * n] Workspace of 5n elements, or null.
 * @param ifail - [out n if jobz == 'V'] With vectors, n elements. The first m are set to 0: no vector is left
 *   unconverged.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; or positive if the iteration did not
 *   converge.
 * @routines dstevx
 * @category Symmetric drivers
 */
export function stevx(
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
  work: ArrayArgument,
  iwork: Int32Array | null,
  ifail: Int32Array | null,
): number {
  const problem = checkTridiagonalSubset(call, jobz, range, n, vl, vu, il, iu, ldz);
  if (!call.proceed()) return call.info;
  call.fixedWorkspace('work', work, 5 * n);
  return runTridiagonalSubset(
    call,
    problem,
    d,
    e,
    (counted) => new ExpertOutput(call, counted, abstol, m, w, z, null, iwork, ifail),
  );
}
