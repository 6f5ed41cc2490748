import { allFinite } from '../../sparse/vectors';
import type { Multilevel, StoredLevel } from '../apply/sweeps';
import { ZeroBlock, type DenseBlock } from '../dense/block';
import { EigenBlock } from '../dense/eigen-block';
import { QrBlock } from '../dense/qr-block';
import { PIVOT, VERBOSE, type Settings } from '../params';
import type { CsrMatrix } from '../../sparse/csr';
import { widthOf } from '../../sparse/entries';
import { entryCount, indexCounts, rowsOf } from '../../sparse/transform';
import type { StageRunner } from '../bridge/runner';
import { DensePolicy } from './dense-policy';
import { emptyLevel, finishLevel, nextInput, type Leftover } from './finish';
import { attemptLevel, type Attempt, type LevelInput, type Strategy } from './level';
import { passesTrial } from './trial';
import { isWorthLeaving, runnerFor } from './runners';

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
  runner: StageRunner,
): Attempt {
  const attempt = (pivoting: boolean): Attempt => {
    const generosity = generosityOf(input.matrix.nrows, originalOrder, strategy.depth, pivoting);
    return attemptLevel(input, { ...strategy, pivoting, generosity }, settings, runner);
  };
  const first = attempt(strategy.pivoting);
  const mayPivot = !strategy.pivoting && !strategy.symmetric && settings.pivot === PIVOT.auto;
  return mayPivot && acceptsAtMost(first, STALLED) ? attempt(true) : first;
}

/** Holds the current runner, which a descent that starts over takes on. */
interface Site {
  runner: StageRunner;
}

/** The factors, null if a level is stuck, or undefined if more levels are to come. */
type Outcome = Multilevel | null | undefined;

/**
 * Factors level after level until nothing is left or the rest goes dense. A level is stuck if it has stalled and leaves
 * more than may go dense. As a last resort, any pivot at all counts as progress.
 *
 * Only its fields hold a runner's arrays from one step to the next, so that one that is left can be collected.
 */
export class Descent {
  private readonly levels: StoredLevel[] = [];
  private readonly policy: DensePolicy;
  /** Each step takes one of these two and makes the other. */
  private input: LevelInput | null = null;
  private leftover: Leftover | null = null;
  private pivoting: boolean;
  /** What the last level came to. */
  private progress: 'good' | 'stalled' | 'none' = 'good';
  private fallback: Fallback | null = null;

  constructor(
    private readonly a: CsrMatrix,
    private readonly settings: Settings,
    private readonly mixed: boolean,
    private readonly lastResort: boolean,
    private readonly site: Site,
  ) {
    this.policy = new DensePolicy(a, settings, lastResort);
    this.pivoting = settings.pivot === PIVOT.on && !settings.isSymm;
    site.runner.keepOnly();
    this.input = initialInput(site.runner.adopt(a));
  }

  run(): Multilevel | null {
    let outcome: Outcome;
    for (let depth = 1; outcome === undefined && depth <= MAX_LEVELS; depth++) {
      outcome = this.addLevel(depth);
      if (outcome === undefined) outcome = this.formRest(depth);
    }
    this.input = null;
    return outcome ?? null;
  }

  private addLevel(depth: number): Outcome {
    const { a, settings, mixed, lastResort, policy, site } = this;
    const { runner } = site;
    const input = this.input!;
    const n = input.matrix.nrows;
    const symmetric = Boolean(settings.isSymm);
    const strategy = { depth, pivoting: this.pivoting, symmetric, lenient: lastResort, generosity: 1 };
    const attempt = bestAttempt(input, strategy, a.nrows, settings, runner);
    this.pivoting = attempt.strategy.pivoting;
    if (n > 0 && acceptsAtMost(attempt, WORTHLESS) && policy.allows(n)) {
      this.levels.push(emptyLevel(n, this.pivoting, mixed));
      return this.endWith(this.denseOf(input.matrix));
    }
    const stalled = acceptsAtMost(attempt, STALLED);
    const stuck = stalled && !policy.allows(n - attempt.accepted);
    if (stuck && !lastResort) return null;
    this.progress = stalled && !stuck ? 'stalled' : attempt.accepted === 0 ? 'none' : 'good';
    const { stored, leftover } = finishLevel(attempt, settings, mixed, runner);
    this.levels.push(stored);
    this.input = null;
    this.leftover = leftover;
    if (isWorthLeaving(runner)) {
      site.runner = runnerFor(a);
      leftover.remainder = runner.detach(site.runner.adopt(leftover.remainder));
    }
    return undefined;
  }

  /** Forms the Schur complement of the last level, and decides what becomes of it. */
  private formRest(depth: number): Outcome {
    const { policy } = this;
    const { runner } = this.site;
    const input = (this.input = nextInput(this.leftover!, runner));
    this.leftover = null;
    const { matrix } = input;
    if (matrix.nrows === 0) return this.endWith(null);
    if (vanishes(matrix) && matrix.nrows > policy.threshold) {
      return this.endWith(new ZeroBlock(matrix.nrows, Boolean(matrix.complex), this.mixed));
    }
    if (this.progress === 'stalled' || policy.prefers(input)) return this.endWith(this.denseOf(matrix));
    if (this.progress === 'none') return null;
    if (policy.fallsBackOn(input)) this.fallback ??= { matrix: runner.detach(matrix), levelsAbove: depth };
    return undefined;
  }

  private denseOf(matrix: CsrMatrix): DenseBlock {
    return new (this.settings.isSymm ? EigenBlock : QrBlock)(matrix, this.settings, this.mixed);
  }

  private endWith(dense: DenseBlock | null): Multilevel {
    const { levels, fallback } = this;
    if (!fallback) return { levels, dense };
    const { matrix, levelsAbove } = fallback;
    if (passesTrial(matrix, { levels: levels.slice(levelsAbove), dense })) return { levels, dense };
    if (this.settings.verbose & VERBOSE.levels) {
      console.log(`HIF: the levels after ${levelsAbove} fail a trial solve, so order ${matrix.nrows} goes dense`);
    }
    return { levels: levels.slice(0, levelsAbove), dense: this.denseOf(matrix) };
  }
}
