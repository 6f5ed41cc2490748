/**
 * A narrow band has too little work for each entry to repay a copy of it in the heap, which would also double the memory.
 * Instead its columns pass through the heap in windows that stay in the cache.
 */
import { type Operand, runOn } from '../../../lib/precision/operands';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import { inHeap, type Matrix, REAL, type Vector } from '../../../lib/precision/views';

/** Reals of the band in a window, beyond its overlap with the next. */
const WINDOW_SIZE = 2 ** 15;
/** Steps from which the kernels repay the copying. */
const LEAST_STEPS = 16;

/** The steps from `from` to before `to`. */
export interface Window {
  readonly from: number;
  readonly to: number;
}

/** Cuts the steps on a band with this many rows into windows. */
export function windowsOf(steps: number, rows: number, width: number): Window[] {
  const length = Math.max(Math.ceil(WINDOW_SIZE / (rows * width)), 2 * rows);
  return Array.from({ length: Math.ceil(steps / length) }, (_, k) => ({
    from: k * length,
    to: Math.min(steps, (k + 1) * length),
  }));
}

/** A block of a matrix that is to move into the heap. */
export class Part implements Operand {
  readonly view: Matrix;
  readonly length: number;

  constructor(
    whole: Matrix,
    private readonly top: number,
    private readonly left: number,
    rows: number,
    readonly count: number,
    readonly written: boolean,
  ) {
    this.view = whole.block(top, left);
    this.length = rows * whole.width;
  }

  /** Where element (i, j) of the whole matrix would lie beside the block as it is now. */
  at(i: number, j: number): number {
    return this.view.at(i - this.top, j - this.left);
  }
}

/**
 * Runs `kernel` with the parts in the heap, or else `twin` on the matrices where they are.
 *
 * @param steps - Those of all windows together.
 * @param room - Reals of scratch that the kernel gets.
 */
export function runWindow<Result>(
  steps: number,
  parts: Part[],
  room: number,
  kernel: (scratch: Vector) => Result,
  twin: () => Result,
): Result {
  const attempt = (): { result: Result } | null => {
    if (!parts.every(({ view }) => inHeap(view))) return null;
    const mark = markScratch();
    const scratch = scratchVector(room, REAL);
    const outcome = inHeap(scratch) ? { result: kernel(scratch) } : null;
    releaseScratch(mark);
    return outcome;
  };
  const outcome = inHeap(parts[0].view) ? attempt() : runOn(parts, steps >= LEAST_STEPS, attempt);
  return outcome ? outcome.result : twin();
}
