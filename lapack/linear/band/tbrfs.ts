import { triangleBandStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkedSolutions, checkEstimatorWorkspaces } from '../expert/arguments';
import { solveOptions } from '../triangular/arguments';
import { boundTriangularErrors } from '../triangular/estimates';

/**
 * Bounds the errors in computed solutions of op(A) X = B for a triangular band matrix.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param trans - op(A) is A for 'N', {and Aᵀ for 'T' or 'C'|Aᵀ for 'T' and Aᴴ for 'C'}.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param n - Order of A.
 * @param kd - Number of diagonals beside the main one.
 * @param nrhs - Columns of B.
 * @param ab - [in triangleBand(uplo, n, kd, diag)] A in band storage: the diagonal is row kd + 1 for 'U', row 1 for
 *   'L'.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @param b - [in matrix(n, nrhs)] B.
 * @param ldb - Leading dimension of `b`.
 * @param x - [in matrix(n, nrhs)] X, as {dtbtrs|ztbtrs} gave it. It is not changed.
 * @param ldx - Leading dimension of `x`.
 * @param ferr - [out nrhs] Receives, for each column of X, an estimated bound on its largest error relative to its
 *   largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtbrfs ztbrfs
 * @category Band and tridiagonal systems
 */
export function tbrfs(
  call: Call,
  uplo: string,
  trans: string,
  diag: string,
  n: number,
  kd: number,
  nrhs: number,
  ab: FieldArray,
  ldab: number,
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
  const [triangle, op, diagonal] = solveOptions(call, uplo, trans, diag, n);
  call.integer(5, 'kd', kd, 0);
  call.integer(6, 'nrhs', nrhs, 0);
  call.leading(8, 'ldab', ldab, kd + 1);
  call.leading(10, 'ldb', ldb, n);
  call.leading(12, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const band = call.matrix('ab', ab, kd + 1, n, ldab, 'in');
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr, false, 'in');
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(0, () =>
    boundTriangularErrors(op, diagonal, triangleBandStorage(triangle, n, kd, band), solutions, kd + 1),
  );
}
