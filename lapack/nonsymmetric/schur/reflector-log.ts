import { schurKernels as simd } from '../../../generated/kernels/schur.f64';
import { scratchVector } from '../../../lib/precision/scratch';
import { inHeap, type Matrix, REAL } from '../../../lib/precision/views';
import { complexChase } from '../kernels/complex-chase';
import { COMPLEX_RECORD, HEADER, REAL_RECORD } from '../kernels/log';
import { realChase } from '../kernels/real-chase';
import { replay } from '../kernels/replay';
import { type Shift, writeFirstColumn } from './shifts';

/** How many lines a reflector reaches past its first: 2 for a real double shift, 1 for a complex single one. */
export function reachOf(h: Matrix): number {
  return h.width === REAL ? 2 : 1;
}

/**
 * The reflectors that chase bulges through a diagonal window of H, accumulated for the parts of H and Z outside it.
 * Replaying them takes fewer operations than multiplying by their product would, and runs as fast.
 */
export class ReflectorLog {
  private readonly data: Float64Array;
  /** Where the storage starts, where the reflectors of the current window do, and where they end. */
  private readonly origin: number;
  private start: number;
  private end: number;
  private readonly recordSize: number;
  private readonly useSimd: boolean;
  /** The first and last line of the window. */
  private first = 0;
  private last = 0;

  /** Takes scratch storage for that many chains and reflectors. */
  constructor(
    private readonly h: Matrix,
    chains: number,
    reflectors: number,
  ) {
    this.recordSize = h.width === REAL ? REAL_RECORD : COMPLEX_RECORD;
    const storage = scratchVector(chains * HEADER + reflectors * this.recordSize, REAL);
    this.data = storage.data;
    this.origin = this.start = this.end = storage.offset;
    this.useSimd = inHeap(h) && inHeap(storage);
  }

  clear(): void {
    this.start = this.end = this.origin;
  }

  /** Makes `updateRows` apply everything since `clear`. */
  rewind(): void {
    this.start = this.origin;
  }

  /** Starts a new window. Updates apply its reflectors alone. */
  open(first: number, last: number): void {
    this.start = this.end;
    this.first = first;
    this.last = last;
  }

  /** Real number i of the first reflector's τ. */
  firstTau(i: number): number {
    return this.data[this.start + HEADER + i];
  }

  /**
   * Chases a bulge by the reflectors that start at lines `from` to `to` − 1, in an active block that ends at `bottom`.
   * With a shift, the bulge is a new one.
   */
  chase(from: number, to: number, bottom: number, shift: Shift | null): void {
    const { h, data, end: at, first, last } = this;
    const short = to - 1 + reachOf(h) > bottom ? 1 : 0;
    data[at] = from;
    data[at + 1] = to - from - short;
    data[at + 2] = short;
    this.end += HEADER + (to - from) * this.recordSize;
    if (shift) writeFirstColumn(h, from, shift, data, at + HEADER);
    const { offset, stride } = h;
    if (this.useSimd) {
      if (h.width === REAL) simd.run.realChase(offset, stride, from, to, bottom, first, last, shift ? 1 : 0, at);
      else simd.run.complexChase(offset, stride, from, to, bottom, first, last, shift ? 1 : 0, at);
    } else if (h.width === REAL) realChase(h.data, offset, stride, from, to, bottom, first, last, !!shift, data, at);
    else complexChase(h.data, offset, stride, from, to, bottom, first, last, !!shift, data, at);
  }

  /** Multiplies `count` rows of A, from `row` on, by the reflectors; on a worker if `spawned`. */
  updateRows(a: Matrix, row: number, count: number, spawned = false): void {
    if (count <= 0) return;
    const { data, start, end } = this;
    const { width, stride } = a;
    const lines = a.at(row, 0);
    if (this.useSimd && inHeap(a)) {
      if (spawned) simd.spawn('replayOnColumns', start, end, width, count, lines, stride);
      else simd.run.replayOnColumns(start, end, width, count, lines, stride);
    } else replay(data, start, end, false, count, a, lines);
  }

  /** Multiplies `count` columns of H, from `column` on, by their adjoints; on a worker if `spawned`. */
  updateColumns(column: number, count: number, spawned = false): void {
    if (count <= 0) return;
    const { h, data, start, end, first, last } = this;
    const { width, stride } = h;
    const lines = h.at(0, column);
    if (this.useSimd) {
      if (spawned) simd.spawn('replayOnRows', start, end, width, count, lines, stride, first, last);
      else simd.run.replayOnRows(start, end, width, count, lines, stride, first, last);
    } else replay(data, start, end, true, count, h, lines);
  }
}
