import type { Trans, Uplo } from '../../../blas/core/options';
import type { Call, FieldArray } from '../../../lib/precision/call';
import type { Matrix } from '../../../lib/precision/views';
import { systemOptions } from '../storage/arguments';
import { solveTriangular } from '../triangular/trtrs';
import { factorCholesky, factorOrder } from './potrf';

/** The two solves with a Cholesky factor that make one with A. */
export const choleskySteps = (uplo: Uplo): Trans[] => (uplo === 'U' ? ['C', 'N'] : ['N', 'C']);

/** Solves A X = B with the factor of `factorCholesky`; X overwrites B. */
export function solveCholesky(uplo: Uplo, n: number, nrhs: number, factor: Matrix, b: Matrix): void {
  for (const trans of choleskySteps(uplo)) solveTriangular(uplo, trans, 'N', n, nrhs, factor, b);
}

/** Factors A and, if that succeeds, solves A X = B. Returns the factorization's INFO. */
export function solvePositive(uplo: Uplo, n: number, nrhs: number, a: Matrix, b: Matrix): number {
  const info = factorCholesky(uplo, n, a);
  if (info === 0) solveCholesky(uplo, n, nrhs, a, b);
  return info;
}

/**
 * Solves A X = B with the Cholesky factor of {dpotrf|zpotrf}.
 *
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [in triangle(uplo, n)] The factor.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dpotrs zpotrs
 * @category Positive definite systems
 */
export function potrs(
  call: Call,
  uplo: string,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
): number {
  const triangle = systemOptions(call, uplo, n, nrhs, lda);
  call.leading(7, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const factor = call.triangle('a', a, triangle, n, lda, 'in');
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(Math.min(n, 4 * nrhs), () => solveCholesky(triangle, n, nrhs, factor, sides));
}

/**
 * Solves A X = B for a {symmetric|Hermitian} positive definite A by Cholesky factorization.
 *
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [inout triangle(uplo, n)] That triangle of A; on exit its factor, as in {dpotrf|zpotrf}.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(n, nrhs)] B; on exit X, if INFO is 0.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if the leading minor of order i is not positive.
 * @routines dposv zposv
 * @category Positive definite systems
 */
export function posv(
  call: Call,
  uplo: string,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
): number {
  const triangle = systemOptions(call, uplo, n, nrhs, lda);
  call.leading(7, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(Math.max(factorOrder(n), Math.min(n, nrhs)), () => solvePositive(triangle, n, nrhs, matrix, sides));
}
