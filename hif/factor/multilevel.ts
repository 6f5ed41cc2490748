import { allFinite } from '../../sparse/vectors';
import type { Multilevel, StoredLevel } from '../apply/sweeps';
import { ZeroBlock, type DenseBlock } from '../dense/block';
import { EigenBlock } from '../dense/eigen-block';
import { QrBlock } from '../dense/qr-block';
import { PIVOT, VERBOSE, type Settings } from '../params';
import type { CsrMatrix } from '../../sparse/csr';
import { widthOf } from '../../sparse/entries';
import { entryCount, indexCounts, rowsOf, transpose } from '../../sparse/transform';
import type { Workspace } from '../../sparse/workspace';
import { DensePolicy } from './dense-policy';
import { attemptLevel, emptyLevel, finishLevel, type Attempt, type LevelInput, type Strategy } from './level';
import { passesTrial } from './trial';
import { workspaceFor } from './workspaces';

/** A level that accepts at most this share of its candidates has stalled. */
const STALLED = 0.4;
/** One that accepts at most this share is not worth keeping. */
const WORTHLESS = 0.25;
const MAX_LEVELS = 100;
/** No line's budget is below this share of the mean number of entries. */
const BUDGET_FLOOR = 0.85;

/** A Schur complement that is factored sparsely on trial. */
interface Fallback {
  matrix: CsrMatrix;
  levelsAbove: number;
}

function initialInput(matrix: CsrMatrix): LevelInput {
  const { nrows: n, indptr } = matrix;
  const floor = Math.ceil((BUDGET_FLOOR * indptr[n]) / n);
  const rowBudget = new Int32Array(n);
  const columnBudget = indexCounts(rowsOf(matrix), n, n);
  for (let i = 0; i < n; i++) {
    rowBudget[i] = Math.max(indptr[i + 1] - indptr[i], floor);
    columnBudget[i] = Math.max(columnBudget[i], floor);
  }
  return { matrix, rowBudget, columnBudget };
}

function acceptsAtMost({ accepted, candidates }: Attempt, share: number): boolean {
  return accepted <= share * candidates;
}

/** Whether every entry is zero. Throws if one has overflowed. */
function vanishes(a: CsrMatrix): boolean {
  const values = a.data.subarray(0, widthOf(a.complex) * entryCount(a));
  if (!allFinite(values)) throw new RangeError('HIF: a Schur complement overflowed; scale the matrix');
  return values.every((value) => value === 0);
}

/**
 * A deep level that needs pivoting is too indefinite for its entries to decay, so cutting lines to their own budgets
 * ruins it. It is also small, and may share out the allowance of a quarter of A without losing linear cost.
 */
function generosityOf(order: number, originalOrder: number, depth: number, pivoting: boolean): number {
  return pivoting && depth > 2 ? Math.max(1, originalOrder / (4 * order)) : 1;
}

/** Attempts a level, and again with pivoting if it stalls without. */
function bestAttempt(
  input: LevelInput,
  strategy: Strategy,
  originalOrder: number,
  settings: Settings,
  space: Workspace,
): Attempt {
  const transposed = strategy.symmetric ? input.matrix : space.run(transpose, input.matrix);
  const attempt = (pivoting: boolean): Attempt => {
    space.keepOnly(input.matrix, transposed);
    const generosity = generosityOf(input.matrix.nrows, originalOrder, strategy.depth, pivoting);
    return attemptLevel(input, transposed, { ...strategy, pivoting, generosity }, settings, space);
  };
  const first = attempt(strategy.pivoting);
  const mayPivot = !strategy.pivoting && !strategy.symmetric && settings.pivot === PIVOT.auto;
  return mayPivot && acceptsAtMost(first, STALLED) ? attempt(true) : first;
}

/**
 * Factors level after level until nothing is left or the rest goes dense. Null if a level is stuck: it has stalled and
 * leaves more than may go dense. As a last resort, any pivot at all counts as progress.
 */
function factorLevels(
  a: CsrMatrix,
  settings: Settings,
  mixed: boolean,
  lastResort: boolean,
  space: Workspace,
): Multilevel | null {
  const levels: StoredLevel[] = [];
  const policy = new DensePolicy(a, settings, lastResort);
  const symmetric = Boolean(settings.isSymm);
  let pivoting = settings.pivot === PIVOT.on && !symmetric;
  space.keepOnly();
  let input = initialInput(space.adopt(a));
  let fallback: Fallback | null = null;
  const denseOf = (matrix: CsrMatrix): DenseBlock => new (symmetric ? EigenBlock : QrBlock)(matrix, settings, mixed);
  const endWith = (dense: DenseBlock | null): Multilevel => {
    if (!fallback) return { levels, dense };
    const { matrix, levelsAbove } = fallback;
    if (passesTrial(matrix, { levels: levels.slice(levelsAbove), dense })) return { levels, dense };
    if (settings.verbose & VERBOSE.levels) {
      console.log(`HIF: the levels after ${levelsAbove} fail a trial solve, so order ${matrix.nrows} goes dense`);
    }
    return { levels: levels.slice(0, levelsAbove), dense: denseOf(matrix) };
  };
  for (let depth = 1; depth <= MAX_LEVELS; depth++) {
    const n = input.matrix.nrows;
    const strategy = { depth, pivoting, symmetric, lenient: lastResort, generosity: 1 };
    const attempt = bestAttempt(input, strategy, a.nrows, settings, space);
    pivoting = attempt.strategy.pivoting;
    const stalled = acceptsAtMost(attempt, STALLED);
    if (n > 0 && acceptsAtMost(attempt, WORTHLESS) && policy.allows(n)) {
      levels.push(emptyLevel(n, pivoting, mixed));
      return endWith(denseOf(input.matrix));
    }
    const left = n - attempt.accepted;
    const stuck = stalled && !policy.allows(left);
    if (stuck && !lastResort) return null;
    const { stored, next } = finishLevel(attempt, mixed, space);
    levels.push(stored);
    input = next;
    if (left === 0) return endWith(null);
    if (vanishes(input.matrix) && left > policy.threshold) {
      return endWith(new ZeroBlock(left, Boolean(a.complex), mixed));
    }
    if ((stalled && !stuck) || policy.prefers(input)) return endWith(denseOf(input.matrix));
    if (attempt.accepted === 0) break;
    if (policy.fallsBackOn(input)) fallback ??= { matrix: space.detach(input.matrix), levelsAbove: depth };
  }
  return null;
}

/**
 * Settings close to a direct solver's, for a matrix that defers most pivots under tight bounds. Relaxing only the stuck
 * level would not do: a Schur complement is far denser than A, and has lost the small separators that keep fill low.
 */
export function nearlyDirect(settings: Settings): Settings {
  return {
    ...settings,
    kappa: Math.max(settings.kappa, 1e5),
    kappaD: Math.max(settings.kappaD, 1e3),
    alphaL: 30 * settings.alphaL,
    alphaU: 30 * settings.alphaU,
    rfPar: 0,
    symmPreLvls: 0,
  };
}

/** The multilevel factorization of `a`, which has no stored zeros. */
export function factorMultilevel(a: CsrMatrix, settings: Settings, mixed: boolean): Multilevel {
  const space = workspaceFor(a);
  const regular = factorLevels(a, settings, mixed, false, space);
  if (regular) return regular;
  // An indefinite matrix may need the off-diagonal pivots that only the general factorization can take.
  const general = settings.isSymm && settings.spd === 0;
  if (settings.verbose & VERBOSE.levels) {
    console.log(`HIF: too much is deferred; starting over ${general ? 'without isSymm' : 'with looser bounds'}`);
  }
  if (general) return factorMultilevel(a, { ...settings, isSymm: 0 }, mixed);
  const loose = factorLevels(a, nearlyDirect(settings), mixed, true, space);
  if (loose) return loose;
  throw new RangeError(
    'HIF: no pivots are left in a block that is too large to go dense; ' +
      'raise denseThres, or leave noPre, pivot and spd at their defaults',
  );
}
