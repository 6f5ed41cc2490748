/**
 * Right eigenvectors of a Schur form, many at a time. The rows are halved recursively, so that gemm does nearly all
 * the work. No sum can overflow while the solved entries stay under a limit that depends on T alone, so each vector is
 * rescaled on its own when it reaches that limit. The halves, too, depend on T alone, so a vector has the same bits
 * whichever others are computed with it.
 */
import { gemm } from '../../../blas/core/gemm';
import { scale } from '../../../blas/core/level1';
import { maxAbs } from '../../../blas/core/norms';
import { substitutionKernels as simd } from '../../../generated/kernels/substitution.f64';
import { BIG, stored, ULP } from '../../../lib/precision/machine';
import { scratchMatrix } from '../../../lib/precision/scratch';
import { COMPLEX, inHeap, type Matrix, REAL, Vector } from '../../../lib/precision/views';
import { joinTasks, threadCount } from '../../../lib/threads';
import { BlockSystem } from '../blocks/block-system';
import type { DiagonalBlock } from '../blocks/blocks';
import { IM, LEAF_RECORD, LEAST_PIVOT, ORDER, RE, ROWS_LEFT } from './kernels/leaf-record';

/** Up to this many rows are solved one vector at a time. */
const LEAF_ROWS = 32;
/** The order from which threads share the vectors of a leaf, and the vectors in each of their tasks. */
const SHARED_ORDER = 200;
const TASK_VECTORS = 16;

/** An eigenvector in the making. */
interface Unknown {
  readonly block: DiagonalBlock;
  /** Its column in X; the imaginary part of a pair's vector takes the next. */
  readonly column: number;
  /** The eigenvalue. */
  readonly re: number;
  readonly im: number;
  /** A smaller difference of eigenvalues is raised to this. */
  readonly leastPivot: number;
}

export class BackSubstitution {
  private readonly system = new BlockSystem();
  /** The largest size that a solved entry may have. */
  private readonly limit: number;
  private unknowns!: Unknown[];
  private x!: Matrix;
  /** A column for each unknown, if the kernels solve the leaves above its own. */
  private records: Matrix | null = null;
  /** The extent of X that is not zero. */
  private rows = 0;
  private columns = 0;

  /** @param mirrored - Whether T is another form in reverse order, in which ties between pivots are then broken. */
  constructor(
    private readonly n: number,
    private readonly t: Matrix,
    private readonly blocks: DiagonalBlock[],
    private readonly mirrored: boolean,
  ) {
    // Taken part by part, the size of an entry cannot overflow; BIG leaves room for the factor that this loses.
    const parts = new Vector(t.data, t.offset, 1, REAL);
    let largest = 1;
    for (let j = 1; j < n; j++) {
      parts.offset += t.stride;
      largest = Math.max(largest, maxAbs(j * t.width, parts));
    }
    this.limit = BIG / n / largest;
  }

  /** Computes the unnormalised vectors of the `wanted` blocks, in order, in columns of X that are zero on entry. */
  solve(wanted: DiagonalBlock[], x: Matrix): void {
    this.x = x;
    this.unknowns = [];
    this.columns = 0;
    for (const block of wanted) {
      this.unknowns.push(this.unknown(block, this.columns));
      this.columns += block.order;
      this.rows = block.top + block.order;
    }
    this.records = this.n > LEAF_ROWS && inHeap(this.t) && inHeap(x) ? this.recordUnknowns() : null;
    this.solveBlocks(0, this.blocks.length - 1);
  }

  private unknown(block: DiagonalBlock, column: number): Unknown {
    const { t } = this;
    const last = block.top + block.order - 1;
    const re = t.get(last, last);
    let im = t.width === COMPLEX ? t.imag(last, last) : 0;
    if (block.order === 2) im = stored(Math.sqrt(t.abs1(last, block.top)) * Math.sqrt(t.abs1(block.top, last)));
    const leastPivot = stored(Math.max(ULP * Math.abs(re) + ULP * Math.abs(im), this.n / BIG));
    return { block, column, re, im, leastPivot };
  }

  private recordUnknowns(): Matrix | null {
    const records = scratchMatrix(LEAF_RECORD, this.unknowns.length, REAL);
    this.unknowns.forEach(({ block, re, im, leastPivot }, k) => {
      records.set(RE, k, re);
      records.set(IM, k, im);
      records.set(LEAST_PIVOT, k, leastPivot);
      records.set(ORDER, k, block.order);
    });
    return inHeap(records) ? records : null;
  }

  /** Solves the rows of blocks `first` to `last`, once all rows below have been eliminated from them. */
  private solveBlocks(first: number, last: number): void {
    const { blocks, t, x, rows, columns } = this;
    const top = blocks[first].top;
    const end = blocks[last].top + blocks[last].order;
    if (end - top <= LEAF_ROWS) return this.solveLeaf(last, top, end);
    const middle = (first + last + 1) >> 1;
    const split = blocks[middle].top;
    if (split < rows) {
      this.solveBlocks(middle, last);
      // The vectors of blocks above the split are zero below it.
      const j = this.unknowns.find(({ block }) => block.top >= split)!.column;
      const [solved, unsolved] = [x.block(split, j), x.block(top, j)];
      const depth = Math.min(end, rows) - split;
      gemm('N', 'N', split - top, columns - j, depth, -1, t.block(top, split), solved, 1, unsolved);
    }
    this.solveBlocks(first, middle - 1);
  }

  /** Solves the rows from `start` up to `end`, where block `last` ends, in every vector that reaches them. */
  private solveLeaf(last: number, start: number, end: number): void {
    const { unknowns, records } = this;
    let k = 0;
    while (k < unknowns.length && unknowns[k].block.top < start) k++;
    let below = records ? k : unknowns.length;
    while (below < unknowns.length && unknowns[below].block.top < end) below++;
    const shared = this.n >= SHARED_ORDER && threadCount() > 1;
    if (records) this.startOrdinary(start, end, below, records, shared);
    for (; k < below; k++) {
      const { top, order } = unknowns[k].block;
      this.finishLeaf(last, start, Math.min(end, top + order), unknowns[k]);
    }
    if (!records) return;
    if (shared) joinTasks();
    for (; k < unknowns.length; k++) this.finishLeaf(last, start, start + (records.get(ROWS_LEFT, k) | 0), unknowns[k]);
  }

  /** As `solveOrdinary` for the unknowns from `first` on, until `joinTasks` if they are `shared`. */
  private startOrdinary(start: number, end: number, first: number, records: Matrix, shared: boolean): void {
    const { t, x, unknowns } = this;
    for (let k = first; k < unknowns.length; k += TASK_VECTORS) {
      // prettier-ignore
      const args: Parameters<typeof simd.run.substituteMany> = [
        end - start, t.at(start, start), t.stride, t.width, this.limit,
        Math.min(TASK_VECTORS, unknowns.length - k), records.at(0, k), x.at(start, unknowns[k].column), x.stride,
      ];
      if (shared) simd.spawn('substituteMany', ...args);
      else simd.run.substituteMany(...args);
    }
  }

  /**
   * For a vector whose rows from `end` on are solved, or zero. The kernels take the ordinary steps, and leave to
   * `solveBlock` each one that needs care.
   */
  private finishLeaf(last: number, start: number, end: number, unknown: Unknown): void {
    const { blocks } = this;
    const simdReaches = inHeap(this.t) && inHeap(this.x);
    for (let b = last; end > start; end = blocks[b].top) {
      if (simdReaches && end <= unknown.block.top) end = start + this.solveOrdinary(start, end, unknown);
      if (end === start) return;
      while (blocks[b].top >= end) b--;
      this.solveBlock(start, blocks[b], unknown);
    }
  }

  /** Returns how many of the rows from `start` up to `end` are left. */
  private solveOrdinary(start: number, end: number, { block, column, re, im, leastPivot }: Unknown): number {
    const { t, x, limit } = this;
    const rows = end - start;
    const from = t.at(start, start);
    const to = x.at(start, column);
    return t.width === COMPLEX
      ? simd.run.substituteComplex(rows, from, t.stride, re, im, leastPivot, limit, to)
      : simd.run.substituteReal(rows, from, t.stride, re, im, leastPivot, limit, to, (block.order - 1) * x.stride);
  }

  /** Solves for the entries in one block, and eliminates them from the rows above it as far as `start`. */
  private solveBlock(start: number, { top, order }: DiagonalBlock, unknown: Unknown): void {
    const { system, t, x } = this;
    const toImaginary = t.width === COMPLEX ? 1 : (unknown.block.order - 1) * x.stride;
    const at = x.at(top, unknown.column);
    system.load(order, x.data, at, toImaginary);
    if (top === unknown.block.top) this.seed(unknown);
    else this.divide(top, order, unknown);
    if (system.scale !== 1 || system.norm > this.limit) this.shrink(unknown);
    system.store(order, x.data, at, toImaginary);
    const from = t.at(start, top);
    const to = x.at(start, unknown.column);
    if (t.width === COMPLEX) return subtractComplex(top - start, t.data, from, x.data, at, to);
    subtractReal(top - start, order, t.data, from, t.stride, x.data, at, to);
    if (toImaginary !== 0)
      subtractReal(top - start, order, t.data, from, t.stride, x.data, at + x.stride, to + x.stride);
  }

  /** The vector's entries in its own block: for a pair, the first is real, the second imaginary, and the larger 1. */
  private seed({ block: { top, order }, im }: Unknown): void {
    const { system, t } = this;
    system.re0 = system.norm = system.scale = 1;
    if (order === 1) return;
    const above = t.get(top, top + 1);
    const below = t.get(top + 1, top);
    if (Math.abs(above) >= Math.abs(below)) system.im1 = im / above;
    else {
      system.re0 = -im / below;
      system.im1 = 1;
    }
  }

  /** Solves with the shifted diagonal block at `top`. */
  private divide(top: number, order: number, { re, im, leastPivot }: Unknown): void {
    const { system, t, mirrored } = this;
    if (order === 1)
      return system.solve1(t.get(top, top) - re, (t.width === COMPLEX ? t.imag(top, top) : 0) - im, leastPivot);
    const i = mirrored ? top + 1 : top;
    const j = mirrored ? top : top + 1;
    if (mirrored) system.exchange();
    system.solve2(t.get(i, i) - re, -im, t.get(j, i), t.get(i, j), t.get(j, j) - re, -im, leastPivot);
    if (mirrored) system.exchange();
  }

  /** Scales the vector as the division required, and then until its newest entries are well under the limit. */
  private shrink(unknown: Unknown): void {
    const { system, limit } = this;
    this.rescale(system.scale, unknown);
    // In one step the factor could underflow.
    for (const size of [1, limit / 16]) {
      if (system.norm <= size) continue;
      const factor = stored(size / system.norm);
      system.rescale(factor);
      this.rescale(factor, unknown);
    }
  }

  private rescale(factor: number, { block: { top, order }, column }: Unknown): void {
    for (let j = column; factor !== 1 && j < column + order; j++) scale(top + order, factor, this.x.column(0, j));
  }
}

/** Subtracts from the `rows` entries at x[to] the one or two columns at t[from], times the entries at x[at]. */
// prettier-ignore
function subtractReal(
  rows: number, columns: number, t: Float64Array, from: number, stride: number, x: Float64Array, at: number, to: number,
): void {
  const first = x[at];
  if (columns === 1) for (let i = 0; i < rows; i++) x[to + i] -= first * t[from + i];
  else for (let i = 0, second = x[at + 1]; i < rows; i++) x[to + i] -= first * t[from + i] + second * t[from + stride + i];
}

/** As `subtractReal`, for one complex column. */
function subtractComplex(rows: number, t: Float64Array, from: number, x: Float64Array, at: number, to: number): void {
  const re = x[at];
  const im = x[at + 1];
  for (const end = to + 2 * rows; to < end; from += 2, to += 2) {
    const tr = t[from];
    const ti = t[from + 1];
    x[to] -= re * tr - im * ti;
    x[to + 1] -= re * ti + im * tr;
  }
}
