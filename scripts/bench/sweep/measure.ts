/** Times rows on both sides, which take turns and work on the same addresses. Inputs are restored outside the timing. */
import type { Description } from '../../../lib/description/types';
import { loadPackage } from '../timing';
import { isArray, isWorkspace, type Value } from './arguments';
import type { Native } from './native';
import type { Numbers, Pool } from './pool';
import { prepare, type Row } from './rows';

/** The best milliseconds of a call; the reference's are null if it lacks the routine. */
export interface Timing {
  reference: number | null;
  ours: number;
  error?: string;
}

/** Makes a function that calls a routine once for each list of values, and returns the milliseconds of all. */
type Side = (routine: Description, lists: Value[][]) => () => number;
type Loop = (routine: unknown, lists: Value[][]) => unknown;

/** Their factors are stored in each library's own way. */
const OWN_FACTORS = /^.(gemqr|gemlq|..trs_aa_2stage)$/;
/** A batch has up to so many calls, if they fit in these milliseconds and bytes. */
const BATCH = { calls: 128, time: 0.1, bytes: 2 ** 17 };
/** A call that takes these milliseconds is timed only once more. */
const VERY_LONG = 100;

const loops: Loop[] = [];

/** Written out for each number of arguments, since spreading a list would cost more than a small call. */
function loopFor(count: number): Loop {
  const values = Array.from({ length: count }, (_, k) => `values[${k}]`);
  const body = `let result; for (let k = 0; k < lists.length; k++) { const values = lists[k]; result = routine(${values}); }`;
  return (loops[count] ??= new Function('routine', 'lists', `${body} return result;`) as Loop);
}

function ourSide(cpu: () => number): Side {
  return ({ name, result, arguments: { length } }, lists) => {
    const [routine, loop] = [loadPackage()[name], loopFor(length)];
    return () => {
      const [used, start] = [cpu(), performance.now()];
      const returned = loop(routine, lists);
      const time = Math.min(performance.now() - start, cpu() - used);
      if (result === 'info' && returned !== 0) throw new Error(`our ${name} gave INFO = ${returned}`);
      return time;
    };
  };
}

/** The arguments of several calls, each with its own copy of what the routine overwrites. */
class Batch {
  lists: Value[][];
  private saved: { array: Numbers; copy: Numbers; position: number }[];

  constructor(
    private readonly pool: Pool,
    routine: Description,
    values: Value[],
  ) {
    this.lists = [values];
    this.saved = routine.arguments.flatMap((argument, position) => {
      const array = values[position];
      const isOverwritten = isArray(array) && argument.direction === 'inout' && !isWorkspace(argument);
      return isOverwritten ? [{ array, copy: pool.copyOf(array), position }] : [];
    });
  }

  /** Makes it as many calls as the clock needs, given the milliseconds of one. */
  repeatFor(time: number): void {
    const { pool, saved } = this;
    const bytes = saved.reduce((sum, { array }) => sum + array.byteLength, 1);
    const count = Math.floor(Math.min(BATCH.calls, BATCH.time / time, BATCH.bytes / bytes));
    if (count <= 1) return;
    this.lists = Array.from({ length: count }, () => this.lists[0].slice());
    const array = pool.bytesOf(() => {
      for (const values of this.lists) for (const { copy, position } of saved) values[position] = pool.copyOf(copy);
    });
    this.saved = [{ array, copy: pool.copyOf(array), position: -1 }];
  }

  restore(): void {
    for (const { array, copy } of this.saved) array.set(copy);
  }

  /** Whether a sample of what the last call overwrote is finite. */
  isFinite(): boolean {
    return this.saved.every(({ array }) => {
      for (let i = 0; i < array.length; i += Math.ceil(array.length / 499))
        if (!Number.isFinite(array[i])) return false;
      return true;
    });
  }
}

/** Lowers the best times of a row, ours first, for `budget` milliseconds and `rounds` rounds at least. */
function measure(native: Native, row: Row, best: number[], budget: number, rounds: number): void {
  const { pool, cpu } = native;
  const { routine } = row;
  const reference: Side = (...call) => native.batch(...call);
  const sides = [ourSide(cpu), ...(native.has(routine) ? [reference] : [])];
  const batchBy = (side: Side): Batch =>
    new Batch(
      pool,
      routine,
      prepare(row, pool, (step, values) => side(step, [values])()),
    );
  pool.clear();
  const shared = batchBy(reference);
  const batches = [OWN_FACTORS.test(routine.name) ? batchBy(sides[0]) : shared, shared];

  sides.forEach((side, s) => {
    if (s > 0) batches[s].restore();
    best[s] = Math.min(best[s], side(routine, batches[s].lists)());
    if (!batches[s].isFinite()) throw new Error(`${s === 0 ? 'our' : "the reference's"} result is not finite`);
  });
  const time = Math.max(best[0] / 4, sides.length > 1 ? best[1] : 0);
  for (const batch of new Set(batches)) batch.repeatFor(time);
  const runs = sides.map((side, s) => side(routine, batches[s].lists));
  const least = time > VERY_LONG ? 1 : rounds;
  // While our time still falls, the engine is still compiling.
  for (
    let round = 0, end = cpu() + budget, isFalling = false;
    round < least || cpu() < end || (isFalling && round < least + 3);
    round++
  ) {
    const [before] = best;
    runs.forEach((run, s) => {
      batches[s].restore();
      best[s] = Math.min(best[s], run() / batches[s].lists.length);
    });
    isFalling = best[0] < 0.85 * before;
  }
}

/** Short rows are visited three times, far apart; long ones once, when the engine has seen their routines. */
export function measureRows(native: Native, rows: Row[], effort: number): Timing[] {
  loadPackage().setThreads(1);
  const bests = rows.map(() => [Infinity, Infinity]);
  const errors: string[] = [];
  for (const pass of [0, 1, 2]) {
    rows.forEach((row, k) => {
      if (errors[k]) return;
      const isLong = row.size === 'large' || row.group === 'spectra' || (pass > 0 && Math.min(...bests[k]) > 2);
      try {
        if (!isLong) measure(native, row, bests[k], 8 * effort, 1);
        else if (pass === 1) measure(native, row, bests[k], 20 * effort, 2 * effort);
      } catch (error) {
        errors[k] = (error as Error).message;
      }
    });
  }
  return bests.map(([ours, reference], k) => ({
    ours,
    reference: reference < Infinity ? reference : null,
    error: errors[k],
  }));
}
