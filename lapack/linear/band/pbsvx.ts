import { triangleBandStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkedSolutions, checkEstimatorWorkspaces } from '../expert/arguments';
import { CholeskyDriver } from '../positive/cholesky-driver';
import { checkTriangleShape } from './arguments';
import { bandCholesky, choleskyOrder } from './band-cholesky';

/**
 * Solves A X = B for a {symmetric|Hermitian} positive definite band matrix by Cholesky factorization, with optional
 * equilibration, a condition estimate, iterative refinement and error bounds.
 *
 * @param fact - 'N' to factor A, 'E' to equilibrate it first if that is worth while, 'F' if `afb`, `equed` and `s` are
 *   given.
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param kd - Number of diagonals on each side of the main one.
 * @param nrhs - Columns of B.
 * @param ab - [inout triangleBand(uplo, n, kd)] That triangle in band storage: the diagonal is row kd + 1 for 'U', row
 *   1 for 'L'. For 'F' it is already scaled as `equed` says; on exit it is so scaled.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @param afb - [inout triangleBand(uplo, n, kd)] The factor of the scaled A, as in {dpbtrf|zpbtrf}; an output unless
 *   `fact` is 'F'.
 * @param ldafb - Leading dimension of `afb`, at least kd + 1.
 * @param equed - [inout] The code of 'Y' if A is replaced by diag(S) A diag(S), or else of 'N'; likewise.
 * @param s - [inout n] The n factors: an output for 'E', an input for 'F' if A is scaled, and otherwise not referenced.
 * @param b - [inout matrix(n, nrhs)] B; on exit diag(S) B if A is scaled.
 * @param ldb - Leading dimension of `b`.
 * @param x - [out matrix(n, nrhs)] Receives the solution of the unscaled system.
 * @param ldx - Leading dimension of `x`.
 * @param rcond - [out] Receives the estimated reciprocal condition number of the scaled A in the 1-norm.
 * @param ferr - [out nrhs] Receives, for each column of X, an estimated bound on its largest error relative to its
 *   largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0; -i if argument i is illegal; i ≤ n if the leading minor of order i is not positive, and there is no
 *   solution; n + 1 if RCOND is below the unit roundoff, though X and its bounds are computed.
 * @routines dpbsvx zpbsvx
 * @category Band and tridiagonal systems
 */
export function pbsvx(
  call: Call,
  fact: string,
  uplo: string,
  n: number,
  kd: number,
  nrhs: number,
  ab: FieldArray,
  ldab: number,
  afb: FieldArray,
  ldafb: number,
  equed: Uint8Array,
  s: Float64Array | null,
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
  const task = call.option(1, 'fact', fact, ['N', 'E', 'F']);
  const triangle = checkTriangleShape(call, 2, uplo, n, kd);
  call.integer(5, 'nrhs', nrhs, 0);
  call.leading(7, 'ldab', ldab, kd + 1);
  call.leading(9, 'ldafb', ldafb, kd + 1);
  const driver = new CholeskyDriver(call, 10, task, n, equed, s);
  call.leading(13, 'ldb', ldb, n);
  call.leading(15, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  const band = call.matrix('ab', ab, kd + 1, n, ldab, task === 'E' ? 'inout' : 'in');
  const factor = call.matrix('afb', afb, kd + 1, n, ldafb, task === 'F' ? 'in' : 'inout');
  driver.checkOutputs();
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr, driver.mayScale);
  call.array('rcond', rcond, 1);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(choleskyOrder(kd), () =>
    driver.solve(triangleBandStorage(triangle, n, kd, band), bandCholesky(triangle, n, kd, factor), solutions, rcond),
  );
}
