/** Collects sweeps of real plane rotations, and applies many at once, in waves that stay in the cache. */
import { rotate } from '../../blas/core/level1';
import { wavesKernels as simd } from '../../generated/kernels/waves.f64';
import { uninitializedMatrix } from '../../lib/precision/scratch';
import { inHeap, type Matrix, REAL, Vector } from '../../lib/precision/views';
import { joinTasks, threadCount } from '../../lib/threads';

/** The columns or the rows of a real or complex matrix, each of `length` elements. */
export class Lines {
  /** Distances from an element to the next in its line, and to its neighbour in the next line. */
  readonly along: number;
  readonly across: number;

  constructor(
    readonly matrix: Matrix,
    kind: 'columns' | 'rows',
    readonly length: number,
  ) {
    this.along = kind === 'columns' ? matrix.width : matrix.stride;
    this.across = kind === 'columns' ? matrix.stride : matrix.width;
  }

  line(j: number): Vector {
    const { data, offset, width } = this.matrix;
    return new Vector(data, offset + j * this.across, this.along, width);
  }

  /** Lines (i, j) ← (c i + s j, c j − s i). */
  rotate(i: number, j: number, c: number, s: number): void {
    rotate(this.length, this.line(i), this.line(j), c, s);
  }
}

/** The most sweeps and rotations that a log holds. */
const MAX_SWEEPS = 64;
const MAX_ROTATIONS = 2 ** 18;
/** Rotated pairs of reals from which sharing the work among threads pays. */
const SHARED_WORK = 200_000;

/**
 * Rotates neighbouring lines of its targets, which must be left alone until `flush`. It takes scratch storage. Outside
 * the heap each rotation is applied as it comes.
 */
export class RotationLog {
  /** The first and last place of each sweep, then the pairs (c, s). Places count lines in the sweeps' direction. */
  private readonly storage: Matrix | null = null;
  private readonly capacity: number;
  private sweeps = 0;
  private rotations = 0;
  private step: 1 | -1 = 1;
  /** The first line of the next rotation. */
  private line = 0;

  /** @param n - The number of lines in each target. */
  constructor(
    private readonly n: number,
    private readonly targets: readonly Lines[],
  ) {
    this.capacity = Math.min(MAX_SWEEPS * n, MAX_ROTATIONS);
    if (targets.length > 0 && n <= this.capacity && targets.every(({ matrix }) => inHeap(matrix))) {
      const storage = uninitializedMatrix(2 * (MAX_SWEEPS + this.capacity), 1, REAL);
      if (inHeap(storage)) this.storage = storage;
    }
  }

  /** Starts a sweep, whose rotations act on the lines (first, first + step), (first + step, first + 2 step), … */
  startSweep(first: number, step: 1 | -1): void {
    if (this.storage !== null) {
      if (step !== this.step || this.sweeps === MAX_SWEEPS || this.rotations + this.n > this.capacity) this.flush();
      else this.endSweep();
      this.storage.set(2 * this.sweeps++, 0, this.place(first, step));
    }
    this.step = step;
    this.line = first;
  }

  /** The sweep's next rotation: (x, y) = (c x + s y, c y − s x), where x is the line that the sweep reaches first. */
  push(c: number, s: number): void {
    const { storage, targets } = this;
    if (storage !== null) {
      const at = storage.offset + 2 * (MAX_SWEEPS + this.rotations++);
      storage.data[at] = c;
      storage.data[at + 1] = s;
    } else for (let t = 0; t < targets.length; t++) targets[t].rotate(this.line, this.line + this.step, c, s);
    this.line += this.step;
  }

  /** A lone rotation, with line j as x and line j + 1 as y. It ends the current sweep. */
  pushSingle(j: number, c: number, s: number): void {
    this.startSweep(this.step === 1 ? j : j + 1, this.step);
    this.push(c, this.step * s);
  }

  /** Brings the targets up to date. It ends the current sweep. */
  flush(): void {
    if (this.storage !== null && this.rotations > 0) {
      this.endSweep();
      this.applyWaves(this.storage);
    }
    this.sweeps = this.rotations = 0;
  }

  private place(line: number, step: number): number {
    return step === 1 ? line : this.n - 1 - line;
  }

  private endSweep(): void {
    if (this.sweeps > 0) this.storage?.set(2 * this.sweeps - 1, 0, this.place(this.line, this.step));
  }

  /** Threads take slices of every line. */
  private applyWaves(storage: Matrix): void {
    const { sweeps, step } = this;
    let low = this.n;
    let high = 0;
    for (let k = 0; k < sweeps; k++) {
      low = Math.min(low, storage.get(2 * k, 0));
      high = Math.max(high, storage.get(2 * k + 1, 0));
    }
    for (const { matrix, length, along, across } of this.targets) {
      const origin = matrix.offset + this.place(0, step) * across;
      const threads = this.rotations * length * matrix.width < SHARED_WORK ? 1 : threadCount();
      const slice = threads === 1 ? length : 16 * Math.ceil(length / threads / 32);
      for (let i = 0; i < length; i += slice) {
        // prettier-ignore
        const args: Parameters<typeof simd.run.applySweeps> = [
          sweeps, storage.offset, storage.at(2 * MAX_SWEEPS, 0), low, high,
          Math.min(slice, length - i), matrix.width, origin + i * along, along, step * across,
        ];
        if (threads === 1) simd.run.applySweeps(...args);
        else simd.spawn('applySweeps', ...args);
      }
      if (threads > 1) joinTasks();
    }
  }
}
