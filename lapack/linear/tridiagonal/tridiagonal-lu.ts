/** Gaussian elimination with partial pivoting on a tridiagonal matrix. */
import { imaginarySign, type Trans } from '../../../blas/core/options';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { reciprocalCondition } from '../expert/condition';
import { complexSteps } from './complex-steps';
import type { EliminationSteps, Tridiagonal, TridiagonalLu } from './matrices';
import { realSteps } from './real-steps';

const stepsFor = (a: Tridiagonal): EliminationSteps => (a.diagonal.width === REAL ? realSteps : complexSteps);

/** Overwrites the matrix with its factors. Returns the 1-based position of the first zero pivot, or 0. */
export function factorTridiagonal(lu: TridiagonalLu): number {
  const { n, pivots } = lu;
  if (n === 0) return 0;
  pivots[n - 1] = n;
  return stepsFor(lu).eliminate(lu, lu.second, pivots, 0, null);
}

/**
 * Solves A X = B without keeping the multipliers, whose place the second superdiagonal of U takes. Stops at the first zero
 * pivot and returns its 1-based position, or 0.
 */
export function solveDestructively(a: Tridiagonal, nrhs: number, b: Matrix): number {
  if (a.n === 0) return 0;
  const steps = stepsFor(a);
  const info = steps.eliminate(a, a.below, null, nrhs, b);
  for (let j = 0; j < nrhs && info === 0; j++) steps.solveUpper(a, a.below, b.column(0, j));
  return info;
}

/** Overwrites x with op(A)⁻¹ x. */
export function solveTridiagonal(lu: TridiagonalLu, trans: Trans, x: Vector): void {
  if (lu.n === 0) return;
  const steps = stepsFor(lu);
  if (trans === 'N') {
    steps.solveLower(lu, x);
    steps.solveUpper(lu, lu.second, x);
  } else {
    steps.solveUpperTransposed(lu, x, imaginarySign(trans));
    steps.solveLowerTransposed(lu, x, imaginarySign(trans));
  }
}

/**
 * Estimates the reciprocal condition number from the factors and the 1-norm or the ∞-norm of A. A zero pivot gives a
 * solution that is not finite, and so 0.
 */
export function tridiagonalCondition(lu: TridiagonalLu, oneNorm: boolean, norm: number): number {
  return reciprocalCondition(lu.n, lu.diagonal.width, norm, (x, adjoint) =>
    solveTridiagonal(lu, adjoint === oneNorm ? 'C' : 'N', x),
  );
}
