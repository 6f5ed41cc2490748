import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { declareWorkspaces } from '../workspaces';
import { checkDefinite, runDefinite } from './definite';
import { divisionLengths, vectorsByDivision } from './dense';

/**
 * All eigenvalues and, optionally, eigenvectors of a {real symmetric|Hermitian} definite pair, by divide and conquer.
 *
 * @param itype - 1 for A x = λ B x, 2 for A B x = λ x, 3 for B A x = λ x.
 * @param jobz - 'V' for eigenvectors too, 'N' for none.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A and B.
 * @param a - [inout triangle(uplo, n)] A. On exit the eigenvectors Z, with Z{ᵀ|ᴴ} B Z = I, or Z{ᵀ|ᴴ} B⁻¹ Z = I for type
 *   3; without them, the given triangle is destroyed.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout triangle(uplo, n)] B, positive definite; on exit that triangle holds its Cholesky factor.
 * @param ldb - Leading dimension of `b`.
 * @param w - [out n] Receives the n eigenvalues in increasing order.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least {2n + 1|n + 1}, or {1 + 6n + 2n²|2n + n²} with vectors, if n > 1; -1 for a
 *   query.
 * @param rwork - (complex) [work lrwork] Workspace, or null.
 * @param lrwork - (complex) Length of `rwork`, at least n, or 1 + 5n + 2n² with vectors, if n > 1; -1 for a query.
 * @param iwork - [work liwork] Workspace, or null.
 * @param liwork - Length of `iwork`, at least 1, or 3 + 5n with vectors if n > 1; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; n + i if the leading minor of order i
 *   of B is not positive; or another positive number if the iteration did not converge.
 * @routines dsygvd zhegvd
 * @category Symmetric drivers
 */
export function sygvd(
  call: Call,
  itype: number,
  jobz: string,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  w: Float64Array,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
  lrwork: number,
  iwork: Int32Array | null,
  liwork: number,
): number {
  call.integer(1, 'itype', itype, 1, 3);
  const problem = checkDefinite(call, itype, jobz, uplo, n, lda, ldb);
  declareWorkspaces(call, 11, divisionLengths(problem), work, lwork, rwork, lrwork, iwork, liwork);
  if (!call.proceed()) return call.info;
  return runDefinite(call, problem, a, b, w, vectorsByDivision);
}
