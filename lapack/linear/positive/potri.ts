import type { Uplo } from '../../../blas/core/options';
import type { Call, FieldArray } from '../../../lib/precision/call';
import type { Matrix } from '../../../lib/precision/views';
import { triangleOptions } from '../storage/arguments';
import { multiplyByAdjoint } from '../triangular/lauum';
import { invertTriangular } from '../triangular/trtri';

/** Overwrites a Cholesky factor with that triangle of A⁻¹. Returns the position of the first zero pivot, or 0. */
export function invertCholesky(uplo: Uplo, n: number, factor: Matrix): number {
  const singularAt = invertTriangular(uplo, 'N', n, factor);
  if (singularAt === 0) multiplyByAdjoint(uplo, n, factor);
  return singularAt;
}

/**
 * Computes the inverse of a positive definite matrix from the Cholesky factor of {dpotrf|zpotrf}.
 *
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] The factor; on exit that triangle of A⁻¹.
 * @param lda - Leading dimension of `a`.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if entry (i, i) of the factor is zero.
 * @routines dpotri zpotri
 * @category Positive definite systems
 */
export function potri(call: Call, uplo: string, n: number, a: FieldArray, lda: number): number {
  const triangle = triangleOptions(call, uplo, n, lda);
  if (!call.proceed()) return call.info;
  const factor = call.triangle('a', a, triangle, n, lda, 'inout');
  return call.run(n, () => invertCholesky(triangle, n, factor));
}
