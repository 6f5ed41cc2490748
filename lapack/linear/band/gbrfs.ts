import { bandStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkedSolutions, checkEstimatorWorkspaces } from '../expert/arguments';
import { withGeneralFactors } from '../expert/general';
import { refine } from '../expert/refinement';
import { checkBandShape } from './arguments';
import { BandLu } from './band-lu';
import { checkedBandPivots } from './pivots';

/**
 * Improves computed solutions of a band system op(A) X = B by iterative refinement, and bounds their errors.
 *
 * @param trans - op(A) is A for 'N', {and Aᵀ for 'T' or 'C'|Aᵀ for 'T' and Aᴴ for 'C'}.
 * @param n - Order of A.
 * @param kl - Number of subdiagonals.
 * @param ku - Number of superdiagonals.
 * @param nrhs - Columns of B.
 * @param ab - [in band(n, n, kl, ku)] A in band storage, with the diagonal in row ku + 1.
 * @param ldab - Leading dimension of `ab`, at least kl + ku + 1.
 * @param afb - [in band(n, n, kl, ku, kl)] Its factors from {dgbtrf|zgbtrf}.
 * @param ldafb - Leading dimension of `afb`, at least 2 kl + ku + 1.
 * @param ipiv - [in n] The pivots.
 * @param b - [in matrix(n, nrhs)] B.
 * @param ldb - Leading dimension of `b`.
 * @param x - [inout matrix(n, nrhs)] X, as {dgbtrs|zgbtrs} gave it; on exit improved.
 * @param ldx - Leading dimension of `x`.
 * @param ferr - [out nrhs] Receives, for each column of X, an estimated bound on its largest error relative to its
 *   largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgbrfs zgbrfs
 * @category Band and tridiagonal systems
 */
export function gbrfs(
  call: Call,
  trans: string,
  n: number,
  kl: number,
  ku: number,
  nrhs: number,
  ab: FieldArray,
  ldab: number,
  afb: FieldArray,
  ldafb: number,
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
  const rows = checkBandShape(call, 2, n, kl, ku);
  call.integer(5, 'nrhs', nrhs, 0);
  call.leading(7, 'ldab', ldab, kl + ku + 1);
  call.leading(9, 'ldafb', ldafb, rows);
  call.leading(12, 'ldb', ldb, n);
  call.leading(14, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const band = call.matrix('ab', ab, kl + ku + 1, n, ldab, 'in');
  const factors = call.matrix('afb', afb, rows, n, ldafb, 'in');
  const pivots = checkedBandPivots(call, ipiv, n, kl);
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(0, () => {
    const lu = new BandLu(n, n, kl, ku, factors, pivots);
    refine(withGeneralFactors(bandStorage(n, n, kl, ku, band), lu), op, solutions);
  });
}
