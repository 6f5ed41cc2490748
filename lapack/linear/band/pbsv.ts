/** Positive definite band systems: the factorization, the solve, both together, and the condition estimate. */
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkEstimatorWorkspaces } from '../expert/arguments';
import { checkTriangleShape } from './arguments';
import { bandCholesky, choleskyOrder, factorBandCholesky, solveBandCholesky } from './band-cholesky';

/** The body of pbtrs, and of pbsv, which `factors` first. */
function checkedSolve(
  call: Call,
  factors: boolean,
  uplo: string,
  n: number,
  kd: number,
  nrhs: number,
  ab: FieldArray,
  ldab: number,
  b: FieldArray,
  ldb: number,
): number {
  const triangle = checkTriangleShape(call, 1, uplo, n, kd);
  call.integer(4, 'nrhs', nrhs, 0);
  call.leading(6, 'ldab', ldab, kd + 1);
  call.leading(8, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  const band = call.matrix('ab', ab, kd + 1, n, ldab, factors ? 'inout' : 'in');
  const solution = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(factors ? choleskyOrder(kd) : 0, () => {
    const info = factors ? factorBandCholesky(triangle, n, kd, band) : 0;
    if (info === 0) solveBandCholesky(triangle, n, kd, band, nrhs, solution);
    return info;
  });
}

/**
 * Computes the Cholesky factorization of a {symmetric|Hermitian} positive definite band matrix.
 *
 * @param uplo - 'U' for A = U{ᵀ|ᴴ} U from the upper triangle, 'L' for A = L L{ᵀ|ᴴ} from the lower.
 * @param n - Order of A.
 * @param kd - Number of diagonals on each side of the main one.
 * @param ab - [inout triangleBand(uplo, n, kd)] That triangle in band storage: the diagonal is row kd + 1 for 'U', row
 *   1 for 'L'. On exit the factor.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if the leading minor of order i is not positive.
 * @routines dpbtrf zpbtrf dpbtf2 zpbtf2
 * @category Band and tridiagonal systems
 */
export function pbtrf(call: Call, uplo: string, n: number, kd: number, ab: FieldArray, ldab: number): number {
  const triangle = checkTriangleShape(call, 1, uplo, n, kd);
  call.leading(5, 'ldab', ldab, kd + 1);
  if (!call.proceed()) return call.info;
  const band = call.matrix('ab', ab, kd + 1, n, ldab, 'inout');
  return call.run(choleskyOrder(kd), () => factorBandCholesky(triangle, n, kd, band));
}

/**
 * Solves A X = B with the Cholesky factor of a band matrix from {dpbtrf|zpbtrf}.
 *
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param kd - Number of diagonals on each side of the main one.
 * @param nrhs - Columns of B.
 * @param ab - [in triangleBand(uplo, n, kd)] The factor.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dpbtrs zpbtrs
 * @category Band and tridiagonal systems
 */
export function pbtrs(
  call: Call,
  uplo: string,
  n: number,
  kd: number,
  nrhs: number,
  ab: FieldArray,
  ldab: number,
  b: FieldArray,
  ldb: number,
): number {
  return checkedSolve(call, false, uplo, n, kd, nrhs, ab, ldab, b, ldb);
}

/**
 * Solves A X = B for a {symmetric|Hermitian} positive definite band matrix, by Cholesky factorization.
 *
 * @param uplo - 'U' for A = U{ᵀ|ᴴ} U from the upper triangle, 'L' for A = L L{ᵀ|ᴴ} from the lower.
 * @param n - Order of A.
 * @param kd - Number of diagonals on each side of the main one.
 * @param nrhs - Columns of B.
 * @param ab - [inout triangleBand(uplo, n, kd)] That triangle in band storage: the diagonal is row kd + 1 for 'U', row
 *   1 for 'L'. On exit the factor.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if the leading minor of order i is not positive, and B is then
 *   unchanged.
 * @routines dpbsv zpbsv
 * @category Band and tridiagonal systems
 */
export function pbsv(
  call: Call,
  uplo: string,
  n: number,
  kd: number,
  nrhs: number,
  ab: FieldArray,
  ldab: number,
  b: FieldArray,
  ldb: number,
): number {
  return checkedSolve(call, true, uplo, n, kd, nrhs, ab, ldab, b, ldb);
}

/**
 * Estimates the reciprocal condition number 1 / (‖A‖₁ ‖A⁻¹‖₁) of a band matrix from the factor of {dpbtrf|zpbtrf}.
 *
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param kd - Number of diagonals on each side of the main one.
 * @param ab - [in triangleBand(uplo, n, kd)] The factor.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @param anorm - [real] The 1-norm of A before it was factored.
 * @param rcond - [out] Receives the estimate in element 0.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dpbcon zpbcon
 * @category Band and tridiagonal systems
 */
export function pbcon(
  call: Call,
  uplo: string,
  n: number,
  kd: number,
  ab: FieldArray,
  ldab: number,
  anorm: number,
  rcond: Float64Array,
  work: ArrayArgument,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
): number {
  const triangle = checkTriangleShape(call, 1, uplo, n, kd);
  call.leading(5, 'ldab', ldab, kd + 1);
  call.require(6, !(anorm < 0));
  if (!call.proceed()) return call.info;
  const size = call.real('anorm', anorm);
  const band = call.matrix('ab', ab, kd + 1, n, ldab, 'in');
  call.array('rcond', rcond, 1);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(0, () => {
    rcond[0] = bandCholesky(triangle, n, kd, band).condition(size);
  });
}
