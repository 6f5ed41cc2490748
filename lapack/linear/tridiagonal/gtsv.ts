/** General tridiagonal systems: the factorization, the solve, both together, and the condition estimate. */
import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { checkedFactors, checkedTridiagonal } from './arguments';
import { factorTridiagonal, solveDestructively, solveTridiagonal, tridiagonalCondition } from './tridiagonal-lu';

/**
 * Computes the LU factorization of a {real|complex} tridiagonal matrix, with partial pivoting.
 *
 * @param n - Order of A.
 * @param dl - [inout n - 1] The n − 1 elements of the subdiagonal; on exit the multipliers.
 * @param d - [inout n] The diagonal; on exit that of U.
 * @param du - [inout n - 1] The n − 1 elements of the superdiagonal; on exit the first superdiagonal of U.
 * @param du2 - [out n - 2] Receives the n − 2 elements of the second superdiagonal of U.
 * @param ipiv - [out n] Receives the n pivots: row i was exchanged with row IPIV(i), which is i or i + 1.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if U(i, i) is exactly zero, though the factorization is
 *   complete.
 * @routines dgttrf zgttrf
 * @category Band and tridiagonal systems
 */
export function gttrf(
  call: Call,
  n: number,
  dl: ArrayArgument,
  d: FieldArray,
  du: ArrayArgument,
  du2: ArrayArgument,
  ipiv: Int32Array,
): number {
  call.integer(1, 'n', n, 0);
  if (!call.proceed()) return call.info;
  const lu = checkedFactors(call, n, [dl, d, du], du2, ipiv, 'inout');
  return call.run(0, () => factorTridiagonal(lu));
}

/**
 * Solves op(A) X = B with the factors of a tridiagonal matrix from {dgttrf|zgttrf}.
 *
 * @param trans - op(A) is A for 'N', {and Aᵀ for 'T' or 'C'|Aᵀ for 'T' and Aᴴ for 'C'}.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param dl - [in n - 1] The n − 1 multipliers.
 * @param d - [in n] The diagonal of U.
 * @param du - [in n - 1] The n − 1 elements of its first superdiagonal.
 * @param du2 - [in n - 2] The n − 2 elements of its second.
 * @param ipiv - [in n] The n pivots.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgttrs zgttrs
 * @category Band and tridiagonal systems
 */
export function gttrs(
  call: Call,
  trans: string,
  n: number,
  nrhs: number,
  dl: ArrayArgument,
  d: FieldArray,
  du: ArrayArgument,
  du2: ArrayArgument,
  ipiv: Int32Array,
  b: FieldArray,
  ldb: number,
): number {
  const op = call.option(1, 'trans', trans, ['N', 'T', 'C']);
  call.integer(2, 'n', n, 0);
  call.integer(3, 'nrhs', nrhs, 0);
  call.leading(10, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const lu = checkedFactors(call, n, [dl, d, du], du2, ipiv, 'in');
  const solution = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(0, () => {
    for (let j = 0; j < nrhs; j++) solveTridiagonal(lu, op, solution.column(0, j));
  });
}

/**
 * Solves A X = B for a {real|complex} tridiagonal matrix, by elimination with partial pivoting. The factors are not kept.
 *
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param dl - [inout n - 1] The n − 1 elements of the subdiagonal; on exit the first n − 2 are the second superdiagonal
 *   of U.
 * @param d - [inout n] The diagonal; on exit that of U.
 * @param du - [inout n - 1] The n − 1 elements of the superdiagonal; on exit the first superdiagonal of U.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if U(i, i) is exactly zero, where the elimination stopped.
 * @routines dgtsv zgtsv
 * @category Band and tridiagonal systems
 */
export function gtsv(
  call: Call,
  n: number,
  nrhs: number,
  dl: ArrayArgument,
  d: FieldArray,
  du: ArrayArgument,
  b: FieldArray,
  ldb: number,
): number {
  call.integer(1, 'n', n, 0);
  call.integer(2, 'nrhs', nrhs, 0);
  call.leading(7, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  const matrix = checkedTridiagonal(call, n, [dl, d, du], 'inout');
  const solution = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(0, () => solveDestructively(matrix, nrhs, solution));
}

/**
 * Estimates the reciprocal condition number 1 / (‖A‖ ‖A⁻¹‖) of a tridiagonal matrix from the factors of {dgttrf|zgttrf}.
 *
 * @param norm - '1' or 'O' for the 1-norm, 'I' for the ∞-norm.
 * @param n - Order of A.
 * @param dl - [in n - 1] The n − 1 multipliers.
 * @param d - [in n] The diagonal of U.
 * @param du - [in n - 1] The n − 1 elements of its first superdiagonal.
 * @param du2 - [in n - 2] The n − 2 elements of its second.
 * @param ipiv - [in n] The n pivots.
 * @param anorm - [real] That norm of A before it was factored.
 * @param rcond - [out] Receives the estimate in element 0.
 * @param work - [work 2 * n] 2n elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgtcon zgtcon
 * @category Band and tridiagonal systems
 */
export function gtcon(
  call: Call,
  norm: string,
  n: number,
  dl: ArrayArgument,
  d: FieldArray,
  du: ArrayArgument,
  du2: ArrayArgument,
  ipiv: Int32Array,
  anorm: number,
  rcond: Float64Array,
  work: ArrayArgument,
  iwork: Int32Array | null,
): number {
  const oneNorm = call.option(1, 'norm', norm, ['1', 'O', 'I']) !== 'I';
  call.integer(2, 'n', n, 0);
  call.require(8, !(anorm < 0));
  if (!call.proceed()) return call.info;
  const size = call.real('anorm', anorm);
  const lu = checkedFactors(call, n, [dl, d, du], du2, ipiv, 'in');
  call.array('rcond', rcond, 1);
  call.fixedWorkspace('work', work, 2 * n);
  call.fixedWorkspace('iwork', iwork, n, INTEGER);
  return call.run(0, () => void (rcond[0] = tridiagonalCondition(lu, oneNorm, size)));
}
