import type { LinearMap } from '../sparse/linear-map';
import { addMultiple, divide, norm2, projectOut, uniformStream } from '../sparse/vectors';
import type { LinearOperator } from '../sparse/operator';
import { checkInteger } from '../hif/options';
import type { CsrMatrix } from '../sparse/csr';
import { matrixNorm1 } from '../sparse/transform';
import { modulus, widthOf } from '../sparse/entries';
import { checkTolerance, prepareProblem, type Problem, type SolverOptions } from './problem';
import { RestartedGmres } from '../sparse/krylov/restarted';

/** Options of `orthNull`. `maxit` holds for each vector. */
export interface OrthNullOptions extends SolverOptions {
  /** Finds the null space of Aᴴ. Default false. */
  leftNull?: boolean;
  /** A null vector has ‖A x‖₁ ≤ `rtol` ‖A‖₁ ‖x‖₁. Default 1e-12. */
  rtol?: number;
}

/** The result of `orthNull`. */
export interface OrthNullResult {
  /** Orthonormal null vectors: as many as were asked for, or fewer if no more were found. */
  basis: Float64Array[];
  /** The GMRES steps spent on each. */
  iterations: number[];
}

export const NULL_TOLERANCE = 1e-12;
/** No single solve is asked to gain more than this, which rounding could deny it. */
const GAIN_PER_SOLVE = 1e-7;
const NORM_PROBES = 3;

function norm1(x: Float64Array, complex: boolean): number {
  let sum = 0;
  for (let i = 0; i < x.length / widthOf(complex); i++) sum += modulus(x, i, complex);
  return sum;
}

/**
 * The search for null vectors of A, or of Aᴴ. For any x the system A y = A x is consistent, and x − y is a null vector
 * as accurate as the solve; so each vector is a random one, corrected in this way until it meets the tolerance.
 */
export class NullSpaceSearch {
  private readonly multiply: LinearMap;
  private readonly solver: RestartedGmres;
  private readonly image: Float64Array;
  private readonly norm: number;
  private readonly random = uniformStream(0);

  constructor(
    private readonly problem: Problem,
    precondition: LinearMap,
    adjoint: boolean,
    private readonly rtol: number,
  ) {
    this.multiply = problem.multiply(adjoint);
    this.solver = new RestartedGmres(problem, this.multiply, () => precondition);
    this.image = new Float64Array(widthOf(problem.complex) * problem.n);
    this.norm = problem.matrix ? matrixNorm1(problem.matrix, adjoint) : this.probeNorm();
  }

  isNullVector(x: Float64Array): boolean {
    return this.stretch(x) <= this.rtol * this.norm;
  }

  find(count: number): OrthNullResult {
    const result: OrthNullResult = { basis: [], iterations: [] };
    while (result.basis.length < count && this.addVector(result));
    return result;
  }

  private addVector({ basis, iterations }: OrthNullResult): boolean {
    const { complex, maxit } = this.problem;
    const target = this.rtol * this.norm;
    const x = this.randomVector();
    for (let steps = 0, previous = Infinity; ;) {
      // Twice, because what is left of x may be small beside its part along the basis.
      for (const v of [...basis, ...basis]) projectOut(x, v, complex);
      divide(x, norm2(x));
      const stretch = this.stretch(x);
      if (stretch <= target) {
        basis.push(x);
        iterations.push(steps);
        return true;
      }
      if (!(stretch < previous / 2) || steps >= maxit) return false;
      previous = stretch;
      const gain = Math.max(GAIN_PER_SOLVE, (0.1 * target) / stretch);
      const correction = this.solver.solve(this.image, null, gain, maxit - steps);
      addMultiple(x, -1, correction.x);
      steps += correction.iterations;
    }
  }

  /** ‖A x‖₁/‖x‖₁; it leaves A x in `image`. */
  private stretch(x: Float64Array): number {
    this.multiply(x, this.image);
    return norm1(this.image, this.problem.complex) / norm1(x, this.problem.complex);
  }

  /** A lower bound on the norm of an operator, so the tolerance errs on the strict side. */
  private probeNorm(): number {
    return Math.max(...Array.from({ length: NORM_PROBES }, () => this.stretch(this.randomVector())));
  }

  private randomVector(): Float64Array {
    return this.image.map(this.random);
  }
}

export function checkNullity({ who, n }: Problem, nullity: number): void {
  checkInteger(who, 'nullity', nullity, 0);
  if (nullity > n) throw new RangeError(`${who}: nullity is ${nullity}, but A has order ${n}`);
}

/**
 * Finds an orthonormal basis of the null space of A. Without `options.M` it factors A first.
 *
 * @param A - a square sparse matrix or an operator; a complex operator must say `complex: true`
 * @param nullity - how many vectors to look for
 */
export function orthNull(
  A: CsrMatrix | LinearOperator,
  nullity: number,
  options: OrthNullOptions = {},
): OrthNullResult {
  const { leftNull = false, rtol = NULL_TOLERANCE, ...shared } = options;
  checkTolerance('orthNull', 'rtol', rtol);
  const problem = prepareProblem('orthNull', A, null, shared);
  checkNullity(problem, nullity);
  return new NullSpaceSearch(problem, problem.preconditioner()(leftNull), leftNull, rtol).find(nullity);
}
