import { triangleStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { denseSubset } from './dense';
import { rejectsNonFinite } from './scaling';
import { checkDenseSubset, ExpertOutput } from './subset-output';

/**
 * Selected eigenvalues and, optionally, eigenvectors of a {real symmetric|Hermitian} matrix.
 *
 * @param jobz - 'V' for eigenvectors too, 'N' for none.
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
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least {8n|2n} if n > 1; -1 for a query.
 * @param rwork - (complex) [work 7 * n] Workspace of 7n reals, or null.
 * @param iwork - [work 5 * n] Workspace of 5n elements, or null.
 * @param ifail - [out n if jobz == 'V'] With vectors, n elements. The first m are set to 0: no vector is left
 *   unconverged.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; or positive if the iteration did not
 *   converge.
 * @routines dsyevx zheevx
 * @category Symmetric drivers
 */
export function syevx(
  call: Call,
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
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
  iwork: Int32Array | null,
  ifail: Int32Array | null,
): number {
  const problem = checkDenseSubset(call, 1, jobz, range, uplo, n, lda, null, vl, vu, il, iu, ldz);
  call.workspace(17, 'work', work, lwork, n <= 1 ? 1 : (call.width === REAL ? 8 : 2) * n);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, problem.uplo, n, lda, 'inout');
  const output = new ExpertOutput(call, problem, abstol, m, w, z, rwork, iwork, ifail);
  if (rejectsNonFinite(call, 5, triangleStorage(problem.uplo, n, matrix))) return call.info;
  return output.run([matrix], () => denseSubset(problem.uplo, matrix, output));
}
