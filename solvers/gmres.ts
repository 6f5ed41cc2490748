import type { LinearMap } from '../sparse/linear-map';
import { Refinement } from '../hif/apply/refinement';
import { checkedVector } from '../sparse/vectors';
import type { LinearOperator } from '../sparse/operator';
import type { CsrMatrix } from '../sparse/csr';
import { checkTolerance, prepareProblem, timed, type SolverOptions } from './problem';
import { RestartedGmres, type Iteration } from '../sparse/krylov/restarted';

/** Options of `gmres` and `fgmres`. */
export interface GmresOptions extends SolverOptions {
  /** The first guess. Default 0. */
  x0?: ArrayLike<number>;
  /** The relative residual to reach. Default 1e-6. */
  rtol?: number;
}

/** The result of `gmres` and `fgmres`. `flag` is 0 only if `residual` is at most `rtol`. */
export interface GmresResult extends Iteration {
  /** In seconds. */
  times: { factor: number; solve: number };
}

/** Turns the plain solve with M into the preconditioner of each cycle. */
type Schedule = (multiply: LinearMap, solve: LinearMap, length: number) => (cycle: number) => LinearMap;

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

function solveSystem(
  who: string,
  A: CsrMatrix | LinearOperator,
  b: ArrayLike<number>,
  { x0, rtol = 1e-6, ...options }: GmresOptions,
  schedule: Schedule,
): GmresResult {
  checkTolerance(who, 'rtol', rtol);
  const problem = prepareProblem(who, A, b, options);
  const rhs = checkedVector(who, 'b', b, problem.n, problem.complex);
  const guess = x0 ? checkedVector(who, 'x0', x0, problem.n, problem.complex) : null;
  const multiply = problem.multiply(false);
  const [precondition, factor] = timed(() => problem.preconditioner()(false));
  const solver = new RestartedGmres(problem, multiply, schedule(multiply, precondition, rhs.length));
  const [result, solve] = timed(() => solver.solve(rhs, guess, rtol, problem.maxit));
  return { ...result, times: { factor, solve } };
}

/**
 * Solves A x = b by restarted GMRES, preconditioned on the right. Without `options.M` it factors A first.
 *
 * @param A - a square sparse matrix or an operator
 * @param b - the right-hand side, interleaved if A is complex
 */
export function gmres(A: CsrMatrix | LinearOperator, b: ArrayLike<number>, options: GmresOptions = {}): GmresResult {
  return solveSystem('gmres', A, b, options, (_, solve) => () => solve);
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
