/** The expert driver: factor, estimate the condition, solve, refine and bound the errors, for any kind of matrix. */
import type { Trans } from '../../../blas/core/options';
import { EPS } from '../../../lib/precision/machine';
import { copyMatrix } from '../../auxiliary/lacpy';
import { type FactoredMatrix, refine, type Solutions } from './refinement';
import { scaleRows, type Scaling } from './scaling';

/** FACT: factor A, equilibrate and factor it, or take the caller's factors. */
export type Task = 'N' | 'E' | 'F';

/** What a kind of matrix contributes to the driver. */
export interface ExpertSystem {
  /** Is not used before `factor` has succeeded. */
  readonly matrix: FactoredMatrix;
  /** Factors the matrix, unless the caller has, and returns the factorization's INFO. */
  factor(): number;
  /** The reciprocal condition number of op(A). */
  condition(): number;
  /** The factors by which the rows and the columns of op(A) have been multiplied, if they have. */
  readonly equations?: Scaling;
  readonly unknowns?: Scaling;
}

/**
 * Solves op(A) X = B. B is left scaled like the equations, and X solves the unscaled system. Returns the
 * factorization's INFO if that fails, n + 1 if A is singular to working precision, and otherwise 0.
 */
export function solveWithBounds(system: ExpertSystem, trans: Trans, solutions: Solutions, rcond: Float64Array): number {
  const { matrix, equations, unknowns } = system;
  const { nrhs, b, x, ferr } = solutions;
  const { n } = matrix;
  if (equations) scaleRows(n, nrhs, equations.factors, b);
  const info = system.factor();
  rcond[0] = info > 0 ? 0 : system.condition();
  if (info > 0) return info;
  copyMatrix(n, nrhs, b, x);
  matrix.solve(trans, nrhs, x);
  refine(matrix, trans, solutions);
  if (unknowns) {
    scaleRows(n, nrhs, unknowns.factors, x);
    for (let j = 0; j < nrhs; j++) ferr[j] /= unknowns.ratio;
  }
  return rcond[0] < EPS ? n + 1 : 0;
}
