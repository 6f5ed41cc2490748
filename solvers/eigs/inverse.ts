import { EPSILON } from '../../sparse/entries';
import { RestartedGmres } from '../../sparse/krylov/restarted';
import type { LinearMap } from '../../sparse/linear-map';
import { norm2 } from '../../sparse/vectors';
import { type Preconditioner, preconditionersOf } from '../preconditioners';
import { prepareProblem, type Problem, type SolverOptions } from '../problem';
import type { Given } from './pencil';

/** A preconditioner is given up if it gains no digit in this many steps. */
const PATIENCE = 30;
/** Without one, GMRES needs long cycles. */
const PLAIN_RESTART = 200;
const MOST_STEPS = 5000;
/** A backward error that only rounding explains. */
const ROUNDING = 100 * EPSILON;

/** Solves with a matrix by GMRES, and strengthens its HIF whenever a solve stalls. */
export class Inverse {
  /** The preconditioner in use. */
  preconditioner: Preconditioner;
  private readonly problem: Problem;
  private readonly stronger: Generator<Preconditioner, void>;
  private gmres: RestartedGmres;

  constructor(
    a: Given,
    private readonly norm: number,
    private readonly rtol: number,
    options: SolverOptions,
  ) {
    this.problem = prepareProblem('eigs', a, null, options);
    this.stronger = preconditionersOf(this.problem);
    this.preconditioner = this.stronger.next().value!;
    this.gmres = this.solverWith(this.preconditioner);
  }

  /** Returns the relative residual, which is large if the matrix is singular or the preconditioners fail. */
  readonly solve = (b: Float64Array, x: Float64Array): number => {
    let best = this.gmres.solve(b, null, this.rtol, MOST_STEPS);
    while (!(best.residual <= this.rtol + ROUNDING * (1 + (this.norm * norm2(best.x)) / norm2(b))) && best.flag !== 0) {
      const { value: next } = this.stronger.next();
      if (!next) break;
      const gmres = this.solverWith(next);
      const attempt = gmres.solve(b, null, this.rtol, MOST_STEPS);
      if (attempt.residual < best.residual) [best, this.preconditioner, this.gmres] = [attempt, next, gmres];
    }
    x.set(best.x);
    return best.residual;
  };

  private solverWith({ solve, invert }: Preconditioner): RestartedGmres {
    const { complex, restart, toFactor } = this.problem;
    const multiply: LinearMap = this.problem.multiply(false);
    const settings = { complex, restart: invert ? restart : PLAIN_RESTART, patience: toFactor ? PATIENCE : Infinity };
    return new RestartedGmres(settings, multiply, () => solve);
  }
}
