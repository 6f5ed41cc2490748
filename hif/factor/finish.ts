/** From an attempt that is kept to a stored level and the next one's input. Each step frees what it can. */
import type { CsrMatrix } from '../../sparse/csr';
import { widthOf } from '../../sparse/entries';
import { allocateCsr, gather, transpose } from '../../sparse/transform';
import { StageRunner } from '../bridge/runner';
import type { StoredLevel } from '../apply/sweeps';
import { storedBlock, storedValues, type HifSide } from '../factors';
import type { Settings } from '../params';
import { naturalArrangement } from '../preprocess/preprocess';
import { splitFactor, type SplitFactor } from './elimination';
import { borderFill, type Attempt, type LevelInput } from './level';
import type { Lines } from './lines';
import { blockOf, schurComplement, type Remainder } from './schur';
import { store } from './runners';

/** All that the next level needs of this one. The budgets lie in no runner. */
export interface Leftover extends Omit<LevelInput, 'matrix'> {
  remainder: Remainder;
}

interface SplitLevel extends Omit<Attempt, 'lower' | 'upper'> {
  rows: Lines;
  columns: Lines;
  lower: SplitFactor;
  upper: SplitFactor;
}

function split(attempt: Attempt, settings: Settings, runner: StageRunner): SplitLevel {
  const { lower, upper, ...rest } = runner.compact(attempt);
  const level = { ...rest, rows: lower.lines, columns: upper.lines };
  const { accepted: m, matrix, strategy } = level;
  const [complex, fill] = [Boolean(matrix.complex), borderFill(strategy, settings)];
  const l = runner.run(splitFactor, lower, m, complex, fill * settings.alphaL);
  runner.keepOnly(level, l, upper);
  const u = strategy.symmetric ? l : runner.run(splitFactor, upper, m, complex, fill * settings.alphaU);
  return runner.compact({ ...level, lower: l, upper: u });
}

function storedLevel(level: SplitLevel, mixed: boolean, runner: StageRunner): StoredLevel {
  const { matrix, accepted: m, pivots, strategy } = level;
  const side = ({ scale, order }: Lines, { triangle }: SplitFactor, coupling: CsrMatrix): HifSide => ({
    scale,
    order,
    triangle: storedBlock(triangle, mixed),
    coupling: storedBlock(coupling, mixed),
  });
  const block = (leadingRows: boolean): CsrMatrix =>
    runner.run(blockOf, matrix, level.rows, level.columns, m, leadingRows, !leadingRows);
  const below = strategy.symmetric ? null : runner.run(transpose, block(false));
  runner.keepOnly(level, below);
  const columns = side(level.columns, level.upper, block(true));
  const rows = below ? side(level.rows, level.lower, below) : columns;
  const d = storedValues(pivots, widthOf(matrix.complex) * m, mixed);
  return store({ n: matrix.nrows, m, d, rows, columns, pivoting: strategy.pivoting }, runner, mixed);
}

function leftoverOf(
  { matrix, accepted: m, pivots, rows, columns, lower, upper }: SplitLevel,
  runner: StageRunner,
): Leftover {
  const [rowBudget, columnBudget] = [rows, columns].map(({ budget, order }) => gather(budget, order.subarray(m)));
  runner.keepOnly(matrix, rows, columns, pivots, lower.border, upper.border);
  const corner = runner.run(blockOf, matrix, rows, columns, m, false, false);
  runner.keepOnly(corner, pivots, lower.border, upper.border);
  const remainder = { corner, lowerBorder: lower.border, pivots, upperBorder: runner.run(transpose, upper.border) };
  return { remainder, rowBudget, columnBudget };
}

/** Moves an attempt out of the runner as a level. Only the leftover stays. */
export function finishLevel(
  attempt: Attempt,
  settings: Settings,
  mixed: boolean,
  runner: StageRunner,
): { stored: StoredLevel; leftover: Leftover } {
  const level = split(attempt, settings, runner);
  return { stored: storedLevel(level, mixed, runner), leftover: leftoverOf(level, runner) };
}

/** Forms the input of the next level, which is all that stays in the runner. */
export function nextInput({ remainder, ...budgets }: Leftover, runner: StageRunner): LevelInput {
  return { matrix: runner.compact(runner.run(schurComplement, runner.compact(remainder))), ...budgets };
}

/** The level that eliminates nothing and hands its input on as it is. */
export function emptyLevel(n: number, pivoting: boolean, mixed: boolean): StoredLevel {
  const { scaling, p } = naturalArrangement(n);
  const nothing = storedBlock(allocateCsr(0, 0, 0, false), mixed);
  const side = { scale: scaling.row, order: p, triangle: nothing, coupling: nothing };
  return { level: { n, m: 0, d: nothing.data, rows: side, columns: side, pivoting }, home: new StageRunner() };
}
