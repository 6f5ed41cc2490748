import { triangleBandStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkEstimatorWorkspaces } from '../expert/arguments';
import { asColumn } from '../expert/refinement';
import { conditionOptions } from '../triangular/arguments';
import { triangularCondition } from '../triangular/estimates';
import { solveTriangularBand } from './substitution';

/**
 * Estimates the reciprocal condition number 1 / (‖A‖ ‖A⁻¹‖) of a {real|complex} triangular band matrix.
 *
 * @param norm - '1' or 'O' for the 1-norm, 'I' for the ∞-norm.
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param n - Order of A.
 * @param kd - Number of diagonals beside the main one.
 * @param ab - [in triangleBand(uplo, n, kd, diag)] A in band storage: the diagonal is row kd + 1 for 'U', row 1 for
 *   'L'.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @param rcond - [out] Receives the estimate; 0 if A is singular or the condition number would overflow.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtbcon ztbcon
 * @category Band and tridiagonal systems
 */
export function tbcon(
  call: Call,
  norm: string,
  uplo: string,
  diag: string,
  n: number,
  kd: number,
  ab: FieldArray,
  ldab: number,
  rcond: Float64Array,
  work: ArrayArgument,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
): number {
  const [oneNorm, triangle, diagonal] = conditionOptions(call, norm, uplo, diag, n);
  call.integer(5, 'kd', kd, 0);
  call.leading(7, 'ldab', ldab, kd + 1);
  if (!call.proceed()) return call.info;
  const band = call.matrix('ab', ab, kd + 1, n, ldab, 'in');
  call.array('rcond', rcond, 1);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(0, () => {
    // Plain solves, as in gbcon, keep the time linear in n.
    rcond[0] = triangularCondition(oneNorm, diagonal, triangleBandStorage(triangle, n, kd, band), (trans, x) =>
      solveTriangularBand({ uplo: triangle, diag: diagonal, n, k: kd, ab: band }, trans, 1, asColumn(n, x)),
    );
  });
}
