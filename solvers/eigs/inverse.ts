import { EPSILON } from '../../sparse/entries';
import { RestartedGmres } from '../../sparse/krylov/restarted';
import { computeResidual, type LinearMap } from '../../sparse/linear-map';
import { divideRows, norm2 } from '../../sparse/vectors';
import { completeFactorsOf, type Preconditioner, preconditionersOf } from '../preconditioners';
import { prepareProblem, type Problem, type SolverOptions } from '../problem';
import type { Given } from './pencil';

/** A preconditioner is given up if it gains no digit in this many steps. */
const PATIENCE = 30;
/** Without one, GMRES needs long cycles. */
const PLAIN_RESTART = 200;
const MOST_STEPS = 5000;
/** The backward error that a solve aims at, and the largest that rounding explains. */
const [ATTAINABLE, ROUNDING] = [4 * EPSILON, 100 * EPSILON];

/** How good a solution is, with each row divided by its weight. */
export interface Quality {
  /** ‖b − A x‖/‖b‖, which is large if A is singular to working precision. */
  residual: number;
  /** Whether the residual meets the tolerance, or is all rounding. */
  isStable: boolean;
}

/**
 * Solves with a matrix by its factors, and by GMRES where they do not suffice. It strengthens them whenever a solve
 * stalls. Each row is divided by its weight, so that huge rows neither hide the others nor stall the solve.
 */
export class Inverse {
  /** The preconditioner in use. */
  preconditioner: Preconditioner;
  private readonly problem: Problem;
  private readonly stronger: Generator<Preconditioner, void>;
  private readonly multiply: LinearMap;
  private gmres: RestartedGmres;

  /** @param complete - Whether to factor without dropping. */
  constructor(
    a: Given,
    private readonly weights: Float64Array,
    private readonly rtol: number,
    options: SolverOptions,
    private readonly complete: boolean,
  ) {
    this.problem = prepareProblem('eigs', a, null, options);
    const multiply = this.problem.multiply(false);
    this.multiply = (x, y) => (multiply(x, y), divideRows(y, weights));
    this.stronger = (complete ? completeFactorsOf : preconditionersOf)(this.problem);
    this.preconditioner = this.stronger.next().value!;
    this.gmres = this.solverWith(this.preconditioner);
  }

  readonly solve = (b: Float64Array, x: Float64Array): Quality => {
    let best = this.attempt(this.preconditioner, this.gmres, b);
    while (!best.isStable) {
      const { value: next } = this.stronger.next();
      if (!next) break;
      const gmres = this.solverWith(next);
      const attempt = this.attempt(next, gmres, b);
      if (attempt.isStable || attempt.residual < best.residual) {
        [best, this.preconditioner, this.gmres] = [attempt, next, gmres];
      }
    }
    x.set(best.x);
    return best;
  };

  private attempt(
    { solve, invert }: Preconditioner,
    gmres: RestartedGmres,
    given: Float64Array,
  ): Quality & { x: Float64Array } {
    const { rtol } = this;
    const [b, r, guess] = [given.slice(), new Float64Array(given.length), new Float64Array(given.length)];
    divideRows(b, this.weights);
    const size = norm2(b) || 1;
    const goal = (x: Float64Array, backwardError: number): number => rtol + backwardError * (1 + norm2(x) / size);
    if (invert) solve(given, guess);
    computeResidual(r, this.multiply, guess, b);
    const first = norm2(r) / size;
    if (first <= goal(guess, ATTAINABLE) && first < Infinity) return { x: guess, residual: first, isStable: true };
    // A good guess tells the size of x, and with it the residual that rounding allows.
    const isGood = first < (this.complete ? Infinity : 1);
    const { x, residual } = gmres.solve(b, isGood ? guess : null, isGood ? goal(guess, ATTAINABLE) : rtol, MOST_STEPS);
    return { x, residual, isStable: residual <= goal(x, ROUNDING) };
  }

  private solverWith({ solve, invert }: Preconditioner): RestartedGmres {
    const { complex, restart, toFactor } = this.problem;
    const settings = { complex, restart: invert ? restart : PLAIN_RESTART, patience: toFactor ? PATIENCE : Infinity };
    const reciprocals = this.weights.map((weight) => 1 / weight);
    const unweighted = new Float64Array((complex ? 2 : 1) * reciprocals.length);
    const precondition: LinearMap = (r, x) => {
      unweighted.set(r);
      if (invert) divideRows(unweighted, reciprocals);
      solve(unweighted, x);
    };
    return new RestartedGmres(settings, this.multiply, () => precondition);
  }
}
