/** A sweep of the multishift QR iteration: trains of small bulges, which move down the diagonal a stretch at a time. */
import { markScratch, releaseScratch } from '../../lib/precision/scratch';
import { joinTasks, threadCount } from '../../lib/threads';
import { reachOf, ReflectorLog } from './reflector-log';
import type { Shift } from './shifts';
import type { Similarity } from './similarity';

/** The most bulges in a train. A longer one reads memory less often, but needs a wider window. */
const TRAIN_LENGTH = 8;
/** The order from which the updates outside the window go to workers, and the lines in each of their tasks. */
const SHARED_ORDER = 200;
const TASK_LINES = 128;

/** Chases a bulge for each shift through the active block from `top` to `bottom`, `stretch` steps at a time. */
export function multishiftSweep(
  similarity: Similarity,
  top: number,
  bottom: number,
  shifts: Shift[],
  stretch: number,
): void {
  const mark = markScratch();
  const length = Math.ceil(shifts.length / Math.ceil(shifts.length / TRAIN_LENGTH));
  // Workers read one log while the next is written.
  const logs = [0, 1].map(() => new ReflectorLog(similarity.h, length, stretch));
  for (let k = 0; k < shifts.length; k += length) {
    runTrain(similarity, top, bottom, shifts.slice(k, k + length), stretch, logs);
  }
  releaseScratch(mark);
}

function runTrain(
  similarity: Similarity,
  top: number,
  bottom: number,
  shifts: Shift[],
  stretch: number,
  logs: ReflectorLog[],
): void {
  const { n, h, wantT, z, zRows } = similarity;
  const reach = reachOf(h);
  const spacing = reach + 1;
  const trainLines = spacing * (shifts.length - 1);
  const end = bottom + 2 - reach;
  const firstRow = wantT ? 0 : top;
  const columnEnd = wantT ? n : bottom + 1;
  const shared = n >= SHARED_ORDER && threadCount() > 1;

  for (let head = top, turn = 0; head - trainLines < end; head += stretch, turn ^= 1) {
    const log = logs[turn];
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
    inTasks(shared, near, columnEnd, (column, count) => log.updateColumns(column, count, shared));
    inTasks(shared, firstRow, first, (row, count) => log.updateRows(h, row, count, shared));
    if (z) inTasks(shared, 0, zRows, (row, count) => log.updateRows(z, row, count, shared));
    log.updateColumns(last + 1, near - last - 1);
  }
  if (shared) joinTasks();
}

/** Hands the lines from `start` up to `end` to `update`, in slices if they are `shared` among threads. */
function inTasks(shared: boolean, start: number, end: number, update: (line: number, count: number) => void): void {
  const slice = shared ? TASK_LINES : end - start;
  for (let line = start; line < end; line += slice) update(line, Math.min(slice, end - line));
}
