/** Equilibration of a general band matrix. */
import { bandStorage } from '../../../blas/core/storage';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { equilibrateIfWorthWhile, reportEquilibration } from '../general/equilibration';
import { checkBandShape, checkBandwidths } from './arguments';

/**
 * Computes row and column factors for a band matrix that bring the largest entry in each row and column of diag(R) A
 * diag(C) {(*equb) near 1|to 1}. They are {(*equb) powers of two, and so scale exactly|within the safe range}.
 *
 * @variant inPowersOfTwo - {(*equb) true|false}
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param kl - Number of subdiagonals.
 * @param ku - Number of superdiagonals.
 * @param ab - [in band(m, n, kl, ku)] A in band storage, with the diagonal in row ku + 1.
 * @param ldab - Leading dimension of `ab`, at least kl + ku + 1.
 * @param r - [out m] Receives the m row factors.
 * @param c - [out n] Receives the n column factors.
 * @param rowcnd - [out] Receives the ratio of the smallest row factor to the largest. From 0.1 on, scaling is not worth
 *   while.
 * @param colcnd - [out] Receives that ratio for the columns.
 * @param amax - [out] Receives the size of the largest entry{(*equb) , rounded to a power of two|}.
 * @returns INFO: 0; -i if argument i is illegal; i ≤ m if row i is zero; m + j if column j is.
 * @routines dgbequ zgbequ dgbequb zgbequb
 * @category Band and tridiagonal systems
 */
export function gbequ(
  call: Call,
  inPowersOfTwo: boolean,
  m: number,
  n: number,
  kl: number,
  ku: number,
  ab: FieldArray,
  ldab: number,
  r: Float64Array,
  c: Float64Array,
  rowcnd: Float64Array,
  colcnd: Float64Array,
  amax: Float64Array,
): number {
  call.integer(1, 'm', m, 0);
  checkBandShape(call, 2, n, kl, ku);
  call.leading(6, 'ldab', ldab, kl + ku + 1);
  if (!call.proceed()) return call.info;
  const band = call.matrix('ab', ab, kl + ku + 1, m > 0 ? n : 0, ldab, 'in');
  return reportEquilibration(call, inPowersOfTwo, bandStorage(m, n, kl, ku, band), r, c, rowcnd, colcnd, amax);
}

/**
 * Scales the rows and the columns of a band matrix by the factors of {dgbequ|zgbequ}, where that is worth while.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param kl - Number of subdiagonals.
 * @param ku - Number of superdiagonals.
 * @param ab - [inout band(m, n, kl, ku)] A in band storage, with the diagonal in row ku + 1; on exit scaled as `equed`
 *   says.
 * @param ldab - Leading dimension of `ab`, at least kl + ku + 1.
 * @param r - [in m] The m row factors.
 * @param c - [in n] The n column factors.
 * @param rowcnd - [real] The ratio of the smallest row factor to the largest. The rows are scaled if it is below 0.1.
 * @param colcnd - [real] The same for the columns.
 * @param amax - [real] The size of the largest entry. The rows are also scaled if it is near overflow or underflow.
 * @param equed - [out] Receives the code of 'N' for no scaling, 'R' for the rows, 'C' for the columns or 'B' for both.
 * @routines dlaqgb zlaqgb
 * @category Band and tridiagonal systems
 */
export function laqgb(
  call: Call,
  m: number,
  n: number,
  kl: number,
  ku: number,
  ab: FieldArray,
  ldab: number,
  r: Float64Array,
  c: Float64Array,
  rowcnd: number,
  colcnd: number,
  amax: number,
  equed: Uint8Array,
): void {
  call.sizes({ m, n, kl, ku, ldab });
  if (m > 0 && n > 0) checkBandwidths(call, { kl, ku });
  const band = call.matrix('ab', ab, kl + ku + 1, m > 0 ? n : 0, ldab, 'inout');
  equilibrateIfWorthWhile(call, bandStorage(m, n, kl, ku, band), r, c, rowcnd, colcnd, amax, equed);
}
