/** Sweeps of the multishift QR iteration: trains of small bulges, which move down the diagonal a stretch at a time. */
import { spawnProductInPlace } from '../../../blas/core/gemm';
import type { Side } from '../../../blas/core/options';
import { uninitializedMatrix } from '../../../lib/precision/scratch';
import { inHeap, type Matrix, REAL } from '../../../lib/precision/views';
import { joinTasks, threadCount } from '../../../lib/threads';
import { copyMatrix } from '../../auxiliary/lacpy';
import { multiplyInPlace } from '../../auxiliary/multiply-in-place';
import { reachOf, ReflectorLog } from './reflector-log';
import type { Shift } from './shifts';
import type { Similarity } from '../blocks/similarity';
import type { Strategy } from './strategy';
import { splitOff } from './subdiagonal';

/** The order from which the updates outside the window go to workers, and the lines in each of their tasks. */
const SHARED_ORDER = 200;
const TASK_LINES = 64;
/** The widest deflation window whose products may be left to workers. */
const HELD_ORDER = 256;

/** Waits until a matrix of order n and its Z have all the updates of the last sweep or deflation. */
export function awaitSweep(n: number): void {
  if (n >= SHARED_ORDER) joinTasks();
}

export class Sweeper {
  private readonly log: ReflectorLog;
  private readonly train: number;
  private readonly stretch: number;
  private readonly shared: boolean;
  /** Holds the last deflation window's V while workers multiply by it. */
  private readonly held: Matrix | null;
  /** Whether this sweep has set a subdiagonal entry to zero. */
  private hasSplit = false;

  /** Takes scratch storage for sweeps through blocks up to the given order. */
  constructor(
    readonly similarity: Similarity,
    order: number,
    { shifts, train, stretch }: Strategy,
  ) {
    // A bulge may have to start afresh at any row, so every reflector may be a chain of its own.
    const reflectors = (shifts / reachOf(similarity.h)) * order;
    this.log = new ReflectorLog(similarity.h, reflectors, reflectors);
    this.train = train;
    this.stretch = stretch;
    this.shared = similarity.n >= SHARED_ORDER && threadCount() > 1;
    this.held =
      this.shared && inHeap(similarity.h) ? uninitializedMatrix(HELD_ORDER, HELD_ORDER, similarity.h.width) : null;
  }

  /**
   * Applies the V of a deflation window at row `start` to what lies above and to the right of it, and to Z. The next
   * window needs only the first, so workers may go on with the others until `awaitSweep`.
   */
  updateAround(top: number, start: number, order: number, v: Matrix): void {
    const { n, h, wantT, z, zRows } = this.similarity;
    awaitSweep(n);
    const firstRow = wantT ? 0 : top;
    multiplyInPlace('R', start - firstRow, order, v, h.block(firstRow, start));
    const held = order <= HELD_ORDER ? this.held : null;
    if (held) copyMatrix(order, order, v, held);
    const multiply = (side: Side, rows: number, columns: number, c: Matrix): void => {
      if (!held || !spawnProductInPlace(side, rows, columns, held, c)) multiplyInPlace(side, rows, columns, v, c);
    };
    if (wantT) multiply('L', order, n - start - order, h.block(start, start + order));
    if (z) multiply('R', zRows, order, z.block(0, start));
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
    this.hasSplit = false;
    const length = 2 * Math.ceil(shifts.length / Math.ceil(shifts.length / this.train) / 2);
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
      // The test for a split looks one row behind the last bulge.
      const first = Math.max(top, head - trainLines - 1);
      const last = Math.min(bottom, head + stretch - 1 + reach);
      log.open(first, last);
      for (let b = 0, position = head; b < shifts.length; b++, position -= spacing) {
        const from = Math.max(top, position),
          to = Math.min(end, position + stretch);
        if (from >= to) continue;
        this.advance(from, to, top, bottom, shifts[b]);
        // After every second shift, which in a complex matrix is every second bulge.
        if (h.width === REAL || b % 2 === 1) this.splitBehind(from, to, top, bottom);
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

  /** Moves a bulge from row `from` to row `to`. It dies at a zero on the subdiagonal, and starts afresh below it. */
  private advance(from: number, to: number, top: number, bottom: number, shift: Shift): void {
    const { log, hasSplit } = this;
    const { h } = this.similarity;
    const isSplitAt = (k: number): boolean => k + 2 <= bottom && h.get(k, k - 1) === 0;
    for (let k = from, stop; k < to; k = stop) {
      for (stop = hasSplit ? k + 1 : to; stop < to && !isSplitAt(stop);) stop++;
      const fresh = k === top || (isSplitAt(k) && h.abs1(k + 1, k - 1) + h.abs1(k + reachOf(h), k - 1) === 0);
      log.chase(k, stop, bottom, fresh ? shift : null);
    }
  }

  /** Zeros the negligible subdiagonal entries that a bulge has just left. The block's last one is for the window. */
  private splitBehind(from: number, to: number, top: number, bottom: number): void {
    const { h } = this.similarity;
    const above = Math.max(top, from - 1);
    for (let k = Math.min(to, bottom) - 1; (k = splitOff(h, above, k, top, bottom)) > above; k--) this.hasSplit = true;
  }

  /** Hands the lines from `start` up to `end` to `update`, in slices if threads share them. */
  private inTasks(start: number, end: number, update: (line: number, count: number) => void): void {
    if (!this.shared) return update(start, end - start);
    // Adjacent slices of rows share cache lines, which two threads would pass to and fro: every other slice goes first.
    for (const first of [start, start + TASK_LINES]) {
      for (let line = first; line < end; line += 2 * TASK_LINES) update(line, Math.min(TASK_LINES, end - line));
    }
  }
}
