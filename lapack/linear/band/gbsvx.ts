import { bandStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { checkedSolutions, checkEstimatorWorkspaces } from '../expert/arguments';
import { LuDriver } from '../general/lu-driver';
import { checkBandShape } from './arguments';
import { BandLu, luOrder } from './band-lu';
import { checkedBandPivots } from './pivots';

/**
 * Solves op(A) X = B for a band matrix by LU factorization, with optional equilibration, a condition estimate,
 * iterative refinement and error bounds. If the reciprocal pivot growth, the largest entry of A over that of U, is far
 * below 1, no result can be trusted.
 *
 * @param fact - 'N' to factor A, 'E' to equilibrate it first if that is worth while, 'F' if `afb`, `ipiv`, `equed`, `r`
 *   and `c` are given.
 * @param trans - op(A) is A for 'N', {and Aᵀ for 'T' or 'C'|Aᵀ for 'T' and Aᴴ for 'C'}.
 * @param n - Order of A.
 * @param kl - Number of subdiagonals.
 * @param ku - Number of superdiagonals.
 * @param nrhs - Columns of B.
 * @param ab - [inout band(n, n, kl, ku)] A in band storage, with the diagonal in row ku + 1. For 'F' it is already
 *   scaled as `equed` says; on exit it is so scaled.
 * @param ldab - Leading dimension of `ab`, at least kl + ku + 1.
 * @param afb - [inout band(n, n, kl, ku, kl)] The factors of the scaled A, as in {dgbtrf|zgbtrf}; an output unless
 *   `fact` is 'F'.
 * @param ldafb - Leading dimension of `afb`, at least 2 kl + ku + 1.
 * @param ipiv - [inout n] The n pivots; likewise.
 * @param equed - [inout] The code of 'N' for no scaling, 'R' for the rows, 'C' for the columns or 'B' for both;
 *   likewise.
 * @param r - [inout n] The n row factors: an output for 'E', an input for 'F' if the rows are scaled, and otherwise not
 *   referenced.
 * @param c - [inout n] The n column factors; likewise.
 * @param b - [inout matrix(n, nrhs)] B; on exit scaled like the rows of op(A).
 * @param ldb - Leading dimension of `b`.
 * @param x - [out matrix(n, nrhs)] Receives the solution of the unscaled system.
 * @param ldx - Leading dimension of `x`.
 * @param rcond - [out] Receives the estimated reciprocal condition number of the scaled op(A) in the 1-norm.
 * @param ferr - [out nrhs] Receives, for each column of X, an estimated bound on its largest error relative to its
 *   largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.{ Element 0 receives the reciprocal pivot growth.|}
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null. Element 0 receives the reciprocal pivot growth.
 * @returns INFO: 0; -i if argument i is illegal; i ≤ n if U(i, i) is exactly zero, and there is no solution; n + 1 if
 *   RCOND is below the unit roundoff, though X and its bounds are computed.
 * @routines dgbsvx zgbsvx
 * @category Band and tridiagonal systems
 */
export function gbsvx(
  call: Call,
  fact: string,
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
  equed: Uint8Array,
  r: Float64Array | null,
  c: Float64Array | null,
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
  const op = call.option(2, 'trans', trans, ['N', 'T', 'C']);
  const rows = checkBandShape(call, 3, n, kl, ku);
  call.integer(6, 'nrhs', nrhs, 0);
  call.leading(8, 'ldab', ldab, kl + ku + 1);
  call.leading(10, 'ldafb', ldafb, rows);
  const driver = new LuDriver(call, 12, task, n, equed, r, c);
  call.leading(16, 'ldb', ldb, n);
  call.leading(18, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  const band = call.matrix('ab', ab, kl + ku + 1, n, ldab, task === 'E' ? 'inout' : 'in');
  const factors = call.matrix('afb', afb, rows, n, ldafb, task === 'F' ? 'in' : 'inout');
  const pivots = task === 'F' ? checkedBandPivots(call, ipiv, n, kl) : call.integers('ipiv', ipiv, n);
  driver.checkOutputs();
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr, driver.mayScale);
  call.array('rcond', rcond, 1);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  const growth = call.width === REAL ? (work as Float64Array | null) : rwork;
  return call.run(luOrder(kl), () => {
    const lu = new BandLu(n, n, kl, ku, factors, pivots);
    return driver.solve(op, bandStorage(n, n, kl, ku, band), lu, solutions, rcond, growth);
  });
}
