import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { checkDefinite, runDefinite } from './definite';
import { qrLength, vectorsByQr } from './dense';

/**
 * All {(*_2stage) eigenvalues|eigenvalues and, optionally, eigenvectors} of a {real symmetric|Hermitian} definite pair,
 * by the QR iteration.
 *
 * @variant twoStage - {(*_2stage) true|false}
 * @param itype - 1 for A x = λ B x, 2 for A B x = λ x, 3 for B A x = λ x.
 * @param jobz - (dsygv zhegv) 'V' for eigenvectors too, 'N' for none.
 * @param jobz - (*_2stage) 'N': as in the reference, this name gives no eigenvectors.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A and B.
 * @param a - [inout triangle(uplo, n)] A. On exit the eigenvectors Z, with Z{ᵀ|ᴴ} B Z = I, or Z{ᵀ|ᴴ} B⁻¹ Z = I for type
 *   3; without them, the given triangle is destroyed.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout triangle(uplo, n)] B, positive definite; on exit that triangle holds its Cholesky factor.
 * @param ldb - Leading dimension of `b`.
 * @param w - [out n] Receives the n eigenvalues in increasing order.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - (dsygv zhegv) Length of `work`, at least max(1, {3n|2n} − 1); -1 for a query.
 * @param lwork - (*_2stage) Length of `work`, at least what a query answers; -1 for a query.
 * @param rwork - (complex) [work 3 * n - 2] Workspace of 3n − 2 reals, or null.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; n + i if the leading minor of order i
 *   of B is not positive; or another positive number if the iteration did not converge.
 * @routines dsygv zhegv dsygv_2stage zhegv_2stage
 * @category Symmetric drivers
 */
export function sygv(
  call: Call,
  twoStage: boolean,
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
): number {
  call.integer(1, 'itype', itype, 1, 3);
  if (twoStage) call.option(2, 'jobz', jobz, ['N']);
  const problem = checkDefinite(call, itype, jobz, uplo, n, lda, ldb);
  call.workspace(11, 'work', work, lwork, qrLength(call, twoStage, n));
  if (!call.proceed()) return call.info;
  call.fixedWorkspace('rwork', rwork, 3 * n - 2, REAL);
  return runDefinite(call, problem, a, b, w, vectorsByQr);
}
