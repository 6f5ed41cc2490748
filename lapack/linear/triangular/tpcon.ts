import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkEstimatorWorkspaces } from '../expert/arguments';
import { checkedPacked, expanded } from '../storage/layouts';
import { conditionOptions } from './arguments';
import { guardedCondition } from './trcon';

/**
 * Estimates the reciprocal condition number 1 / (‖A‖ ‖A⁻¹‖) of a {real|complex} triangular matrix in packed storage.
 *
 * @param norm - '1' or 'O' for the 1-norm, 'I' for the ∞-norm.
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param n - Order of A.
 * @param ap - [in packed(uplo, n, diag)] A, packed by columns.
 * @param rcond - [out] Receives the estimate; 0 if A is singular or the condition number would overflow.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtpcon ztpcon
 * @category Condition numbers
 */
export function tpcon(
  call: Call,
  norm: string,
  uplo: string,
  diag: string,
  n: number,
  ap: FieldArray,
  rcond: Float64Array,
  work: ArrayArgument,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
): number {
  const [oneNorm, triangle, diagonal] = conditionOptions(call, norm, uplo, diag, n);
  if (!call.proceed()) return call.info;
  const packed = checkedPacked(call, triangle, n, ap, 'in');
  call.array('rcond', rcond, 1);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(n / 4, () => {
    rcond[0] = guardedCondition(oneNorm, triangle, diagonal, n, expanded(packed));
  });
}
