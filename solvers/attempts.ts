import { EPSILON, modulus } from '../sparse/entries';
import { RestartedGmres, type Iteration, type SolverFlag } from '../sparse/krylov/restarted';
import { computeResidual, type LinearMap } from '../sparse/linear-map';
import { addMultiple, norm2 } from '../sparse/vectors';
import type { Preconditioner } from './preconditioners';
import type { Problem } from './problem';

/** Turns the plain solve with M into the preconditioner of each cycle. */
export type Schedule = (multiply: LinearMap, solve: LinearMap, length: number) => (cycle: number) => LinearMap;

/** The same solve in every cycle. */
export const plainSolves: Schedule = (_, solve) => () => solve;

/** A solution, and what is known of it. */
export interface Attempt {
  x: Float64Array;
  /** Why the iteration ended. */
  flag: SolverFlag;
  /** ‖b − A x‖/‖b‖. */
  residual: number;
  /** ‖M⁻¹ (b − A x)‖. Solutions are compared by this, since dividing by ‖x‖ would reward one that has blown up. */
  error: number;
  /** `error`/‖x‖. */
  errorEstimate: number;
  preconditioner: Preconditioner;
}

/** No single correction is asked to gain more than this, which rounding could deny it. */
const GAIN_PER_CORRECTION = 1e-7;
/** An x with a smaller estimated error owes neither its size nor its residual to a poor M. */
const SOUND = 1e-6;

/** Attempts at one system, which share its tolerances, its allowance of steps and its history. */
export class Attempts {
  readonly history: number[] = [];
  private readonly multiply: LinearMap;
  private readonly scale: number;
  private readonly r: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly b: Float64Array,
    private readonly rtol: number,
    private readonly etol: number | undefined,
    private readonly schedule: Schedule,
    /** Removes a null space from a solution or its error, in place. */
    private readonly deflate?: (x: Float64Array) => void,
  ) {
    this.multiply = problem.multiply(false);
    this.scale = norm2(b) || 1;
    this.r = new Float64Array(b.length);
  }

  get stepsLeft(): number {
    return this.problem.maxit - this.history.length;
  }

  meetsTolerances({ residual, errorEstimate }: Attempt): boolean {
    return residual <= this.rtol && (this.etol === undefined || errorEstimate <= this.etol);
  }

  /** Solves from `x0` until the residual is small, and then corrects x until its estimated error is. */
  run(preconditioner: Preconditioner, x0: Float64Array | null, patience: number): Attempt {
    const { rtol, etol, r } = this;
    const iterate = this.iterator(preconditioner, patience);
    const first = iterate(this.b, x0, rtol);
    let best = this.assess(first.x, first.flag, preconditioner);
    while (etol !== undefined && best.flag === 0 && best.residual <= rtol && !this.meetsTolerances(best)) {
      const gain = Math.max(GAIN_PER_CORRECTION, (0.1 * etol) / best.errorEstimate);
      const { x } = iterate(r, null, gain);
      addMultiple(x, 1, best.x);
      const corrected = this.assess(x, 0, preconditioner);
      best = this.improves(corrected, best) ? corrected : { ...best, flag: this.stepsLeft > 0 ? 3 : 1 };
    }
    return best;
  }

  /** Whether `next` is worth having in place of `best`. */
  improves(next: Attempt, best: Attempt): boolean {
    if (best.residual <= this.rtol) {
      return this.meetsTolerances(next) || (next.residual <= this.rtol && next.error < best.error / 2);
    }
    // Where there is no solution, a strong M makes x so large that rounding alone may cancel the residual.
    if (this.noise(next.x) > Math.max(best.residual / 4, 4 * this.noise(best.x))) return false;
    return next.residual <= Math.max(this.rtol, best.residual / 2);
  }

  /** Whether only rounding keeps the residual up, so that no M could lower it. */
  isAtFloor({ x, residual, errorEstimate }: Attempt): boolean {
    return errorEstimate <= Math.min(SOUND, this.etol ?? SOUND) && residual <= this.noise(x);
  }

  /** GMRES with one preconditioner, whose steps go into the history relative to b, whatever it is solving for. */
  private iterator(
    { solve }: Preconditioner,
    patience: number,
  ): (rhs: Float64Array, x0: Float64Array | null, rtol: number) => Iteration {
    const { problem, multiply, history } = this;
    let share = 1;
    const onIteration = (_: number, residual: number): void => {
      history.push(share * residual);
      problem.onIteration?.(history.length, share * residual);
    };
    const precondition = this.schedule(multiply, solve, this.b.length);
    const solver = new RestartedGmres({ ...problem, onIteration, patience }, multiply, precondition);
    return (rhs, x0, rtol) => {
      share = norm2(rhs) / this.scale;
      return solver.solve(rhs, x0, rtol, this.stepsLeft);
    };
  }

  /** Leaves the residual of `x` in `r`. */
  private assess(x: Float64Array, flag: SolverFlag, preconditioner: Preconditioner): Attempt {
    const { r } = this;
    this.deflate?.(x);
    if (norm2(x) === 0) r.set(this.b);
    else computeResidual(r, this.multiply, x, this.b);
    const correction = new Float64Array(r.length);
    preconditioner.invert?.(r, correction);
    this.deflate?.(correction);
    const error = preconditioner.invert ? norm2(correction) : NaN;
    const errorEstimate = error === 0 ? 0 : error / norm2(x);
    return { x, flag, residual: norm2(r) / this.scale, error, errorEstimate, preconditioner };
  }

  /** ε ‖ |A| |x| ‖/‖b‖, the size of the rounding errors in a residual. */
  private noise(x: Float64Array): number {
    const { n, complex, toFactor } = this.problem;
    if (!toFactor) return 0;
    const { indptr, indices, data } = toFactor.matrix;
    const sums = new Float64Array(n);
    for (let i = 0; i < n; i++) {
      for (let k = indptr[i]; k < indptr[i + 1]; k++) {
        sums[i] += modulus(data, k, Boolean(toFactor.matrix.complex)) * modulus(x, indices[k], complex);
      }
    }
    return (EPSILON * norm2(sums)) / this.scale;
  }
}
