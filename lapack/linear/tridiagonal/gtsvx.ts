import { copy } from '../../../blas/core/level1';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkedSolutions, checkEstimatorWorkspaces } from '../expert/arguments';
import { solveWithBounds } from '../expert/driver';
import { checkedFactors, checkedTridiagonal } from './arguments';
import { withLuFactors } from './factored';
import { oriented, tridiagonalNorm } from './products';
import { factorTridiagonal, tridiagonalCondition } from './tridiagonal-lu';

/**
 * Solves op(A) X = B for a {real|complex} tridiagonal matrix, with a condition estimate, iterative refinement and error
 * bounds.
 *
 * @param fact - 'N' to factor A, 'F' if the factors are given.
 * @param trans - op(A) is A for 'N', {and Aᵀ for 'T' or 'C'|Aᵀ for 'T' and Aᴴ for 'C'}.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param dl - [in n - 1] The n − 1 elements of the subdiagonal of A.
 * @param d - [in n] Its diagonal.
 * @param du - [in n - 1] The n − 1 elements of its superdiagonal.
 * @param dlf - [inout n - 1] The multipliers, as in {dgttrf|zgttrf}; an output unless `fact` is 'F'.
 * @param df - [inout n] The diagonal of U; likewise.
 * @param duf - [inout n - 1] Its first superdiagonal; likewise.
 * @param du2 - [inout n - 2] Its second superdiagonal; likewise.
 * @param ipiv - [inout n] The n pivots; likewise.
 * @param b - [in matrix(n, nrhs)] B.
 * @param ldb - Leading dimension of `b`.
 * @param x - [out matrix(n, nrhs)] Receives the solution.
 * @param ldx - Leading dimension of `x`.
 * @param rcond - [out] Receives the estimated reciprocal condition number of op(A) in the 1-norm.
 * @param ferr - [out nrhs] Receives, for each column of X, an estimated bound on its largest error relative to its
 *   largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0; -i if argument i is illegal; i ≤ n if U(i, i) is exactly zero, and there is no solution; n + 1 if
 *   RCOND is below the unit roundoff, though X and its bounds are computed.
 * @routines dgtsvx zgtsvx
 * @category Band and tridiagonal systems
 */
export function gtsvx(
  call: Call,
  fact: string,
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
  rcond: Float64Array,
  ferr: Float64Array,
  berr: Float64Array,
  work: ArrayArgument,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
): number {
  const given = call.option(1, 'fact', fact, ['N', 'F']) === 'F';
  const op = call.option(2, 'trans', trans, ['N', 'T', 'C']);
  call.integer(3, 'n', n, 0);
  call.integer(4, 'nrhs', nrhs, 0);
  call.leading(14, 'ldb', ldb, n);
  call.leading(16, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  const a = checkedTridiagonal(call, n, [dl, d, du], 'in');
  const lu = checkedFactors(call, n, [dlf, df, duf], du2, ipiv, given ? 'in' : 'out', 'f');
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr);
  call.array('rcond', rcond, 1);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);

  function factor(): number {
    if (given) return 0;
    copy(n - 1, a.below, lu.below);
    copy(n, a.diagonal, lu.diagonal);
    copy(n - 1, a.above, lu.above);
    return factorTridiagonal(lu);
  }

  const condition = (): number => tridiagonalCondition(lu, op === 'N', tridiagonalNorm(oriented(op, a)));
  return call.run(0, () => solveWithBounds({ matrix: withLuFactors(a, lu), factor, condition }, op, solutions, rcond));
}
