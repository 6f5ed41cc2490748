import { VERBOSE, type Settings } from '../params';
import { patternSymmetry } from '../preprocess/graph';
import { naturalArrangement, preprocess, type Arrangement } from '../preprocess/preprocess';
import type { CsrMatrix } from '../../sparse/csr';
import { widthOf } from '../../sparse/entries';
import { keepCompiled } from '../../sparse/shapes';
import { allocateCsr, gather, positionsIn } from '../../sparse/transform';
import { Crout, type CroutPlan, type Side } from './crout';
import { storedBlock, storedValues, type HifLevel, type HifSide } from '../factors';
import { linesOf, type Lines } from './lines';
import { couplingBlock, cutToBudget, schurComplement } from './schur';

const PIVOTING_FILL = 4;

/** What a level is given: the user's matrix or a Schur complement, with the budgets of its rows and columns. */
export interface LevelInput {
  matrix: CsrMatrix;
  rowBudget: Int32Array;
  columnBudget: Int32Array;
}

/** How a level is tried. */
export interface Strategy {
  /** Counted from 1. */
  depth: number;
  pivoting: boolean;
  /** Whether to use one triangular factor. */
  symmetric: boolean;
  /** Whether only zeros are deferred statically, and not also entries that are tiny before scaling. */
  lenient: boolean;
  /** A factor on every fill allowance of the level. */
  generosity: number;
}

/** One side of an attempt in its final order, with L (Uᵀ) split into its square part and its border L_E (U_Fᵀ). */
interface SettledSide {
  lines: Lines;
  triangle: CsrMatrix;
  border: CsrMatrix;
}

/** A level as far as its LDU factorization, which tells whether it is worth finishing. */
export interface Attempt {
  strategy: Strategy;
  /** How many positions were offered as pivots. */
  candidates: number;
  accepted: number;
  pivots: Float64Array;
  lower: SettledSide;
  upper: SettledSide;
}

function croutPlan({ depth, pivoting, symmetric, generosity }: Strategy, settings: Settings): CroutPlan {
  const deeper = settings.rfPar && depth > 1;
  const bound = (given: number): number => (settings.rfPar ? Math.max(2, deeper ? Math.sqrt(given) : given) : given);
  const kappaD = bound(settings.kappaD);
  const fill = generosity * (deeper && depth === 2 ? 2 : 1) * (pivoting ? PIVOTING_FILL : 1);
  const tolerance = (tau: number): number => (deeper ? tau / 10 : tau) / kappaD;
  return {
    lowerDropping: { tolerance: tolerance(settings.tauL), alpha: fill * settings.alphaL },
    upperDropping: { tolerance: tolerance(settings.tauU), alpha: fill * settings.alphaU },
    kappa: bound(settings.kappa),
    kappaD,
    pivoting,
    gamma: settings.gamma,
    symmetric,
    sign: symmetric ? Math.sign(settings.spd) : 0,
  };
}

/** The factor on α for the rows of L_E and the columns of U_F. */
function borderFill({ depth, pivoting, generosity }: Strategy, { fatSchur1st }: Settings): number {
  return generosity * (pivoting ? PIVOTING_FILL : 1) * (fatSchur1st && depth === 1 ? 2 : 1);
}

function usesSymmetricMode(a: CsrMatrix, at: CsrMatrix, strategy: Strategy, settings: Settings): boolean {
  if (strategy.symmetric) return true;
  if (strategy.depth > Math.abs(settings.symmPreLvls)) return false;
  return settings.symmPreLvls > 0 || (!strategy.pivoting && patternSymmetry(a, at) >= settings.nzpThres);
}

function arrange(a: CsrMatrix, at: CsrMatrix, strategy: Strategy, settings: Settings): Arrangement {
  if (settings.noPre) return naturalArrangement(a.nrows);
  const { depth, lenient } = strategy;
  const started = performance.now();
  const symmetricMode = usesSymmetricMode(a, at, strategy, settings);
  const arrangement = preprocess(a, at, { depth, symmetricMode, lenient }, settings);
  if (settings.verbose & VERBOSE.preprocessing) {
    const mode = symmetricMode ? 'symmetric' : 'unsymmetric';
    console.log(`HIF level ${depth}: ${mode} preprocessing defers ${a.nrows - arrangement.candidates} of ${a.nrows}`);
  }
  if (settings.verbose & VERBOSE.preprocessingTime) {
    console.log(`HIF level ${depth}: preprocessing took ${(performance.now() - started).toFixed(1)} ms`);
  }
  return arrangement;
}

function settle(
  { positions, accepted: m }: Crout,
  { factor, placement }: Side,
  given: Lines,
  alpha: number,
): SettledSide {
  const n = positions.length;
  const finalOrder = gather(placement.lineAt, positions);
  const lines = linesOf(given.matrix, gather(given.order, finalOrder), given.scale, given.budget);
  const border = factor.border(positionsIn(finalOrder.subarray(m), n), n - m);
  cutToBudget(border, lines, m, alpha);
  return { lines, triangle: factor.squarePart(positionsIn(finalOrder)), border };
}

/** Preprocesses and eliminates. `transposed` is the transpose of the input's matrix. */
export function attemptLevel(
  input: LevelInput,
  transposed: CsrMatrix,
  strategy: Strategy,
  settings: Settings,
): Attempt {
  const { matrix } = input;
  const { scaling, p, q, candidates } = arrange(matrix, transposed, strategy, settings);
  const rows = linesOf(matrix, p, scaling.row, input.rowBudget);
  const columns = linesOf(transposed, q, scaling.column, input.columnBudget);
  const plan = croutPlan(strategy, settings);
  keepCompiled('crout', () => {
    const none = linesOf(allocateCsr(0, 0, 0, false), new Int32Array(0), new Float64Array(0), new Int32Array(0));
    return new Crout(none, none, 0, plan);
  });
  const crout = new Crout(rows, columns, candidates, plan).run();
  if (settings.verbose & VERBOSE.levels) {
    const how = strategy.pivoting ? ', pivoting' : '';
    console.log(
      `HIF level ${strategy.depth}: order ${p.length}, ${crout.accepted} of ${candidates} pivots accepted${how}`,
    );
  }
  const fill = borderFill(strategy, settings);
  const lower = settle(crout, crout.lower, rows, fill * settings.alphaL);
  const upper = strategy.symmetric ? lower : settle(crout, crout.upper, columns, fill * settings.alphaU);
  return { strategy, candidates, accepted: crout.accepted, pivots: crout.pivots, lower, upper };
}

function storedSide({ lines, triangle }: SettledSide, crossing: Lines, mixed: boolean): HifSide {
  return {
    scale: lines.scale,
    order: lines.order,
    triangle: storedBlock(triangle, mixed),
    coupling: storedBlock(couplingBlock(crossing, lines, triangle.nrows), mixed),
  };
}

/** Stores an attempt as a level and forms the input of the next. */
export function finishLevel(attempt: Attempt, mixed: boolean): { level: HifLevel; next: LevelInput } {
  const { accepted: m, pivots, lower, upper } = attempt;
  const { pivoting, symmetric } = attempt.strategy;
  const matrix = schurComplement(lower.lines, upper.lines, lower.border, pivots, upper.border);
  const rows = storedSide(lower, upper.lines, mixed);
  const columns = symmetric ? rows : storedSide(upper, lower.lines, mixed);
  const d = storedValues(pivots, widthOf(matrix.complex) * m, mixed);
  const deferredBudget = ({ budget, order }: Lines): Int32Array => gather(budget, order.subarray(m));
  return {
    level: { n: lower.lines.order.length, m, d, rows, columns, pivoting },
    next: { matrix, rowBudget: deferredBudget(lower.lines), columnBudget: deferredBudget(upper.lines) },
  };
}

/** The level that eliminates nothing and hands its input on as it is. */
export function emptyLevel(n: number, pivoting: boolean, mixed: boolean): HifLevel {
  const { scaling, p } = naturalArrangement(n);
  const nothing = storedBlock(allocateCsr(0, 0, 0, false), mixed);
  const side = { scale: scaling.row, order: p, triangle: nothing, coupling: nothing };
  return { n, m: 0, d: nothing.data, rows: side, columns: side, pivoting };
}
