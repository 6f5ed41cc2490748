/** From an attempt that is kept to a stored level and the next one's input. Each step frees what it can. */
import type { CsrMatrix } from '../../sparse/csr';
import { widthOf } from '../../sparse/entries';
import { allocateCsr, gather, transpose } from '../../sparse/transform';
import { Workspace } from '../../sparse/workspace';
import type { StoredLevel } from '../apply/sweeps';
import { storedBlock, storedValues, type HifSide } from '../factors';
import type { Settings } from '../params';
import { naturalArrangement } from '../preprocess/preprocess';
import { splitFactor, type SplitFactor } from './elimination';
import { borderFill, type Attempt, type LevelInput } from './level';
import type { Lines } from './lines';
import { blockOf, schurComplement, type Remainder } from './schur';
import { store } from './workspaces';

/** All that the next level needs of this one. The budgets lie in no workspace. */
export interface Leftover extends Omit<LevelInput, 'matrix'> {
  remainder: Remainder;
}

interface SplitLevel extends Omit<Attempt, 'lower' | 'upper'> {
  rows: Lines;
  columns: Lines;
  lower: SplitFactor;
  upper: SplitFactor;
}

function split(attempt: Attempt, settings: Settings, space: Workspace): SplitLevel {
  const { lower, upper, ...rest } = space.compact(attempt);
  const level = { ...rest, rows: lower.lines, columns: upper.lines };
  const { accepted: m, matrix, strategy } = level;
  const [complex, fill] = [Boolean(matrix.complex), borderFill(strategy, settings)];
  const l = space.run(splitFactor, lower, m, complex, fill * settings.alphaL);
  space.keepOnly(level, l, upper);
  const u = strategy.symmetric ? l : space.run(splitFactor, upper, m, complex, fill * settings.alphaU);
  return space.compact({ ...level, lower: l, upper: u });
}

function storedLevel(level: SplitLevel, mixed: boolean, space: Workspace): StoredLevel {
  const { matrix, accepted: m, pivots, strategy } = level;
  const side = ({ scale, order }: Lines, { triangle }: SplitFactor, coupling: CsrMatrix): HifSide => ({
    scale,
    order,
    triangle: storedBlock(triangle, mixed),
    coupling: storedBlock(coupling, mixed),
  });
  const block = (leadingRows: boolean): CsrMatrix =>
    space.run(blockOf, matrix, level.rows, level.columns, m, leadingRows, !leadingRows);
  const below = strategy.symmetric ? null : space.run(transpose, block(false));
  space.keepOnly(level, below);
  const columns = side(level.columns, level.upper, block(true));
  const rows = below ? side(level.rows, level.lower, below) : columns;
  const d = storedValues(pivots, widthOf(matrix.complex) * m, mixed);
  return store({ n: matrix.nrows, m, d, rows, columns, pivoting: strategy.pivoting }, space, mixed);
}

function leftoverOf(
  { matrix, accepted: m, pivots, rows, columns, lower, upper }: SplitLevel,
  space: Workspace,
): Leftover {
  const [rowBudget, columnBudget] = [rows, columns].map(({ budget, order }) => gather(budget, order.subarray(m)));
  space.keepOnly(matrix, rows, columns, pivots, lower.border, upper.border);
  const corner = space.run(blockOf, matrix, rows, columns, m, false, false);
  space.keepOnly(corner, pivots, lower.border, upper.border);
  const remainder = { corner, lowerBorder: lower.border, pivots, upperBorder: space.run(transpose, upper.border) };
  return { remainder, rowBudget, columnBudget };
}

/** Moves an attempt out of the workspace as a level. Only the leftover stays. */
export function finishLevel(
  attempt: Attempt,
  settings: Settings,
  mixed: boolean,
  space: Workspace,
): { stored: StoredLevel; leftover: Leftover } {
  const level = split(attempt, settings, space);
  return { stored: storedLevel(level, mixed, space), leftover: leftoverOf(level, space) };
}

/** Forms the input of the next level, which is all that stays in the workspace. */
export function nextInput({ remainder, ...budgets }: Leftover, space: Workspace): LevelInput {
  return { matrix: space.compact(space.run(schurComplement, space.compact(remainder))), ...budgets };
}

/** The level that eliminates nothing and hands its input on as it is. */
export function emptyLevel(n: number, pivoting: boolean, mixed: boolean): StoredLevel {
  const { scaling, p } = naturalArrangement(n);
  const nothing = storedBlock(allocateCsr(0, 0, 0, false), mixed);
  const side = { scale: scaling.row, order: p, triangle: nothing, coupling: nothing };
  return { level: { n, m: 0, d: nothing.data, rows: side, columns: side, pivoting }, home: new Workspace() };
}
