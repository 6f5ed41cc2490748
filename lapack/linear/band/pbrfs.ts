import { triangleBandStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkedSolutions, checkEstimatorWorkspaces } from '../expert/arguments';
import { refine } from '../expert/refinement';
import { withCholeskyFactor } from '../positive/cholesky-driver';
import { checkTriangleShape } from './arguments';
import { bandCholesky } from './band-cholesky';

/**
 * Improves computed solutions of a positive definite band system A X = B by iterative refinement, and bounds their
 * errors.
 *
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param kd - Number of diagonals on each side of the main one.
 * @param nrhs - Columns of B.
 * @param ab - [in triangleBand(uplo, n, kd)] That triangle in band storage: the diagonal is row kd + 1 for 'U', row 1
 *   for 'L'.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @param afb - [in triangleBand(uplo, n, kd)] Its factor from {dpbtrf|zpbtrf}.
 * @param ldafb - Leading dimension of `afb`, at least kd + 1.
 * @param b - [in matrix(n, nrhs)] B.
 * @param ldb - Leading dimension of `b`.
 * @param x - [inout matrix(n, nrhs)] X, as {dpbtrs|zpbtrs} gave it; on exit improved.
 * @param ldx - Leading dimension of `x`.
 * @param ferr - [out nrhs] Receives, for each column of X, an estimated bound on its largest error relative to its
 *   largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dpbrfs zpbrfs
 * @category Band and tridiagonal systems
 */
export function pbrfs(
  call: Call,
  uplo: string,
  n: number,
  kd: number,
  nrhs: number,
  ab: FieldArray,
  ldab: number,
  afb: FieldArray,
  ldafb: number,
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
  const triangle = checkTriangleShape(call, 1, uplo, n, kd);
  call.integer(4, 'nrhs', nrhs, 0);
  call.leading(6, 'ldab', ldab, kd + 1);
  call.leading(8, 'ldafb', ldafb, kd + 1);
  call.leading(10, 'ldb', ldb, n);
  call.leading(12, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const band = call.matrix('ab', ab, kd + 1, n, ldab, 'in');
  const factor = call.matrix('afb', afb, kd + 1, n, ldafb, 'in');
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(0, () => {
    const cholesky = bandCholesky(triangle, n, kd, factor);
    refine(withCholeskyFactor(triangleBandStorage(triangle, n, kd, band), cholesky), 'N', solutions);
  });
}
