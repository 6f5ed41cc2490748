import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkedSolutions, checkEstimatorWorkspaces } from '../expert/arguments';
import { refine } from '../expert/refinement';
import { checkedFactors, checkedTridiagonal } from './arguments';
import { withLuFactors } from './factored';

/**
 * Improves computed solutions of a tridiagonal system op(A) X = B by iterative refinement, and bounds their errors.
 *
 * @param trans - op(A) is A for 'N', {and Aᵀ for 'T' or 'C'|Aᵀ for 'T' and Aᴴ for 'C'}.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param dl - [in n - 1] The subdiagonal of A.
 * @param d - [in n] Its diagonal.
 * @param du - [in n - 1] Its superdiagonal.
 * @param dlf - [in n - 1] The multipliers from {dgttrf|zgttrf}.
 * @param df - [in n] The diagonal of U.
 * @param duf - [in n - 1] Its first superdiagonal.
 * @param du2 - [in n - 2] Its second superdiagonal.
 * @param ipiv - [in n] The pivots.
 * @param b - [in matrix(n, nrhs)] B.
 * @param ldb - Leading dimension of `b`.
 * @param x - [inout matrix(n, nrhs)] X, as {dgttrs|zgttrs} gave it; on exit improved.
 * @param ldx - Leading dimension of `x`.
 * @param ferr - [out nrhs] Receives, for each column of X, an estimated bound on its largest error relative to its
 *   largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgtrfs zgtrfs
 * @category Band and tridiagonal systems
 */
export function gtrfs(
  call: Call,
  trans: string,
  n: number,
  nrhs: number,
  dl: ArrayArgument,
  d: FieldArray,
  du: ArrayArgument,
  dlf: ArrayArgument,
  df: FieldArray,
  duf: ArrayArgument,
  du2: ArrayArgument,
  ipiv: Int32Array,
  b: FieldArray,
  ldb: number,
  x: FieldArray,
  ldx: number,
  ferr: Float64Array,
  berr: Float64Array,
  work: ArrayArgument,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
): number {
  const op = call.option(1, 'trans', trans, ['N', 'T', 'C']);
  call.integer(2, 'n', n, 0);
  call.integer(3, 'nrhs', nrhs, 0);
  call.leading(13, 'ldb', ldb, n);
  call.leading(15, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const a = checkedTridiagonal(call, n, [dl, d, du], 'in');
  const lu = checkedFactors(call, n, [dlf, df, duf], du2, ipiv, 'in', 'f');
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(0, () => refine(withLuFactors(a, lu), op, solutions));
}
