import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { DefinitePair, definiteSubset } from './definite';
import { checkSubset, checkSubsetJob, ExpertOutput } from './subset-output';

/**
 * Selected eigenvalues and, optionally, eigenvectors of a {real symmetric|Hermitian} definite pair.
 *
 * @param itype - 1 for A x = λ B x, 2 for A B x = λ x, 3 for B A x = λ x.
 * @param jobz - 'V' for eigenvectors too, 'N' for none.
 * @param range - 'A' for all eigenvalues, 'V' for those in (vl, vu], 'I' for the il-th to the iu-th from below.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A and B.
 * @param a - [inout triangle(uplo, n)] A, whose given triangle is destroyed.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout triangle(uplo, n)] B, positive definite; on exit that triangle holds its Cholesky factor.
 * @param ldb - Leading dimension of `b`.
 * @param vl - [real] For range 'V', the open lower end of the interval.
 * @param vu - [real] For range 'V', its closed upper end.
 * @param il - For range 'I', the first rank, from 1.
 * @param iu - For range 'I', the last rank.
 * @param abstol - [real] The absolute error to allow in the eigenvalues; if not positive, ulp times the reduced
 *   matrix's norm.
 * @param m - [out] Element 0 receives the number of eigenvalues found.
 * @param w - [out n] n elements, of which the first m receive the eigenvalues in increasing order.
 * @param z - [out matrix(n, range == 'I' ? iu - il + 1 : n) if jobz == 'V'] Receives the m eigenvectors, with Z{ᵀ|ᴴ} B
 *   Z = I, or Z{ᵀ|ᴴ} B⁻¹ Z = I for type 3. For range 'V', n columns always suffice.
 * @param ldz - Leading dimension of `z`; at least 1 without vectors.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, {8n|2n}); -1 for a query.
 * @param rwork - (complex) [work 7 * n] Workspace of 7n reals, or null.
 * @param iwork - [work 5 * n] Workspace of 5n elements, or null.
 * @param ifail - [out n if jobz == 'V'] With vectors, n elements. The first m are set to 0: no vector is left
 *   unconverged.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; n + i if the leading minor of order i
 *   of B is not positive; or another positive number if the iteration did not converge.
 * @routines dsygvx zhegvx
 * @category Symmetric drivers
 */
export function sygvx(
  call: Call,
  itype: number,
  jobz: string,
  range: string,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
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
  call.integer(1, 'itype', itype, 1, 3);
  const job = checkSubsetJob(call, 2, jobz, range, uplo, n);
  call.leading(7, 'lda', lda, n);
  call.leading(9, 'ldb', ldb, n);
  const problem = checkSubset(call, 10, job, vl, vu, il, iu, ldz);
  call.workspace(20, 'work', work, lwork, Math.max(1, (call.width === REAL ? 8 : 2) * n));
  if (!call.proceed()) return call.info;
  const pair = new DefinitePair(call, { ...job, itype, lda, ldb }, a, b);
  const output = new ExpertOutput(call, problem, abstol, m, w, z, rwork, iwork, ifail);
  if (pair.rejectsNonFinite(call, 6)) return call.info;
  return output.run([pair.a, pair.b], () => definiteSubset(itype, job.uplo, pair.a, pair.b, output));
}
