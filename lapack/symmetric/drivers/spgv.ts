import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { vectorsByQr } from './dense';
import { checkPacked, runPackedPair } from './packed';

/**
 * All eigenvalues and, optionally, eigenvectors of a {real symmetric|Hermitian} definite pair in packed storage, by the
 * QR iteration.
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
 * @param work - [work {3 * n|2 * n - 1}] Workspace of {3n|2n − 1} elements, or null.
 * @param rwork - (complex) [work 3 * n - 2] Workspace of 3n − 2 reals, or null.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; n + i if the leading minor of order i
 *   of B is not positive; or another positive number if the iteration did not converge.
 * @routines dspgv zhpgv
 * @category Symmetric drivers
 */
export function spgv(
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
  rwork: Float64Array | null,
): number {
  call.integer(1, 'itype', itype, 1, 3);
  const problem = checkPacked(call, 2, jobz, uplo, n, 9, ldz);
  if (!call.proceed()) return call.info;
  call.fixedWorkspace('work', work, call.width === REAL ? 3 * n : 2 * n - 1);
  call.fixedWorkspace('rwork', rwork, 3 * n - 2, REAL);
  return runPackedPair(call, itype, problem, ap, bp, w, z, vectorsByQr);
}
