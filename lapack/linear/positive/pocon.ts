import type { Uplo } from '../../../blas/core/options';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import type { Matrix } from '../../../lib/precision/views';
import { checkEstimatorWorkspaces } from '../expert/arguments';
import { reciprocalCondition } from '../expert/condition';
import { triangleOptions } from '../storage/arguments';
import { guardedSolver } from '../triangular/trcon';

/** Estimates the reciprocal condition number from the Cholesky factor and the 1-norm of A. */
export function choleskyCondition(uplo: Uplo, n: number, factor: Matrix, norm: number): number {
  const solve = guardedSolver(uplo, 'N', n, factor);
  return reciprocalCondition(n, factor.width, norm, (x) =>
    uplo === 'U' ? solve('C', x) * solve('N', x) : solve('N', x) * solve('C', x),
  );
}

/**
 * Estimates the reciprocal condition number 1 / (‖A‖₁ ‖A⁻¹‖₁) from the Cholesky factor of {dpotrf|zpotrf}.
 *
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param a - [in triangle(uplo, n)] The factor.
 * @param lda - Leading dimension of `a`.
 * @param anorm - [real] The 1-norm of A before it was factored.
 * @param rcond - [out] Receives the estimate in element 0.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dpocon zpocon
 * @category Positive definite systems
 */
export function pocon(
  call: Call,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  anorm: number,
  rcond: Float64Array,
  work: ArrayArgument,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
): number {
  const triangle = triangleOptions(call, uplo, n, lda);
  call.require(5, !(anorm < 0));
  if (!call.proceed()) return call.info;
  const size = call.real('anorm', anorm);
  const factor = call.triangle('a', a, triangle, n, lda, 'in');
  call.array('rcond', rcond, 1);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(n / 4, () => {
    rcond[0] = choleskyCondition(triangle, n, factor, size);
  });
}
