/**
 * Right eigenvectors of a generalized Schur form, many at a time: (a S − b P) x = 0, with its own a and b for each.
 *
 * The columns of S and P alternate in one matrix, and so do the rows of a X and −b X in another, so that a single gemm
 * eliminates a block of rows from all vectors. As ‖a S‖ and ‖b P‖ are at most 1 and no pivot is below ULP, keeping the
 * solved entries of each vector under a fixed limit is all that it takes to rule out overflow. The rows are
 * halved in the same places for any selection, so a vector has the same bits whichever others are computed with it.
 */
import { gemm } from '../../../blas/core/gemm';
import { tgevcKernels as simd } from '../../../generated/kernels/tgevc.f64';
import { IS_DOUBLE, SAFE_MIN, ULP } from '../../../lib/precision/machine';
import { scratchMatrix } from '../../../lib/precision/scratch';
import { COMPLEX, inHeap, type Matrix, REAL } from '../../../lib/precision/views';
import type { Complex } from '../../../lib/scalar';
import { BlockSystem } from '../../nonsymmetric/blocks/block-system';
import type { DiagonalBlock } from '../../nonsymmetric/blocks/blocks';
import { A, B_IM, B_RE, ORDER, SHIFT_RECORD } from './kernels/shift-record';
import type { Shift } from './shifts';

/** Vectors start at this size and return to it from the limit, which leaves their small entries room above underflow. */
const WORKING_SIZE = 2 ** 40;
const LIMIT = IS_DOUBLE ? 2 ** 900 : 2 ** 80;
/** Smaller entries would underflow in the normalised vector. As zeros they keep slow subnormals out of the products. */
const NEGLIGIBLE = WORKING_SIZE * SAFE_MIN;
/** Up to this many rows are solved without gemm. */
const LEAF_ROWS = 16;

/** An eigenvector to be found. */
export interface Unknown {
  readonly block: DiagonalBlock;
  /** Its column in X; the imaginary part of a pair's vector takes the next. */
  readonly column: number;
  /** Normalised for the scaled pencil. */
  readonly shift: Shift;
  /** Its entries in the rows of its own block. */
  readonly seed: readonly Complex[];
}

export class PencilSubstitution {
  private readonly system = new BlockSystem();
  /** The extent of X that is not zero. */
  private readonly rows: number;
  private readonly columns: number;
  /** The rows of a X and −b X, in turn. */
  private readonly weighted: Matrix;
  /** The shifts as the kernels read them; null where those cannot be used. */
  private readonly shifts: Matrix | null;
  /** The first of the unknowns whose own rows have been reached. The earlier ones are still zero. */
  private begun: number;

  /**
   * @param form - The columns of the scaled S and P, in turn.
   * @param unknowns - In the order of their blocks.
   * @param x - Zero on entry.
   */
  constructor(
    private readonly form: Matrix,
    private readonly blocks: DiagonalBlock[],
    private readonly unknowns: Unknown[],
    private readonly x: Matrix,
  ) {
    const { block, column } = unknowns[unknowns.length - 1];
    this.rows = block.top + block.order;
    this.columns = column + block.order;
    this.weighted = scratchMatrix(2 * this.rows, this.columns, x.width);
    this.begun = unknowns.length;
    const shifts = scratchMatrix(SHIFT_RECORD, unknowns.length, REAL);
    unknowns.forEach(({ block, shift }, k) => {
      shifts.set(A, k, shift.a);
      shifts.set(B_RE, k, shift.re);
      shifts.set(B_IM, k, shift.im);
      shifts.set(ORDER, k, block.order);
    });
    this.shifts = [form, x, this.weighted, shifts].every(inHeap) ? shifts : null;
  }

  solve(): void {
    this.solveBlocks(0, this.blocks.length - 1);
  }

  /** Solves the rows of blocks `first` to `last`, once all rows below have been eliminated from them. */
  private solveBlocks(first: number, last: number): void {
    const { blocks, form, rows, unknowns, weighted, x } = this;
    const start = blocks[first].top;
    const end = blocks[last].top + blocks[last].order;
    if (end - start <= LEAF_ROWS) {
      for (let k = last; k >= first; k--) this.solveRows(start, blocks[k]);
      return;
    }
    const middle = (first + last + 1) >> 1;
    const split = blocks[middle].top;
    if (split < rows) {
      this.solveBlocks(middle, last);
      const j = unknowns[this.begun].column;
      const solved = weighted.block(2 * split, j);
      const coupling = form.block(start, 2 * split);
      const depth = 2 * (Math.min(end, rows) - split);
      gemm('N', 'N', split - start, this.columns - j, depth, -1, coupling, solved, 1, x.block(start, j));
    }
    this.solveBlocks(first, middle - 1);
  }

  /** Solves the rows of a block in every vector that reaches them, and eliminates them as far up as `start`. */
  private solveRows(start: number, block: DiagonalBlock): void {
    const { shifts, unknowns } = this;
    if (this.begun > 0 && unknowns[this.begun - 1].block === block) this.begun--;
    for (let k = this.begun; k < unknowns.length; k++) {
      if (shifts && unknowns[k].block !== block) k += this.solveOrdinary(start, block, k, shifts);
      if (k < unknowns.length) this.solveEntries(start, block, unknowns[k]);
    }
  }

  /** The kernels take the vectors from the k-th on, up to one that needs care. Returns how many they took. */
  // prettier-ignore
  private solveOrdinary(start: number, { top, order }: DiagonalBlock, k: number, shifts: Matrix): number {
    const { form, unknowns, weighted, x } = this;
    const { column } = unknowns[k];
    const args: Parameters<typeof simd.run.solveShiftedRow> = [
      top - start, unknowns.length - k, form.at(start, 2 * top), form.stride, shifts.at(0, k),
      x.at(start, column), x.stride, weighted.at(2 * top, column), weighted.stride, ULP, LIMIT, NEGLIGIBLE,
    ];
    return x.width === COMPLEX ? simd.run.solveShiftedRow(...args) : simd.run.solveShiftedBlock(order, ...args);
  }

  private solveEntries(start: number, { top, order }: DiagonalBlock, unknown: Unknown): void {
    const { system, x } = this;
    const toImaginary = x.width === COMPLEX ? 1 : (unknown.block.order - 1) * x.stride;
    const at = x.at(top, unknown.column);
    system.load(order, x.data, at, toImaginary);
    if (top === unknown.block.top) this.plant(unknown.seed);
    else this.divide(top, order, unknown.shift);
    if (system.norm > LIMIT || system.scale !== 1) this.shrink(unknown);
    system.store(order, x.data, at, toImaginary);
    this.eliminate(top, system.re0, system.im0, start, top, unknown);
    if (order === 2) this.eliminate(top + 1, system.re1, system.im1, start, top, unknown);
  }

  private plant(seed: readonly Complex[]): void {
    const { system } = this;
    const last = seed[seed.length - 1];
    system.re0 = WORKING_SIZE * seed[0].re;
    system.im0 = WORKING_SIZE * seed[0].im;
    system.re1 = WORKING_SIZE * last.re;
    system.im1 = WORKING_SIZE * last.im;
    system.norm = WORKING_SIZE;
    system.scale = 1;
  }

  /** Solves with the shifted diagonal block at `top`, whose part of P is real and diagonal. */
  private divide(top: number, order: number, { a, re, im }: Shift): void {
    const { form, system } = this;
    const j = 2 * top;
    const p = form.get(top, j + 1);
    const first = a * form.get(top, j) - re * p;
    if (order === 1) return system.solve1(first, (form.width === COMPLEX ? a * form.imag(top, j) : 0) - im * p, ULP);
    const q = form.get(top + 1, j + 3);
    const last = a * form.get(top + 1, j + 2) - re * q;
    system.solve2(first, -im * p, a * form.get(top + 1, j), a * form.get(top, j + 2), last, -im * q, ULP);
  }

  /** Scales the vector so that its newest entries have the working size. */
  private shrink({ block: { top, order }, column }: Unknown): void {
    const { system, weighted, x } = this;
    system.rescale(WORKING_SIZE / system.norm);
    for (let j = column; j < column + order; j++) {
      scaleColumn(top + order, system.scale, x, j);
      scaleColumn(2 * (top + order), system.scale, weighted, j);
    }
  }

  /** Records a x and −b x for the entry x in `row`, and eliminates it from the rows `start` up to `end`. */
  private eliminate(row: number, re: number, im: number, start: number, end: number, unknown: Unknown): void {
    const { form, weighted, x } = this;
    const { shift, column } = unknown;
    const ur = flushed(shift.a * re);
    const ui = flushed(shift.a * im);
    const wr = flushed(shift.im * im - shift.re * re);
    const wi = flushed(-shift.re * im - shift.im * re);
    if (form.width === COMPLEX) {
      weighted.setComplex(2 * row, column, ur, ui);
      weighted.setComplex(2 * row + 1, column, wr, wi);
      const from = form.data;
      const to = x.data;
      for (
        let i = x.at(start, column), s = form.at(start, 2 * row), stop = x.at(end, column);
        i < stop;
        i += 2, s += 2
      ) {
        const sr = from[s];
        const si = from[s + 1];
        const pr = from[s + form.stride];
        const pi = from[s + form.stride + 1];
        to[i] -= sr * ur - si * ui + (pr * wr - pi * wi);
        to[i + 1] -= sr * ui + si * ur + (pr * wi + pi * wr);
      }
    } else {
      this.eliminatePart(row, ur, wr, start, end, column);
      if (unknown.block.order === 2) this.eliminatePart(row, ui, wi, start, end, column + 1);
    }
  }

  /** `eliminate` for one column of a real X. */
  private eliminatePart(row: number, u: number, w: number, start: number, end: number, column: number): void {
    const { form, weighted, x } = this;
    weighted.set(2 * row, column, u);
    weighted.set(2 * row + 1, column, w);
    const from = form.data;
    for (let i = x.at(start, column), s = form.at(start, 2 * row), stop = x.at(end, column); i < stop; i++, s++) {
      x.data[i] -= from[s] * u + from[s + form.stride] * w;
    }
  }
}

function flushed(x: number): number {
  return Math.abs(x) < NEGLIGIBLE ? 0 : x;
}

function scaleColumn(rows: number, factor: number, x: Matrix, j: number): void {
  const { data } = x;
  for (let p = x.at(0, j), end = x.at(rows, j); p < end; p++) data[p] = flushed(factor * data[p]);
}
