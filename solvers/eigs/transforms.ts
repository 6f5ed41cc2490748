/** The operators that Krylov-Schur runs on. */
import { abs, add, type Complex, complex, div, imagPart, mul, realPart, type Scalar, sub } from '../../lib/scalar';
import type { SolverOptions } from '../problem';
import { Inverse } from './inverse';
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

const solves = (pencil: Pencil, inverse: Inverse): boolean =>
  inverse.solve(pencil.randomVector(), pencil.vector()) <= SOLVED;

/** A, or B⁻¹ A. */
export function direct({ pencil, tol }: Search, score: Transform['score'], options: SolverOptions): Transform {
  const { a, b } = pencil;
  const common = {
    score,
    eigenvalue: (theta: Complex) => theta,
    unit: (theta: Complex) => pencil.normAt(theta) / (b?.norm ?? 1),
  };
  if (!b) return { ...common, apply: a.apply };
  const inverse = new Inverse(b.matrix ?? pencil.operator(b.apply), b.norm, SOLVE_MARGIN * tol, options);
  if (!solves(pencil, inverse)) {
    throw new RangeError('eigs: B is singular, or too hard to solve with; give sigma for the eigenvalues near a point');
  }
  const ax = pencil.vector();
  return { ...common, apply: (x, y) => (a.apply(x, ax), inverse.solve(ax, y)) };
}

/** (A − τB)⁻¹ B, for the eigenvalues nearest to σ. The pole τ is σ, unless that is too near to an eigenvalue. */
export class ShiftInvert {
  inverse!: Inverse;
  private pole!: Scalar;

  constructor(
    private readonly search: Search,
    private readonly sigma: Scalar,
    private readonly options: SolverOptions,
  ) {
    this.moveBy(0);
  }

  moveBy(offset: number): void {
    const { pencil, tol } = this.search;
    this.pole = add(this.sigma, offset);
    this.inverse = new Inverse(
      pencil.shiftedBy(this.pole),
      this.norm,
      (SOLVE_MARGIN * tol) / this.growth,
      this.options,
    );
  }

  /** Moves the pole until a system can be solved. */
  leaveEigenvalue(): void {
    const { pencil } = this.search;
    for (let share = 1e-10; !solves(pencil, this.inverse); share *= 1e3) {
      if (share > 1e-3) {
        throw new RangeError(
          'eigs: A − σB cannot be solved with near σ: the pair is singular, or it needs a better preconditioner M',
        );
      }
      this.moveBy(-share * (pencil.scale + abs(this.sigma)));
    }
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
    };
  }

  /** A bound on ‖A − τB‖. */
  private get norm(): number {
    const { a, b } = this.search.pencil;
    return a.norm + abs(this.pole) * (b?.norm ?? 1);
  }

  /** How much larger that is than what residuals are measured against. */
  private get growth(): number {
    return Math.max(1, this.norm / this.search.pencil.normAt(this.pole));
  }
}
