/** Sweeps of the multishift QR iteration: trains of small bulges, which move down the diagonal a stretch at a time. */
import { joinTasks, threadCount } from '../../../lib/threads';
import { reachOf, ReflectorLog } from './reflector-log';
import type { Shift } from './shifts';
import type { Similarity } from '../blocks/similarity';
import type { Strategy } from './strategy';

/** The most bulges in a train. A longer one reads memory less often, but needs a wider window. */
const TRAIN_LENGTH = 8;
/** The order from which the updates outside the window go to workers, and the lines in each of their tasks. */
const SHARED_ORDER = 200;
const TASK_LINES = 64;

/** Waits until a matrix of order n and its Z have all the updates of the last sweep. */
export function awaitSweep(n: number): void {
  if (n >= SHARED_ORDER) joinTasks();
}

export class Sweeper {
  private readonly log: ReflectorLog;
  private readonly stretch: number;
  private readonly shared: boolean;

  /** Takes scratch storage for sweeps through blocks up to the given order. */
  constructor(
    private readonly similarity: Similarity,
    order: number,
    { bulges, stretch }: Strategy,
  ) {
    this.log = new ReflectorLog(similarity.h, bulges * (Math.ceil(order / stretch) + 1), bulges * order);
    this.stretch = stretch;
    this.shared = similarity.n >= SHARED_ORDER && threadCount() > 1;
  }

  /**
   * Chases a bulge for each shift through the active block from `top` to `bottom`. Workers may go on with Z and the rows
   * above the block until `awaitSweep`, while the caller turns to the next deflation window.
   */
  sweep(top: number, bottom: number, shifts: Shift[]): void {
    const { log, shared } = this;
    const { n, h, wantT, z, zRows } = this.similarity;
    awaitSweep(n);
    log.clear();
    const length = Math.ceil(shifts.length / Math.ceil(shifts.length / TRAIN_LENGTH));
    for (let k = 0; k < shifts.length; k += length) this.runTrain(top, bottom, shifts.slice(k, k + length));
    log.rewind();
    if (wantT) this.inTasks(0, top, (row, count) => log.updateRows(h, row, count, shared));
    if (z) this.inTasks(0, zRows, (row, count) => log.updateRows(z, row, count, shared));
  }

  private runTrain(top: number, bottom: number, shifts: Shift[]): void {
    const { log, stretch, shared } = this;
    const { n, h, wantT } = this.similarity;
    const reach = reachOf(h);
    const spacing = reach + 1;
    const trainLines = spacing * (shifts.length - 1);
    const end = bottom + 2 - reach;
    const columnEnd = wantT ? n : bottom + 1;

    for (let head = top; head - trainLines < end; head += stretch) {
      const first = Math.max(top, head - trainLines);
      const last = Math.min(bottom, head + stretch - 1 + reach);
      log.open(first, last);
      for (let b = 0, position = head; b < shifts.length; b++, position -= spacing) {
        const from = Math.max(top, position),
          to = Math.min(end, position + stretch);
        if (from < to) log.chase(from, to, bottom, from === top ? shifts[b] : null);
      }
      if (shared) joinTasks();

      // The next window needs only the columns next to this one.
      const near = shared ? Math.min(last + 1 + stretch, columnEnd) : columnEnd;
      this.inTasks(near, columnEnd, (column, count) => log.updateColumns(column, count, shared));
      this.inTasks(top, first, (row, count) => log.updateRows(h, row, count, shared));
      log.updateColumns(last + 1, near - last - 1);
    }
    if (shared) joinTasks();
  }

  /** Hands the lines from `start` up to `end` to `update`, in slices if threads share them. */
  private inTasks(start: number, end: number, update: (line: number, count: number) => void): void {
    const slice = this.shared ? TASK_LINES : end - start;
    for (let line = start; line < end; line += slice) update(line, Math.min(slice, end - line));
  }
}
