/** A solver for square systems that checks its answers: elimination, then refinement, then QR. */
import { columnRange, copyOf } from '../../dense/blocks';
import type { Field, Operand } from '../../dense/field';
import { largestMagnitude } from '../../dense/norms';
import * as lapack from '../families';
import { multiply } from '../multiply';
import { divideLines, equilibrate, leastNormal } from '../scaling';
import { checkCondition, type Condition } from './condition';
import { eliminate, type Elimination, hasGrown, rowOrder, zeroPivot } from './elimination';
import { reflect, reflectorSolver } from './reflectors';
import type { SolveOptions, Solver } from './right-side';

const MOST_REFINEMENTS = 3;
/** The backward error that is accepted, in units of √n ε. */
const BACKWARD_ERROR = 8;
/** Pivots chosen before the scaling are kept if they give no multiplier above this. */
const LARGEST_MULTIPLIER = 16;
/** With rows more binary orders apart than this, a multiplier from before the scaling may have underflowed. */
const ROW_SPREAD = 32;

export class SquareSystem {
  private readonly rowSizes: Float64Array;
  private readonly columnSizes: Float64Array;
  /** Null if they have grown too much to be of use. */
  private readonly factors: Elimination | null;
  private readonly rowSumNorm: number;
  private condition?: Condition;
  private byReflectors?: Solver;

  /**
   * @param a - is equilibrated in place, and kept for the residuals
   * @param known - the factors of A as it is given, which are taken over if they suit the equilibrated matrix
   */
  constructor(
    private readonly field: Field,
    private readonly a: Operand,
    known?: Elimination,
  ) {
    this.rowSizes = equilibrate(field, a, 'rows');
    this.columnSizes = equilibrate(field, a, 'columns');
    this.rowSumNorm = this.norm('I');
    const factors = known?.info === 0 && this.adopt(known) ? known : eliminate(field, a);
    this.factors = hasGrown(a, factors) ? null : factors;
  }

  /** Solves for the columns of B, which it overwrites. */
  solve(b: Operand, options: SolveOptions): Operand {
    const { field, factors } = this;
    divideLines(field, b, 'rows', this.rowSizes);
    let x = factors && this.solveByElimination(factors, b, options);
    if (!x) {
      this.byReflectors ??= reflectorSolver(field, reflect(field, copyOf(this.a)));
      x = this.byReflectors(b, options);
    }
    divideLines(field, x, 'rows', this.columnSizes);
    return x;
  }

  private norm(kind: string): number {
    const { nrows: n, data, ld } = this.a;
    return this.field.evaluate(lapack.lange, [kind, n, n, data, ld, null]);
  }

  /** Scales the factors as A has been. Returns whether their pivots are still good ones. */
  private adopt(factors: Elimination): boolean {
    const { width } = this.field;
    const { nrows: n, data } = factors.lu;
    const sizes = rowOrder(factors).map((i) => this.rowSizes[i]);
    let largestOfL = 1;
    for (let j = 0, k = 0; j < n; j++) {
      for (let i = 0; i < n; i++) {
        for (let part = 0; part < width; part++, k++) {
          if (i > j) largestOfL = Math.max(largestOfL, Math.abs((data[k] *= sizes[j] / sizes[i])));
          else data[k] = data[k] / sizes[i] / this.columnSizes[j];
        }
      }
    }
    return largestOfL <= LARGEST_MULTIPLIER && sizes.every((size) => Math.abs(Math.log2(size / sizes[0])) < ROW_SPREAD);
  }

  private conditionOf({ lu }: Elimination): Condition {
    const rcond = this.field.reals(1);
    this.field.run(lapack.gecon, ['1', lu.nrows, lu.data, lu.ld, this.norm('1'), rcond, null, null]);
    return { rcond: rcond[0], family: lapack.gecon, least: this.field.eps };
  }

  /** The solution, or null if refinement leaves its residual too large. */
  private solveByElimination(factors: Elimination, b: Operand, options: SolveOptions): Operand | null {
    const { field, a } = this;
    const { lu, pivots, info } = factors;
    if (info > 0) throw zeroPivot(field, factors);
    if (!options.allowIllConditioned) checkCondition(field, a.nrows, (this.condition ??= this.conditionOf(factors)));
    const substitute = (c: Operand): Operand => {
      field.run(lapack.getrs, ['N', a.nrows, c.ncols, lu.data, lu.ld, pivots, c.data, c.ld]);
      return c;
    };
    const x = substitute(copyOf(b));
    for (let step = 0; ; step++) {
      const residual = multiply(field, a, x);
      for (let k = 0; k < b.data.length; k++) residual.data[k] = b.data[k] - residual.data[k];
      if (this.isNegligible(residual, x)) return x;
      if (step === MOST_REFINEMENTS) return null;
      const correction = substitute(residual).data;
      for (let k = 0; k < correction.length; k++) x.data[k] += correction[k];
    }
  }

  /** Whether each column of X solves a system within rounding error of this one. */
  private isNegligible(residual: Operand, x: Operand): boolean {
    const { field } = this;
    const tolerance = BACKWARD_ERROR * Math.sqrt(x.nrows) * field.eps * this.rowSumNorm;
    for (let j = 0; j < x.ncols; j++) {
      const [error, size] = [residual, x].map((matrix) => largestMagnitude(columnRange(field, matrix, j, j + 1).data));
      if (!(error <= tolerance * (size + leastNormal(field)))) return false;
    }
    return true;
  }
}
