import { VERBOSE, type Settings } from '../params';
import { patternSymmetry } from '../preprocess/graph';
import { naturalArrangement, preprocess, type Arrangement } from '../preprocess/preprocess';
import type { CsrMatrix } from '../../sparse/csr';
import { widthOf } from '../../sparse/entries';
import { allocateCsr, gather, transpose } from '../../sparse/transform';
import { Workspace } from '../../sparse/workspace';
import type { StoredLevel } from '../apply/sweeps';
import type { CroutPlan } from './crout';
import { eliminate, type Elimination, type SettledSide } from './elimination';
import { storedBlock, storedValues, type HifSide } from '../factors';
import { linesOf, type Lines } from './lines';
import { couplingBlock, schurComplement } from './schur';
import { keepStagesCompiled, store } from './workspaces';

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

/** A level as far as its LDU factorization, which tells whether it is worth finishing. */
export interface Attempt extends Elimination {
  strategy: Strategy;
  /** How many positions were offered as pivots. */
  candidates: number;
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

function usesSymmetricMode(
  a: CsrMatrix,
  at: CsrMatrix,
  strategy: Strategy,
  settings: Settings,
  space: Workspace,
): boolean {
  if (strategy.symmetric) return true;
  if (strategy.depth > Math.abs(settings.symmPreLvls)) return false;
  return settings.symmPreLvls > 0 || (!strategy.pivoting && space.run(patternSymmetry, a, at) >= settings.nzpThres);
}

function arrange(a: CsrMatrix, at: CsrMatrix, strategy: Strategy, settings: Settings, space: Workspace): Arrangement {
  if (settings.noPre) return naturalArrangement(a.nrows);
  const { depth, lenient } = strategy;
  const started = performance.now();
  const symmetricMode = usesSymmetricMode(a, at, strategy, settings, space);
  const arrangement = preprocess(a, at, { depth, symmetricMode, lenient }, settings, space);
  if (settings.verbose & VERBOSE.preprocessing) {
    const mode = symmetricMode ? 'symmetric' : 'unsymmetric';
    console.log(`HIF level ${depth}: ${mode} preprocessing defers ${a.nrows - arrangement.candidates} of ${a.nrows}`);
  }
  if (settings.verbose & VERBOSE.preprocessingTime) {
    console.log(`HIF level ${depth}: preprocessing took ${(performance.now() - started).toFixed(1)} ms`);
  }
  return arrangement;
}

/** Preprocesses and eliminates. `transposed` is the transpose of the input's matrix. */
export function attemptLevel(
  input: LevelInput,
  transposed: CsrMatrix,
  strategy: Strategy,
  settings: Settings,
  space: Workspace,
): Attempt {
  const { matrix } = input;
  const { scaling, p, q, candidates } = arrange(matrix, transposed, strategy, settings, space);
  space.keepOnly(matrix, transposed);
  const rows = linesOf(matrix, p, scaling.row, input.rowBudget);
  const columns = linesOf(transposed, q, scaling.column, input.columnBudget);
  const plan = croutPlan(strategy, settings);
  keepStagesCompiled(plan);
  const fill = borderFill(strategy, settings);
  const result = space.run(eliminate, rows, columns, candidates, plan, fill * settings.alphaL, fill * settings.alphaU);
  if (settings.verbose & VERBOSE.levels) {
    const how = strategy.pivoting ? ', pivoting' : '';
    console.log(
      `HIF level ${strategy.depth}: order ${p.length}, ${result.accepted} of ${candidates} pivots accepted${how}`,
    );
  }
  return { ...result, strategy, candidates };
}

function storedLevel(attempt: Attempt, mixed: boolean, space: Workspace): StoredLevel {
  const { accepted: m, pivots, lower, upper } = attempt;
  const { pivoting, symmetric } = attempt.strategy;
  const side = ({ lines, triangle }: SettledSide, crossing: Lines): HifSide => ({
    scale: lines.scale,
    order: lines.order,
    triangle: storedBlock(triangle, mixed),
    coupling: storedBlock(space.run(couplingBlock, crossing, lines, m), mixed),
  });
  const rows = side(lower, upper.lines);
  const columns = symmetric ? rows : side(upper, lower.lines);
  const d = storedValues(pivots, widthOf(lower.border.complex) * m, mixed);
  return store({ n: lower.lines.order.length, m, d, rows, columns, pivoting }, space, mixed);
}

/** Stores an attempt as a level and forms the input of the next, which is all that stays in the workspace. */
export function finishLevel(
  attempt: Attempt,
  mixed: boolean,
  space: Workspace,
): { stored: StoredLevel; next: LevelInput } {
  const { accepted: m, pivots, lower, upper } = attempt;
  const stored = storedLevel(attempt, mixed, space);
  const [rowBudget, columnBudget] = [lower, upper].map(({ lines }) => gather(lines.budget, lines.order.subarray(m)));
  const { order: columnOrder, scale: columnScale } = upper.lines;
  const parts = { rows: lower.lines, columnOrder, columnScale, lowerBorder: lower.border, pivots };
  space.keepOnly(parts, upper.border);
  const remainder = { ...parts, upperBorder: space.run(transpose, upper.border) };
  space.keepOnly(remainder);
  const matrix = space.run(schurComplement, remainder);
  space.keepOnly(matrix);
  return { stored, next: { matrix, rowBudget, columnBudget } };
}

/** The level that eliminates nothing and hands its input on as it is. */
export function emptyLevel(n: number, pivoting: boolean, mixed: boolean): StoredLevel {
  const { scaling, p } = naturalArrangement(n);
  const nothing = storedBlock(allocateCsr(0, 0, 0, false), mixed);
  const side = { scale: scaling.row, order: p, triangle: nothing, coupling: nothing };
  return { level: { n, m: 0, d: nothing.data, rows: side, columns: side, pivoting }, home: new Workspace() };
}
