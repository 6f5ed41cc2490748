/** Equilibration of a positive definite band matrix. */
import { triangleBandStorage } from '../../../blas/core/storage';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { reportUnitDiagonalScaling, scaleIfWorthWhile } from '../positive/equilibration';
import { checkBandwidths, checkTriangleShape } from './arguments';

/**
 * Computes the factors S that give diag(S) A diag(S) a unit diagonal, for a positive definite band matrix.
 *
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param kd - Number of diagonals on each side of the main one.
 * @param ab - [in triangleBand(uplo, n, kd)] That triangle in band storage: the diagonal is row kd + 1 for 'U', row 1
 *   for 'L'. Only the diagonal is read.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @param s - [out n] Receives the n factors.
 * @param scond - [out] Receives the ratio of the smallest factor to the largest. From 0.1 on, scaling is not worth
 *   while.
 * @param amax - [out] Receives the largest diagonal entry.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if A(i, i) is not positive.
 * @routines dpbequ zpbequ
 * @category Band and tridiagonal systems
 */
export function pbequ(
  call: Call,
  uplo: string,
  n: number,
  kd: number,
  ab: FieldArray,
  ldab: number,
  s: Float64Array,
  scond: Float64Array,
  amax: Float64Array,
): number {
  const triangle = checkTriangleShape(call, 1, uplo, n, kd);
  call.leading(5, 'ldab', ldab, kd + 1);
  if (!call.proceed()) return call.info;
  const band = call.matrix('ab', ab, kd + 1, n, ldab, 'in');
  return reportUnitDiagonalScaling(call, triangleBandStorage(triangle, n, kd, band), s, scond, amax);
}

/**
 * Replaces a {symmetric|Hermitian} band matrix by diag(S) A diag(S), with the factors of {dpbequ|zpbequ}, if that is
 * worth while.
 *
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param kd - Number of diagonals on each side of the main one.
 * @param ab - [inout triangleBand(uplo, n, kd)] That triangle in band storage: the diagonal is row kd + 1 for 'U', row
 *   1 for 'L'. On exit scaled as `equed` says.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @param s - [in n] The n factors.
 * @param scond - [real] The ratio of the smallest factor to the largest. A is scaled if it is below 0.1.
 * @param amax - [real] The size of the largest entry. A is also scaled if it is near overflow or underflow.
 * @param equed - [out] Receives the code of 'Y' if A is scaled, or else of 'N'.
 * @routines dlaqsb zlaqhb
 * @category Band and tridiagonal systems
 */
export function laqsb(
  call: Call,
  uplo: string,
  n: number,
  kd: number,
  ab: FieldArray,
  ldab: number,
  s: Float64Array,
  scond: number,
  amax: number,
  equed: Uint8Array,
): void {
  const triangle = call.letter('uplo', uplo) === 'U' ? 'U' : 'L';
  call.sizes({ n, kd, ldab });
  if (n > 0) checkBandwidths(call, { kd });
  const band = call.matrix('ab', ab, kd + 1, n, ldab, 'inout');
  scaleIfWorthWhile(call, triangleBandStorage(triangle, n, kd, band), s, scond, amax, equed);
}
