import { triangleBandStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { setIdentity } from '../../auxiliary/laset';
import { reductionLength } from '../workspaces';
import { bandSubset } from './band';
import { rejectsNonFinite } from './scaling';
import { checkSubset, checkSubsetJob, ExpertOutput } from './subset-output';

/**
 * Selected {(*_2stage) eigenvalues|eigenvalues and, optionally, eigenvectors} of a {real symmetric|Hermitian} band
 * matrix.
 *
 * @variant twoStage - {(*_2stage) true|false}
 * @param jobz - (dsbevx zhbevx) 'V' for eigenvectors too, 'N' for none.
 * @param jobz - (*_2stage) 'N': as in the reference, this name gives no eigenvectors.
 * @param range - 'A' for all eigenvalues, 'V' for those in (vl, vu], 'I' for the il-th to the iu-th from below.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A.
 * @param kd - Number of diagonals on either side of the main one.
 * @param ab - [inout triangleBand(uplo, n, kd)] A in band storage, with the diagonal in row kd + 1 for 'U' and in row 1
 *   for 'L'. It is destroyed.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @param q - [out matrix(n, n) if jobz == 'V'] With vectors, receives the n × n {orthogonal|unitary} matrix of the
 *   reduction to tridiagonal form.
 * @param ldq - Leading dimension of `q`; not checked without vectors.
 * @param vl - [real] For range 'V', the open lower end of the interval.
 * @param vu - [real] For range 'V', its closed upper end.
 * @param il - For range 'I', the first rank, from 1.
 * @param iu - For range 'I', the last rank.
 * @param abstol - [real] The absolute error to allow in the eigenvalues; if not positive, ulp · ‖A‖.
 * @param m - [out] Element 0 receives the number of eigenvalues found.
 * @param w - [out n] n elements, of which the first m receive the eigenvalues in increasing order.
 * @param z - [out matrix(n, range == 'I' ? iu - il + 1 : n) if jobz == 'V'] Receives the m orthonormal eigenvectors.
 *   For range 'V', n columns always suffice.
 * @param ldz - Leading dimension of `z`; at least 1 without vectors.
 * @param work - (dsbevx zhbevx) [work {7 * n|n}] Workspace of {7n|n} elements, or null.
 * @param work - (*_2stage) [work lwork] Workspace, or null.
 * @param lwork - (*_2stage) Length of `work`, at least what a query answers; -1 for a query.
 * @param rwork - (complex) [work 7 * n] Workspace of 7n reals, or null.
 * @param iwork - [work 5 * n] Workspace of 5n elements, or null.
 * @param ifail - [out n if jobz == 'V'] With vectors, n elements. The first m are set to 0: no vector is left
 *   unconverged.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; or positive if the iteration did not
 *   converge.
 * @routines dsbevx zhbevx dsbevx_2stage zhbevx_2stage
 * @category Symmetric drivers
 */
export function sbevx(
  call: Call,
  twoStage: boolean,
  jobz: string,
  range: string,
  uplo: string,
  n: number,
  kd: number,
  ab: FieldArray,
  ldab: number,
  q: ArrayArgument,
  ldq: number,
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
  lwork: number,
  rwork: Float64Array | null,
  iwork: Int32Array | null,
  ifail: Int32Array | null,
): number {
  if (twoStage) call.option(1, 'jobz', jobz, ['N']);
  const job = checkSubsetJob(call, 1, jobz, range, uplo, n);
  const { wantVectors, uplo: triangle } = job;
  call.integer(5, 'kd', kd, 0);
  call.leading(7, 'ldab', ldab, kd + 1);
  if (wantVectors) call.leading(9, 'ldq', ldq, n);
  const problem = checkSubset(call, 10, job, vl, vu, il, iu, ldz);
  if (twoStage)
    call.workspace(
      20,
      'work',
      work,
      lwork,
      n <= 1 ? 1 : (call.width === REAL ? 2 * n : 0) + reductionLength(call, n, kd),
    );
  if (!call.proceed()) return call.info;
  const band = call.matrix('ab', ab, kd + 1, n, ldab, 'inout');
  const basis = wantVectors ? call.matrix('q', q, n, n, ldq, 'out') : null;
  const output = new ExpertOutput(call, problem, abstol, m, w, z, rwork, iwork, ifail);
  if (!twoStage) call.fixedWorkspace('work', work, call.width === REAL ? 7 * n : n);
  if (rejectsNonFinite(call, 6, triangleBandStorage(triangle, n, kd, band))) return call.info;
  return output.run([band, basis], () => {
    if (basis !== null) setIdentity(n, basis);
    return bandSubset(triangle, kd, band, basis, output);
  });
}
