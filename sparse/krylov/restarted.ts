import { mul } from '../../lib/scalar';
import { computeResidual, type LinearMap } from '../linear-map';
import { addMultiple, divide, norm2, projectOut } from '../vectors';
import { HessenbergLeastSquares } from './least-squares';

/** 0: converged. 1: `maxit` steps were not enough. 2: NaN or Inf arose. 3: the residual stopped falling. */
export type SolverFlag = 0 | 1 | 2 | 3;

/** A cycle that gains less than this share of the residual has stagnated. */
const LEAST_GAIN = 1e-8;

export interface CycleSettings {
  complex: boolean;
  restart: number;
  /** A solve gives up once this many steps have not gained a digit. By default it never does. */
  patience?: number;
  onIteration?: (iteration: number, relativeResidual: number) => void;
}

export interface Iteration {
  /** The best solution found. */
  x: Float64Array;
  /** 0: converged. 1: `maxit` steps were not enough. 2: NaN or Inf arose. 3: the residual stopped falling. */
  flag: SolverFlag;
  /** The steps in all cycles together. */
  iterations: number;
  /** The true ‖b − A x‖₂/‖b‖₂. */
  residual: number;
  /** The estimate of `residual` after each step. */
  history: number[];
}

/**
 * Restarted GMRES with right preconditioning and modified Gram-Schmidt. It keeps the preconditioned directions, as
 * flexible GMRES must, also for a fixed preconditioner: recomputing them loses accuracy when M is ill-conditioned.
 */
export class RestartedGmres {
  private readonly basis: Float64Array[] = [];
  private readonly directions: Float64Array[] = [];

  /** `precondition(c)` is the preconditioner of cycle c = 0, 1, … */
  constructor(
    private readonly problem: CycleSettings,
    private readonly multiply: LinearMap,
    private readonly precondition: (cycle: number) => LinearMap,
  ) {}

  /** Solves A x = b from `x0`, or from zero, until the true relative residual is at most `rtol`. */
  solve(b: Float64Array, x0: Float64Array | null, rtol: number, maxit: number): Iteration {
    const history: number[] = [];
    const scale = norm2(b);
    let x = new Float64Array(b.length);
    const finish = (flag: SolverFlag, residual: number): Iteration => {
      return { x, flag, iterations: history.length, residual, history };
    };
    if (scale === 0) return finish(0, 0);
    const r = (this.basis[0] ??= new Float64Array(b.length));
    r.set(b);
    if (x0) {
      x.set(x0);
      computeResidual(r, this.multiply, x, b);
    }
    let residual = norm2(r) / scale;
    for (let cycle = 0; !(residual <= rtol); cycle++) {
      if (!Number.isFinite(residual)) return finish(2, residual);
      if (history.length >= maxit) return finish(1, residual);
      const next = x.slice();
      const healthy = this.runCycle(next, this.precondition(cycle), scale, rtol, maxit, history);
      computeResidual(r, this.multiply, next, b);
      const previous = residual;
      const reached = norm2(r) / scale;
      if (reached < previous) [x, residual] = [next, reached];
      if (residual <= rtol) break;
      if (!healthy || Number.isNaN(reached)) return finish(2, residual);
      const stalled = reached > (1 - LEAST_GAIN) * previous || this.isOutOfPatience(history);
      if (stalled) return finish(history.length >= maxit ? 1 : 3, residual);
    }
    return finish(0, residual);
  }

  private isOutOfPatience(history: readonly number[]): boolean {
    const { patience = Infinity } = this.problem;
    const last = history.length - 1;
    return last >= patience && history[last] > history[last - patience] / 10;
  }

  /** Improves `x`, whose residual is in `basis[0]`, by one cycle. Returns false if NaN or Inf cut it short. */
  private runCycle(
    x: Float64Array,
    solve: LinearMap,
    scale: number,
    rtol: number,
    maxit: number,
    history: number[],
  ): boolean {
    const { basis, directions } = this;
    const { complex, restart, onIteration } = this.problem;
    let norm = norm2(basis[0]);
    const small = new HessenbergLeastSquares(norm / scale);
    for (let k = 0; k < restart && history.length < maxit; k++) {
      divide(basis[k], norm);
      const w = (basis[k + 1] ??= new Float64Array(x.length));
      solve(basis[k], (directions[k] ??= new Float64Array(x.length)));
      this.multiply(directions[k], w);
      const column = basis.slice(0, k + 1).map((v) => projectOut(w, v, complex));
      norm = norm2(w);
      if (!Number.isFinite(norm)) break;
      const independent = small.append(column, norm);
      history.push(small.residualNorm);
      onIteration?.(history.length, small.residualNorm);
      if (!independent || small.residualNorm <= rtol || this.isOutOfPatience(history)) break;
    }
    small.solve().forEach((y, k) => addMultiple(x, mul(scale, y), directions[k]));
    return Number.isFinite(norm);
  }
}
