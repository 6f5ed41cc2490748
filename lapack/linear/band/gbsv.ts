/** General band systems: the factorization, the solve, both together, and the condition estimate. */
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkEstimatorWorkspaces } from '../expert/arguments';
import { checkBandShape } from './arguments';
import { BandLu, luOrder } from './band-lu';
import { checkedBandPivots } from './pivots';

/**
 * Computes the LU factorization of a {real|complex} band matrix, with partial pivoting.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param kl - Number of subdiagonals.
 * @param ku - Number of superdiagonals.
 * @param ab - [inout band(m, n, kl, ku, kl)] A in band storage, with the diagonal in row kl + ku + 1; the first kl rows
 *   need not be set. On exit U, with kl + ku superdiagonals, and below it the multipliers.
 * @param ldab - Leading dimension of `ab`, at least 2 kl + ku + 1.
 * @param ipiv - [out min(m, n)] Receives min(m, n) pivots: row i was exchanged with row IPIV(i).
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if U(i, i) is exactly zero, though the factorization is
 *   complete.
 * @routines dgbtrf zgbtrf dgbtf2 zgbtf2
 * @category Band and tridiagonal systems
 */
export function gbtrf(
  call: Call,
  m: number,
  n: number,
  kl: number,
  ku: number,
  ab: FieldArray,
  ldab: number,
  ipiv: Int32Array,
): number {
  call.integer(1, 'm', m, 0);
  const rows = checkBandShape(call, 2, n, kl, ku);
  call.leading(6, 'ldab', ldab, rows);
  if (!call.proceed()) return call.info;
  const band = call.matrix('ab', ab, rows, m > 0 ? n : 0, ldab, 'inout');
  const pivots = call.integers('ipiv', ipiv, Math.min(m, n));
  return call.run(luOrder(kl), () => new BandLu(m, n, kl, ku, band, pivots).factor());
}

/**
 * Solves op(A) X = B with the factors of a band matrix from {dgbtrf|zgbtrf}.
 *
 * @param trans - op(A) is A for 'N', {and Aᵀ for 'T' or 'C'|Aᵀ for 'T' and Aᴴ for 'C'}.
 * @param n - Order of A.
 * @param kl - Number of subdiagonals.
 * @param ku - Number of superdiagonals.
 * @param nrhs - Columns of B.
 * @param ab - [in band(n, n, kl, kl + ku)] The factors.
 * @param ldab - Leading dimension of `ab`, at least 2 kl + ku + 1.
 * @param ipiv - [in n] The n pivots.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgbtrs zgbtrs
 * @category Band and tridiagonal systems
 */
export function gbtrs(
  call: Call,
  trans: string,
  n: number,
  kl: number,
  ku: number,
  nrhs: number,
  ab: FieldArray,
  ldab: number,
  ipiv: Int32Array,
  b: FieldArray,
  ldb: number,
): number {
  const op = call.option(1, 'trans', trans, ['N', 'T', 'C']);
  const rows = checkBandShape(call, 2, n, kl, ku);
  call.integer(5, 'nrhs', nrhs, 0);
  call.leading(7, 'ldab', ldab, rows);
  call.leading(10, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const band = call.matrix('ab', ab, rows, n, ldab, 'in');
  const pivots = checkedBandPivots(call, ipiv, n, kl);
  const solution = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(0, () => new BandLu(n, n, kl, ku, band, pivots).solve(op, nrhs, solution));
}

/**
 * Solves A X = B for a {real|complex} band matrix, by LU factorization with partial pivoting.
 *
 * @param n - Order of A.
 * @param kl - Number of subdiagonals.
 * @param ku - Number of superdiagonals.
 * @param nrhs - Columns of B.
 * @param ab - [inout band(n, n, kl, ku, kl)] A in band storage, with the diagonal in row kl + ku + 1; the first kl rows
 *   need not be set. On exit the factors, as in {dgbtrf|zgbtrf}.
 * @param ldab - Leading dimension of `ab`, at least 2 kl + ku + 1.
 * @param ipiv - [out n] Receives the n pivots.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if U(i, i) is exactly zero, and B is then unchanged.
 * @routines dgbsv zgbsv
 * @category Band and tridiagonal systems
 */
export function gbsv(
  call: Call,
  n: number,
  kl: number,
  ku: number,
  nrhs: number,
  ab: FieldArray,
  ldab: number,
  ipiv: Int32Array,
  b: FieldArray,
  ldb: number,
): number {
  const rows = checkBandShape(call, 1, n, kl, ku);
  call.integer(4, 'nrhs', nrhs, 0);
  call.leading(6, 'ldab', ldab, rows);
  call.leading(9, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  const band = call.matrix('ab', ab, rows, n, ldab, 'inout');
  const pivots = call.integers('ipiv', ipiv, n);
  const solution = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(luOrder(kl), () => new BandLu(n, n, kl, ku, band, pivots).factorAndSolve(nrhs, solution));
}

/**
 * Estimates the reciprocal condition number 1 / (‖A‖ ‖A⁻¹‖) of a band matrix from the factors of {dgbtrf|zgbtrf}.
 *
 * @param norm - '1' or 'O' for the 1-norm, 'I' for the ∞-norm.
 * @param n - Order of A.
 * @param kl - Number of subdiagonals.
 * @param ku - Number of superdiagonals.
 * @param ab - [in band(n, n, kl, kl + ku)] The factors.
 * @param ldab - Leading dimension of `ab`, at least 2 kl + ku + 1.
 * @param ipiv - [in n] The n pivots.
 * @param anorm - [real] That norm of A before it was factored.
 * @param rcond - [out] Receives the estimate in element 0.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgbcon zgbcon
 * @category Band and tridiagonal systems
 */
export function gbcon(
  call: Call,
  norm: string,
  n: number,
  kl: number,
  ku: number,
  ab: FieldArray,
  ldab: number,
  ipiv: Int32Array,
  anorm: number,
  rcond: Float64Array,
  work: ArrayArgument,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
): number {
  const oneNorm = call.option(1, 'norm', norm, ['1', 'O', 'I']) !== 'I';
  const rows = checkBandShape(call, 2, n, kl, ku);
  call.leading(6, 'ldab', ldab, rows);
  call.require(8, !(anorm < 0));
  if (!call.proceed()) return call.info;
  const size = call.real('anorm', anorm);
  const band = call.matrix('ab', ab, rows, n, ldab, 'in');
  const pivots = checkedBandPivots(call, ipiv, n, kl);
  call.array('rcond', rcond, 1);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(0, () => {
    rcond[0] = new BandLu(n, n, kl, ku, band, pivots).condition(oneNorm, size);
  });
}
