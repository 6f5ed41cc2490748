/** A solver for square systems that checks its answers: elimination, then refinement, then QR. */
import { columnRange, copyOf } from '../../dense/blocks';
import type { Field, Operand } from '../../dense/field';
import { largestMagnitude, sumNorms } from '../../dense/norms';
import * as lapack from '../families';
import { multiply } from '../multiply';
import { divideLines, equilibrate, leastNormal, lineSizes, powerOfTwoNear } from '../scaling';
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
/** A choice of units explains a condition number only if another choice lowers it by this factor. */
const CLEAR_GAIN = 1024;

class ScaledSystem {
  private readonly columnSizes: Float64Array;
  /** Null if they have grown too much to be of use. */
  private readonly factors: Elimination | null;
  private readonly norms: { one: number; infinity: number };
  private condition?: Condition;
  private byReflectors?: Solver;

  /**
   * @param a - is equilibrated in place, and kept for the residuals
   * @param rowSizes - the divisors of the rows, which come before those of the columns
   * @param known - the factors of A as it is given, which are taken over if they suit the equilibrated matrix
   */
  constructor(
    private readonly field: Field,
    private readonly a: Operand,
    private readonly rowSizes: Float64Array,
    known?: Elimination,
  ) {
    divideLines(field, a, 'rows', rowSizes);
    this.columnSizes = equilibrate(field, a, 'columns');
    this.norms = sumNorms(field, a);
    const factors = known?.info === 0 && this.adopt(known) ? known : eliminate(field, a);
    this.factors = hasGrown(a, factors) ? null : factors;
  }

  /** The reciprocal condition number; 0 if elimination has failed. */
  get rcond(): number {
    return this.factors?.info === 0 ? this.conditionOf(this.factors).rcond : 0;
  }

  /** Solves for the columns of B, which it overwrites. */
  solve(b: Operand, options: SolveOptions, leastRefinements: number): Operand {
    const { field, factors } = this;
    divideLines(field, b, 'rows', this.rowSizes);
    let x = factors && this.solveByElimination(factors, b, options, leastRefinements);
    if (!x) {
      this.byReflectors ??= reflectorSolver(field, reflect(field, copyOf(this.a)));
      x = this.byReflectors(b, options);
    }
    divideLines(field, x, 'rows', this.columnSizes);
    return x;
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
    if (this.condition) return this.condition;
    const rcond = this.field.reals(1);
    this.field.run(lapack.gecon, ['1', lu.nrows, lu.data, lu.ld, this.norms.one, rcond, null, null]);
    return (this.condition = { rcond: rcond[0], family: lapack.gecon, least: this.field.eps });
  }

  /** The solution, or null if refinement leaves its residual too large. */
  private solveByElimination(factors: Elimination, b: Operand, options: SolveOptions, least: number): Operand | null {
    const { field, a } = this;
    const { lu, pivots, info } = factors;
    if (info > 0) throw zeroPivot(field, factors);
    if (!options.allowIllConditioned) checkCondition(field, a.nrows, this.conditionOf(factors));
    const substitute = (c: Operand): Operand => {
      field.run(lapack.getrs, ['N', a.nrows, c.ncols, lu.data, lu.ld, pivots, c.data, c.ld]);
      return c;
    };
    const x = substitute(copyOf(b));
    for (let step = 0; ; step++) {
      const residual = multiply(field, a, x);
      for (let k = 0; k < b.data.length; k++) residual.data[k] = b.data[k] - residual.data[k];
      if (step >= least && this.isNegligible(residual, x)) return x;
      if (step === MOST_REFINEMENTS) return null;
      const correction = substitute(residual).data;
      for (let k = 0; k < correction.length; k++) x.data[k] += correction[k];
    }
  }

  /** Whether each column of X solves a system within rounding error of this one. */
  private isNegligible(residual: Operand, x: Operand): boolean {
    const { field } = this;
    const tolerance = BACKWARD_ERROR * Math.sqrt(x.nrows) * field.eps * this.norms.infinity;
    for (let j = 0; j < x.ncols; j++) {
      const [error, size] = [residual, x].map((matrix) => largestMagnitude(columnRange(field, matrix, j, j + 1).data));
      if (!(error <= tolerance * (size + leastNormal(field)))) return false;
    }
    return true;
  }
}

/** The sizes of the rows of A, after they have been divided by `first` and the columns brought to size 1. */
function rowSizesAfter(field: Field, given: Operand, first: Float64Array): Float64Array {
  const a = copyOf(given);
  divideLines(field, a, 'rows', first);
  equilibrate(field, a, 'columns');
  return equilibrate(field, a, 'rows').map((size, i) => size * first[i]);
}

/**
 * The solver of a square system, which may overwrite A and its `known` factors. Rows are scaled first. That can make a
 * sparse matrix ill conditioned if their sizes come from the units of the columns, so then the columns go first, or rows
 * and columns share the sizes.
 */
export function squareSolver(field: Field, a: Operand, known?: Elimination): Solver {
  const sizes = lineSizes(field, a, 'rows').map(powerOfTwoNear);
  const largest = largestMagnitude(sizes);
  const areAlike = sizes.every((size) => size * Math.sqrt(CLEAR_GAIN) >= largest);
  let best = new ScaledSystem(field, areAlike ? a : copyOf(a), sizes, known);
  let leastRefinements = 0;
  for (const share of areAlike ? [] : [0, 1 / 2]) {
    if (best.rcond > Math.cbrt(field.eps)) break;
    // No scaling may suit every unknown, and a step of refinement makes each equation hold to its own size (Skeel).
    leastRefinements = 1;
    const first = sizes.map((size) => powerOfTwoNear(size ** share));
    const other = new ScaledSystem(field, copyOf(a), rowSizesAfter(field, a, first));
    if (other.rcond > CLEAR_GAIN * Math.max(best.rcond, field.eps)) best = other;
  }
  return (b, options) => best.solve(b, options, leastRefinements);
}
