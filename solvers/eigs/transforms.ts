/** The operators that Krylov-Schur runs on. */
import { abs, add, type Complex, complex, div, imagPart, mul, realPart, type Scalar, sub } from '../../lib/scalar';
import { completeFactorCost } from '../preconditioners';
import type { SolverOptions } from '../problem';
import { Inverse, type Quality } from './inverse';
import type { Transform } from './krylov-schur';
import type { Pencil } from './pencil';
import type { Search } from './search';

export const SCORES = {
  LM: (value: Complex): number => abs(value),
  LR: (value: Complex): number => value.re,
  SR: (value: Complex): number => -value.re,
};

/** A solve whose residual stays above this has met a singular matrix, or failed. */
const SOLVED = 1e-4;
/** The share of the tolerance that the solves may use. */
const SOLVE_MARGIN = 0.1;

const trial = (pencil: Pencil, inverse: Inverse): Quality => inverse.solve(pencil.randomVector(), pencil.vector());

/** A, or B⁻¹ A. */
export function direct({ pencil, score, tol }: Search, options: SolverOptions): Transform {
  const { a, b } = pencil;
  const common = {
    score,
    eigenvalue: (theta: Complex) => theta,
    unit: (theta: Complex) => pencil.ordinaryAt(theta) / (b?.ordinary ?? 1),
  };
  if (!b) return { ...common, apply: a.apply };
  const given = b.matrix ?? pencil.operator(b.apply);
  const weights = b.weights.map((weight) => weight || 1);
  const inverse = new Inverse(
    given,
    weights,
    SOLVE_MARGIN * tol,
    options,
    completeFactorCost(given, options) === 'low',
  );
  if (!(trial(pencil, inverse).residual <= SOLVED)) {
    throw new RangeError('eigs: B is singular, or too hard to solve with; give sigma for the eigenvalues near a point');
  }
  const ax = pencil.vector();
  return { ...common, apply: (x, y) => (a.apply(x, ax), inverse.solve(ax, y)) };
}

/** (A − τB)⁻¹ B, for the eigenvalues nearest to σ. The pole τ is σ, unless that is too near to an eigenvalue. */
export class ShiftInvert {
  readonly inverse: Inverse;
  private readonly pole: Scalar;
  /** How much larger A − τB is than what residuals are measured against. */
  private readonly growth: number;

  /** @param complete - Whether to factor without dropping. */
  constructor(
    private readonly search: Search,
    private readonly sigma: Scalar,
    private readonly options: SolverOptions,
    private readonly complete: boolean,
    private readonly offset = 0,
  ) {
    const { pencil, tol } = search;
    const { a, b } = pencil;
    const pole = (this.pole = add(sigma, offset));
    this.growth = Math.max(1, (a.ordinary + abs(pole) * (b?.ordinary ?? 1)) / pencil.ordinaryAt(pole));
    const weights = pencil.weightsAt(pole).map((weight) => this.growth * weight);
    this.inverse = new Inverse(pencil.shiftedBy(pole), weights, (SOLVE_MARGIN * tol) / this.growth, options, complete);
  }

  /** The same with its pole at σ + offset. */
  movedBy(offset: number): ShiftInvert {
    return new ShiftInvert(this.search, this.sigma, this.options, this.complete, offset);
  }

  /** The same with a pole just far enough from σ for A − τB not to be singular to working precision. */
  offEigenvalue(): ShiftInvert {
    const { pencil } = this.search;
    for (const share of [1e-10, 1e-7, 1e-4]) {
      const moved = this.movedBy(-share * (pencil.scale + abs(this.sigma)));
      if (trial(pencil, moved.inverse).residual <= SOLVED) return moved;
    }
    throw new RangeError(
      'eigs: A − σB cannot be solved with near σ: the pair is singular, or it needs a better preconditioner M',
    );
  }

  /** This, if its solves are stable. They may be so with a large residual, where the eigenvalues are tiny beside A. */
  solvable(): ShiftInvert {
    const { pencil } = this.search;
    const { residual, isStable } = trial(pencil, this.inverse);
    if (residual <= SOLVED) return this;
    if (!isStable || !this.complete) return this.offEigenvalue();
    if (pencil.b) this.offEigenvalue(); // Refuses a pair that is singular everywhere.
    return this;
  }

  transform(): Transform {
    const { pole, sigma, inverse, growth, search } = this;
    const bx = search.pencil.vector();
    return {
      apply: (x, y) => (search.pencil.applyB(x, bx), inverse.solve(bx, y)),
      eigenvalue(theta) {
        const value = abs(theta) === 0 ? Infinity : add(pole, div(1, theta));
        return complex(realPart(value), imagPart(value));
      },
      // 1/|λ − σ|, but bounded, since λ may be σ itself.
      score: (theta) => abs(theta) / Math.max(abs(add(1, mul(theta, sub(pole, sigma)))), 1e-3),
      unit: (theta) => abs(theta) / growth,
      pole: { at: pole, movedBy: (step) => this.movedBy(this.offset + step).transform() },
    };
  }
}
