import { VERBOSE, type Settings } from '../params';
import { patternSymmetry } from '../preprocess/graph';
import { naturalArrangement, preprocess, type Arrangement } from '../preprocess/preprocess';
import type { CsrMatrix } from '../../sparse/csr';
import { transposedPattern } from '../../sparse/transform';
import type { StageRunner } from '../bridge/runner';
import type { CroutPlan } from './crout';
import { eliminate, type Elimination } from './elimination';
import { linesOf } from './lines';
import { keepStagesCompiled } from './runners';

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
  /** The level's input. */
  matrix: CsrMatrix;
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
export function borderFill({ depth, pivoting, generosity }: Strategy, { fatSchur1st }: Settings): number {
  return generosity * (pivoting ? PIVOTING_FILL : 1) * (fatSchur1st && depth === 1 ? 2 : 1);
}

function usesSymmetricMode(
  a: CsrMatrix,
  at: CsrMatrix,
  strategy: Strategy,
  settings: Settings,
  runner: StageRunner,
): boolean {
  if (strategy.symmetric) return true;
  if (strategy.depth > Math.abs(settings.symmPreLvls)) return false;
  return settings.symmPreLvls > 0 || (!strategy.pivoting && runner.run(patternSymmetry, a, at) >= settings.nzpThres);
}

function arrange(a: CsrMatrix, strategy: Strategy, settings: Settings, runner: StageRunner): Arrangement {
  if (settings.noPre) return naturalArrangement(a.nrows);
  const { depth, lenient } = strategy;
  const started = performance.now();
  const at = strategy.symmetric ? a : runner.run(transposedPattern, a);
  const symmetricMode = usesSymmetricMode(a, at, strategy, settings, runner);
  const arrangement = preprocess(a, at, { depth, symmetricMode, lenient }, settings, runner);
  if (settings.verbose & VERBOSE.preprocessing) {
    const mode = symmetricMode ? 'symmetric' : 'unsymmetric';
    console.log(`HIF level ${depth}: ${mode} preprocessing defers ${a.nrows - arrangement.candidates} of ${a.nrows}`);
  }
  if (settings.verbose & VERBOSE.preprocessingTime) {
    console.log(`HIF level ${depth}: preprocessing took ${(performance.now() - started).toFixed(1)} ms`);
  }
  return arrangement;
}

/** Preprocesses and eliminates. */
export function attemptLevel(input: LevelInput, strategy: Strategy, settings: Settings, runner: StageRunner): Attempt {
  const { matrix } = input;
  runner.keepOnly(matrix);
  const { scaling, p, q, candidates } = arrange(matrix, strategy, settings, runner);
  runner.keepOnly(matrix);
  const rows = linesOf(p, scaling.row, input.rowBudget);
  const columns = linesOf(q, scaling.column, input.columnBudget);
  const plan = croutPlan(strategy, settings);
  keepStagesCompiled(plan);
  const result = runner.run(eliminate, matrix, rows, columns, candidates, plan);
  if (settings.verbose & VERBOSE.levels) {
    const how = strategy.pivoting ? ', pivoting' : '';
    console.log(
      `HIF level ${strategy.depth}: order ${p.length}, ${result.accepted} of ${candidates} pivots accepted${how}`,
    );
  }
  return { ...result, matrix, strategy, candidates };
}
