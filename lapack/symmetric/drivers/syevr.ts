import { triangleStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { declareWorkspaces, type Lengths, reductionLength } from '../workspaces';
import { denseSubset } from './dense';
import { rejectsNonFinite } from './scaling';
import { checkSubset, checkSubsetJob, RobustOutput } from './subset-output';

/**
 * Selected {(*_2stage) eigenvalues|eigenvalues and, optionally, eigenvectors} of a {real symmetric|Hermitian} matrix,
 * by the methods of {dstemr|zstemr}.
 *
 * @variant twoStage - {(*_2stage) true|false}
 * @param jobz - (dsyevr zheevr) 'V' for eigenvectors too, 'N' for none.
 * @param jobz - (*_2stage) 'N': as in the reference, this name gives no eigenvectors.
 * @param range - 'A' for all eigenvalues, 'V' for those in (vl, vu], 'I' for the il-th to the iu-th from below.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] A, whose given triangle is destroyed.
 * @param lda - Leading dimension of `a`.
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
 * @param isuppz - [out 2 * (range == 'I' ? iu - il + 1 : n) if jobz == 'V'] With vectors, and only if range 'A' or 'I'
 *   selects all: 2n elements, which receive the first and last nonzero row of each eigenvector of the tridiagonal form.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - (dsyevr zheevr) Length of `work`, at least max(1, {26n|2n}); -1 for a query.
 * @param lwork - (*_2stage) Length of `work`, at least what a query answers; -1 for a query.
 * @param rwork - (complex) [work lrwork] Workspace, or null.
 * @param lrwork - (complex) Length of `rwork`, at least max(1, 24n); -1 for a query.
 * @param iwork - [work liwork] Workspace, or null.
 * @param liwork - Length of `iwork`, at least max(1, 10n); -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; or positive if the iteration did not
 *   converge.
 * @routines dsyevr zheevr dsyevr_2stage zheevr_2stage
 * @category Symmetric drivers
 */
export function syevr(
  call: Call,
  twoStage: boolean,
  jobz: string,
  range: string,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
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
  rwork: Float64Array | null,
  lrwork: number,
  iwork: Int32Array | null,
  liwork: number,
): number {
  if (twoStage) call.option(1, 'jobz', jobz, ['N']);
  const job = checkSubsetJob(call, 1, jobz, range, uplo, n);
  call.leading(6, 'lda', lda, n);
  const problem = checkSubset(call, 7, job, vl, vu, il, iu, ldz);
  const reduction = twoStage ? reductionLength(call, n) : n;
  const lengths: Lengths = [Math.max(26 * n, 5 * n + reduction), n + reduction, 24 * n, 10 * n];
  declareWorkspaces(call, 18, lengths, work, lwork, rwork, lrwork, iwork, liwork);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, job.uplo, n, lda, 'inout');
  const output = new RobustOutput(call, problem, abstol, m, w, z, isuppz);
  if (rejectsNonFinite(call, 5, triangleStorage(job.uplo, n, matrix))) return call.info;
  return output.run([matrix], () => denseSubset(job.uplo, matrix, output));
}
