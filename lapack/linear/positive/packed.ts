/** The Cholesky routines for packed storage, which for O(n³) work take a copy in full storage. */
import { packedStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkEstimatorWorkspaces } from '../expert/arguments';
import { packedOptions } from '../storage/arguments';
import { checkedPacked, checkedPackedEntries, expanded, updateExpanded } from '../storage/layouts';
import { packedSolveOrder } from '../triangular/tptrs';
import { packedCholesky } from './factors';
import { choleskyCondition } from './pocon';
import { factorCholesky } from './potrf';
import { invertCholesky } from './potri';
import { solvePositive } from './potrs';

/**
 * Computes the Cholesky factorization of a {symmetric|Hermitian} positive definite matrix in packed storage.
 *
 * @param uplo - 'U' for A = U{ᵀ|ᴴ} U from the upper triangle, 'L' for A = L L{ᵀ|ᴴ} from the lower.
 * @param n - Order of A.
 * @param ap - [inout packed(uplo, n)] That triangle of A, packed by columns; on exit the factor.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if the leading minor of order i is not positive.
 * @routines dpptrf zpptrf
 * @category Positive definite systems
 */
export function pptrf(call: Call, uplo: string, n: number, ap: FieldArray): number {
  const triangle = packedOptions(call, uplo, n);
  if (!call.proceed()) return call.info;
  const packed = checkedPacked(call, triangle, n, ap, 'inout');
  return call.run(n, () => updateExpanded(packed, (a) => factorCholesky(triangle, n, a)));
}

/**
 * Solves A X = B with the packed Cholesky factor of {dpptrf|zpptrf}.
 *
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - [in packed(uplo, n)] The factor.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dpptrs zpptrs
 * @category Positive definite systems
 */
export function pptrs(
  call: Call,
  uplo: string,
  n: number,
  nrhs: number,
  ap: FieldArray,
  b: FieldArray,
  ldb: number,
): number {
  const triangle = packedOptions(call, uplo, n);
  call.integer(3, 'nrhs', nrhs, 0);
  call.leading(6, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const packed = checkedPackedEntries(call, 'ap', n, ap, 'in');
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(packedSolveOrder(n, nrhs), () =>
    packedCholesky(packedStorage(triangle, n, packed)).solve(nrhs, sides),
  );
}

/**
 * Solves A X = B for a {symmetric|Hermitian} positive definite A in packed storage by Cholesky factorization.
 *
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - [inout packed(uplo, n)] That triangle of A, packed by columns; on exit its factor, as in {dpptrf|zpptrf}.
 * @param b - [inout matrix(n, nrhs)] B; on exit X, if INFO is 0.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if the leading minor of order i is not positive.
 * @routines dppsv zppsv
 * @category Positive definite systems
 */
export function ppsv(
  call: Call,
  uplo: string,
  n: number,
  nrhs: number,
  ap: FieldArray,
  b: FieldArray,
  ldb: number,
): number {
  const triangle = packedOptions(call, uplo, n);
  call.integer(3, 'nrhs', nrhs, 0);
  call.leading(6, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  const packed = checkedPacked(call, triangle, n, ap, 'inout');
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(n, () => updateExpanded(packed, (a) => solvePositive(triangle, n, nrhs, a, sides)));
}

/**
 * Computes the inverse of a positive definite matrix from the packed Cholesky factor of {dpptrf|zpptrf}.
 *
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param ap - [inout packed(uplo, n)] The factor; on exit that triangle of A⁻¹.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if entry (i, i) of the factor is zero.
 * @routines dpptri zpptri
 * @category Positive definite systems
 */
export function pptri(call: Call, uplo: string, n: number, ap: FieldArray): number {
  const triangle = packedOptions(call, uplo, n);
  if (!call.proceed()) return call.info;
  const packed = checkedPacked(call, triangle, n, ap, 'inout');
  return call.run(n, () => updateExpanded(packed, (factor) => invertCholesky(triangle, n, factor)));
}

/**
 * Estimates the reciprocal condition number 1 / (‖A‖₁ ‖A⁻¹‖₁) from the packed Cholesky factor of {dpptrf|zpptrf}.
 *
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param ap - [in packed(uplo, n)] The factor.
 * @param anorm - [real] The 1-norm of A before it was factored.
 * @param rcond - [out] Receives the estimate in element 0.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dppcon zppcon
 * @category Positive definite systems
 */
export function ppcon(
  call: Call,
  uplo: string,
  n: number,
  ap: FieldArray,
  anorm: number,
  rcond: Float64Array,
  work: ArrayArgument,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
): number {
  const triangle = packedOptions(call, uplo, n);
  call.require(4, !(anorm < 0));
  if (!call.proceed()) return call.info;
  const size = call.real('anorm', anorm);
  const packed = checkedPacked(call, triangle, n, ap, 'in');
  call.array('rcond', rcond, 1);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(n / 4, () => {
    rcond[0] = choleskyCondition(triangle, n, expanded(packed), size);
  });
}
