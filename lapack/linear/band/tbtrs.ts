import { triangleBandStorage } from '../../../blas/core/storage';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { solveOptions } from '../triangular/arguments';
import { firstZeroOnDiagonal } from '../triangular/trtrs';
import { solveTriangularBand } from './substitution';

/**
 * Solves op(A) X = B for a {real|complex} triangular band matrix, after checking that it is not singular.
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
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if A(i, i) is zero, and B is then unchanged.
 * @routines dtbtrs ztbtrs
 * @category Band and tridiagonal systems
 */
export function tbtrs(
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
): number {
  const [triangle, op, diagonal] = solveOptions(call, uplo, trans, diag, n);
  call.integer(5, 'kd', kd, 0);
  call.integer(6, 'nrhs', nrhs, 0);
  call.leading(8, 'ldab', ldab, kd + 1);
  call.leading(10, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  const band = call.matrix('ab', ab, kd + 1, n, ldab, 'in');
  const solution = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(0, () => {
    const info = firstZeroOnDiagonal(diagonal, triangleBandStorage(triangle, n, kd, band));
    if (info === 0) solveTriangularBand({ uplo: triangle, diag: diagonal, n, k: kd, ab: band }, op, nrhs, solution);
    return info;
  });
}
