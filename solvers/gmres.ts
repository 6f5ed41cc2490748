import { Refinement } from '../hif/apply/refinement';
import type { CsrMatrix } from '../sparse/csr';
import type { Iteration } from '../sparse/krylov/restarted';
import type { LinearOperator } from '../sparse/operator';
import { checkedVector } from '../sparse/vectors';
import { Attempts, plainSolves, type Attempt, type Schedule } from './attempts';
import { preconditionersOf, type Preconditioner, type PreconditionerSummary } from './preconditioners';
import { checkErrorTolerance, checkTolerance, prepareProblem, timed, type SolverOptions } from './problem';

/** Options of `gmres` and `fgmres`. */
export interface GmresOptions extends SolverOptions {
  /** The first guess. Default 0. */
  x0?: ArrayLike<number>;
  /** The relative residual to reach. Default 1e-6. */
  rtol?: number;
  /** The `errorEstimate` to reach as well. By default it is only reported. */
  etol?: number;
}

/** The result of `gmres` and `fgmres`. `flag` is 0 only if `residual` meets `rtol`, and `errorEstimate` any `etol`. */
export interface GmresResult extends Iteration {
  /**
   * ‖M⁻¹ (b − A x)‖₂/‖x‖₂, which is the relative error of x as far as M is A. Unlike the residual, it does not depend on
   * how the rows are scaled. NaN without a preconditioner.
   */
  errorEstimate: number;
  /** The HIF that gave x, if the solver built it; otherwise null. */
  preconditioner: PreconditionerSummary | null;
  /** In seconds. */
  times: { factor: number; solve: number };
}

/** While a stronger M can be had, one that gains no digit in this many steps is given up. */
const PATIENCE = 30;
const MAX_REFINEMENT_STEPS = 32;
/** Refinement that multiplies the residual by more than 10 is diverging. */
const REFINEMENT_BOUNDS = [0, 10] as const;

const doublingRefinement: Schedule = (multiply, solve, length) => {
  const refinement = new Refinement(length);
  return (cycle) => (v, z) => {
    const steps = Math.min(2 ** cycle, MAX_REFINEMENT_STEPS);
    if (refinement.run(multiply, solve, v, z, steps, REFINEMENT_BOUNDS) === 1) solve(v, z);
  };
};

/**
 * Tries the solver's own preconditioners until one meets the tolerances. Each starts from `x0`, since a poor M leaves
 * errors in x that are too large to cancel. If all stall, the best gets the steps that are left.
 */
function solveByStrengthening(
  attempts: Attempts,
  first: Preconditioner,
  stronger: () => Preconditioner | void,
  x0: Float64Array | null,
): Attempt {
  let best = attempts.run(first, x0, PATIENCE);
  while (best.flag !== 0 && attempts.stepsLeft > 0 && !attempts.isAtFloor(best)) {
    const preconditioner = stronger();
    if (!preconditioner) return attempts.run(best.preconditioner, best.x, Infinity);
    const next = attempts.run(preconditioner, x0, PATIENCE);
    if (attempts.improves(next, best)) best = next;
  }
  return best.flag === 3 && attempts.stepsLeft === 0 ? { ...best, flag: 1 } : best;
}

function solveSystem(
  who: string,
  A: CsrMatrix | LinearOperator,
  b: ArrayLike<number>,
  { x0, rtol = 1e-6, etol, ...options }: GmresOptions,
  schedule: Schedule,
): GmresResult {
  checkTolerance(who, 'rtol', rtol);
  const problem = prepareProblem(who, A, b, options);
  checkErrorTolerance(problem, etol);
  const rhs = checkedVector(who, 'b', b, problem.n, problem.complex);
  const guess = x0 ? checkedVector(who, 'x0', x0, problem.n, problem.complex) : null;
  const attempts = new Attempts(problem, rhs, rtol, etol, schedule);
  const preconditioners = preconditionersOf(problem);
  let factor = 0;
  const next = (): Preconditioner | void => {
    const [{ value }, seconds] = timed(() => preconditioners.next());
    factor += seconds;
    return value;
  };
  const [{ x, flag, residual, errorEstimate, preconditioner }, seconds] = timed(() => {
    const first = next() as Preconditioner;
    return problem.toFactor ? solveByStrengthening(attempts, first, next, guess) : attempts.run(first, guess, Infinity);
  });
  const { history } = attempts;
  const times = { factor, solve: seconds - factor };
  const iterations = history.length;
  return { x, flag, iterations, residual, errorEstimate, history, preconditioner: preconditioner.summary, times };
}

/**
 * Solves A x = b by restarted GMRES, preconditioned on the right. Without `options.M` it factors A first, and
 * again more accurately if the iteration stalls.
 *
 * @param A - a square sparse matrix or an operator
 * @param b - the right-hand side, interleaved if A is complex
 */
export function gmres(A: CsrMatrix | LinearOperator, b: ArrayLike<number>, options: GmresOptions = {}): GmresResult {
  return solveSystem('gmres', A, b, options, plainSolves);
}

/**
 * Solves A x = b by flexible GMRES. The preconditioner of cycle c = 0, 1, … is 2^c steps of iterative refinement with
 * M (at most 32), so each restart works harder than the last. `options.M` may also vary from call to call.
 *
 * @param A - a square sparse matrix or an operator
 * @param b - the right-hand side, interleaved if A is complex
 */
export function fgmres(A: CsrMatrix | LinearOperator, b: ArrayLike<number>, options: GmresOptions = {}): GmresResult {
  return solveSystem('fgmres', A, b, options, doublingRefinement);
}
