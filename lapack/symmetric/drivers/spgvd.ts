import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { declareWorkspaces } from '../workspaces';
import { vectorsByDivision } from './dense';
import { checkPacked, packedLengths, runPackedPair } from './packed';

/**
 * All eigenvalues and, optionally, eigenvectors of a {real symmetric|Hermitian} definite pair in packed storage, by
 * divide and conquer.
 *
 * @param itype - 1 for A x = λ B x, 2 for A B x = λ x, 3 for B A x = λ x.
 * @param jobz - 'V' for eigenvectors too, 'N' for none.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A and B.
 * @param ap - [inout packed(uplo, n)] The triangle of A, column by column. It is destroyed.
 * @param bp - [inout packed(uplo, n)] The same triangle of B, which is positive definite; on exit its Cholesky factor.
 * @param w - [out n] Receives the n eigenvalues in increasing order.
 * @param z - [out matrix(n, n) if jobz == 'V'] Receives the eigenvectors, with Z{ᵀ|ᴴ} B Z = I, or Z{ᵀ|ᴴ} B⁻¹ Z = I for
 *   type 3.
 * @param ldz - Leading dimension of `z`; at least 1 without vectors.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least {2n|n}, or {1 + 6n + 2n²|2n} with vectors, if n > 1; -1 for a query.
 * @param rwork - (complex) [work lrwork] Workspace, or null.
 * @param lrwork - (complex) Length of `rwork`, at least n, or 1 + 5n + 2n² with vectors, if n > 1; -1 for a query.
 * @param iwork - [work liwork] Workspace, or null.
 * @param liwork - Length of `iwork`, at least 1, or 3 + 5n with vectors if n > 1; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; n + i if the leading minor of order i
 *   of B is not positive; or another positive number if the iteration did not converge.
 * @routines dspgvd zhpgvd
 * @category Symmetric drivers
 */
export function spgvd(
  call: Call,
  itype: number,
  jobz: string,
  uplo: string,
  n: number,
  ap: FieldArray,
  bp: FieldArray,
  w: Float64Array,
  z: ArrayArgument,
  ldz: number,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
  lrwork: number,
  iwork: Int32Array | null,
  liwork: number,
): number {
  call.integer(1, 'itype', itype, 1, 3);
  const problem = checkPacked(call, 2, jobz, uplo, n, 9, ldz);
  declareWorkspaces(call, 11, packedLengths(problem, 2), work, lwork, rwork, lrwork, iwork, liwork);
  if (!call.proceed()) return call.info;
  return runPackedPair(call, itype, problem, ap, bp, w, z, vectorsByDivision);
}
