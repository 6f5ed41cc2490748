import type { Diag, Trans, Uplo } from '../../../blas/core/options';
import { triangleStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { scratchVector } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { checkEstimatorWorkspaces } from '../expert/arguments';
import { conditionOptions } from './arguments';
import { triangularCondition } from './estimates';
import { solveTriangularScaled } from './latrs';
import { offDiagonalNorms } from './scaled-solver';

/** Overwrites x with scale op(A)⁻¹ x, and returns the scale that avoids overflow. */
export type GuardedSolver = (trans: Trans, x: Vector) => number;

/** Prepares for many solves with one triangular matrix. */
export function guardedSolver(uplo: Uplo, diag: Diag, n: number, a: Matrix): GuardedSolver {
  const norms = scratchVector(n, REAL);
  offDiagonalNorms(triangleStorage(uplo, n, a), norms);
  return (trans, x) => solveTriangularScaled(uplo, trans, diag, true, n, a, x, norms);
}

/** Estimates the reciprocal condition number of a triangular matrix in full storage. */
export function guardedCondition(oneNorm: boolean, uplo: Uplo, diag: Diag, n: number, a: Matrix): number {
  return triangularCondition(oneNorm, diag, triangleStorage(uplo, n, a), guardedSolver(uplo, diag, n, a));
}

/**
 * Estimates the reciprocal condition number 1 / (‖A‖ ‖A⁻¹‖) of a {real|complex} triangular matrix.
 *
 * @param norm - '1' or 'O' for the 1-norm, 'I' for the ∞-norm.
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param n - Order of A.
 * @param a - [in triangle(uplo, n, diag)] A.
 * @param lda - Leading dimension of `a`.
 * @param rcond - [out] Receives the estimate; 0 if A is singular or the condition number would overflow.
 * @param work - [work {3 * n|2 * n}] Workspace of length {3n|2n}, or null.
 * @param iwork - (real) [work n] Workspace of length n, or null.
 * @param rwork - (complex) [work n] Workspace of length n, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtrcon ztrcon
 * @category Condition numbers
 */
export function trcon(
  call: Call,
  norm: string,
  uplo: string,
  diag: string,
  n: number,
  a: FieldArray,
  lda: number,
  rcond: Float64Array,
  work: ArrayArgument,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
): number {
  const [oneNorm, triangle, diagonal] = conditionOptions(call, norm, uplo, diag, n);
  call.leading(6, 'lda', lda, n);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'in');
  call.array('rcond', rcond, 1);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(n / 4, () => {
    rcond[0] = guardedCondition(oneNorm, triangle, diagonal, n, matrix);
  });
}
