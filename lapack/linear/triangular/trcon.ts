import type { Diag, Trans, Uplo } from '../../../blas/core/options';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { scratchVector } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { largestModulus } from '../../auxiliary/lange';
import { checkEstimatorWorkspaces } from '../expert/arguments';
import { reciprocalCondition } from '../expert/condition';
import { solveTriangularScaled } from './latrs';
import { offDiagonalNorms } from './scaled-solver';

/** Overwrites x with scale op(A)⁻¹ x, and returns the scale that avoids overflow. */
export type GuardedSolver = (trans: Trans, x: Vector) => number;

/** Prepares for many solves with one triangular matrix. */
export function guardedSolver(uplo: Uplo, diag: Diag, n: number, a: Matrix): GuardedSolver {
  const norms = scratchVector(n, REAL);
  offDiagonalNorms(uplo, n, a, norms);
  return (trans, x) => solveTriangularScaled(uplo, trans, diag, true, n, a, x, norms);
}

/** The 1-norm or the ∞-norm of a triangular matrix. */
function triangularNorm(oneNorm: boolean, uplo: Uplo, diag: Diag, n: number, a: Matrix): number {
  const sums = scratchVector(n, REAL);
  for (let j = 0; j < n; j++) {
    for (let i = uplo === 'U' ? 0 : j, end = uplo === 'U' ? j + 1 : n; i < end; i++) {
      const line = oneNorm ? j : i;
      sums.set(line, sums.get(line) + (i === j && diag === 'U' ? 1 : a.abs(i, j)));
    }
  }
  return largestModulus(n, sums);
}

/**
 * Estimates the reciprocal condition number 1 / (‖A‖ ‖A⁻¹‖) of a {real|complex} triangular matrix.
 *
 * @param norm - '1' or 'O' for the 1-norm, 'I' for the ∞-norm.
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param n - Order of A.
 * @param a - A.
 * @param lda - Leading dimension of `a`.
 * @param rcond - Receives the estimate; 0 if A is singular or the condition number would overflow.
 * @param work - Workspace of length {3n|2n}, or null.
 * @param iwork - (real) Workspace of length n, or null.
 * @param rwork - (complex) Workspace of length n, or null.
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
  const oneNorm = call.option(1, 'norm', norm, ['1', 'O', 'I']) !== 'I';
  const triangle = call.option(2, 'uplo', uplo, ['U', 'L']);
  const diagonal = call.option(3, 'diag', diag, ['N', 'U']);
  call.integer(4, 'n', n, 0);
  call.leading(6, 'lda', lda, n);
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, n, n, lda, 'in');
  call.array('rcond', rcond, 1);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(n / 4, () => {
    // As in the reference, a matrix that holds NaN counts as singular.
    const size = triangularNorm(oneNorm, triangle, diagonal, n, matrix) || 0;
    const solve = guardedSolver(triangle, diagonal, n, matrix);
    rcond[0] = reciprocalCondition(n, call.width, size, (x, adjoint) => solve(adjoint === oneNorm ? 'C' : 'N', x));
  });
}
