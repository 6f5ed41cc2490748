import { copyElement, divideElement, subtractDot, subtractMultiple, swapElements } from '../../../blas/core/elements';
import { storedTrsv } from '../../../blas/core/level2';
import type { Storage } from '../../../blas/core/storage';
import { pivotingKernels as simd } from '../../../generated/kernels/pivoting.f64';
import { BYTES } from '../../../lib/precision/machine';
import { runOn } from '../../../lib/precision/operands';
import { scratchVector, uninitializedMatrix } from '../../../lib/precision/scratch';
import { inHeap, REAL, Vector } from '../../../lib/precision/views';
import { pairOf } from './blocks';
import type { PivotBlock, Pivots } from './pivots';

/** The integers that describe a block to the kernel. */
const FIELDS = 8;
/** The order from which the factors are too large to be copied into the heap for one solve. */
export const WINDOWS_FROM = 512;

type Pass = 'forward' | 'backward';

/** Solves for one vector at a time with the factors of diagonal pivoting, which it reads where they lie. */
export class Substitution {
  /** The kernel's description of the blocks, if it can reach them. */
  private readonly table?: Vector;

  /** @param apart - The entries of D off the diagonal, if the form is gathered. */
  constructor(
    private readonly stored: Storage,
    private readonly pivots: Pivots,
    private readonly hermitian: boolean,
    private readonly apart?: Vector,
  ) {
    if (!inHeap(stored.origin)) return;
    const offDiagonal = ({ first, last }: PivotBlock): number => (apart ? apart.at(first) : stored.at(last, first));
    if (!apart || inHeap(apart)) this.table = this.describe(pivots.blocks, (j) => stored.at(0, j), offDiagonal);
  }

  /** Overwrites the contiguous x with A⁻¹ x. */
  solve(x: Vector): void {
    const { table, apart } = this;
    const { n, blocks, partners, exchanged } = this.pivots;
    if (apart) for (const row of exchanged) swapElements(x, row, x, partners[row]);
    if (table && inHeap(x)) {
      this.runKernel('forward', blocks.length, table, x);
      this.runKernel('backward', blocks.length, table, x);
    } else if (n < WINDOWS_FROM || !this.solveByWindows(x)) this.solveInPlace(x);
    if (apart) for (const row of exchanged.slice().reverse()) swapElements(x, row, x, partners[row]);
  }

  private runKernel(pass: Pass, blocks: number, table: Vector, x: Vector): void {
    simd.run[pass](this.pivots.n, x.width, +this.hermitian, blocks, table.offset, x.offset);
  }

  /** Makes the kernel's table, or nothing if the heap has no room. The callbacks tell where the entries lie there. */
  private describe(
    blocks: PivotBlock[],
    column: (j: number) => number,
    offDiagonal: (block: PivotBlock) => number,
  ): Vector | undefined {
    const { stored, apart } = this;
    const { partners } = this.pivots;
    const { width } = stored.origin;
    const table = scratchVector(FIELDS * blocks.length, REAL);
    if (!inHeap(table)) return undefined;
    const places = new Int32Array(table.data.buffer, table.offset * BYTES, FIELDS * blocks.length);
    let field = 0;
    for (const block of blocks) {
      const { first, last } = block;
      places[field++] = first * width;
      places[field++] = last * width;
      places[field++] = (apart ? first : partners[first]) * width;
      places[field++] = (apart ? last : partners[last]) * width;
      places[field++] = column(first);
      places[field++] = column(last);
      places[field++] = offDiagonal(block);
      places[field++] = stored.firstOff(last) * width;
    }
    return table;
  }

  /** Passes the columns through the heap a block at a time, which stays in the cache. False if there is no heap. */
  private solveByWindows(x: Vector): boolean {
    const { stored, apart } = this;
    const { n, blocks } = this.pivots;
    const moved = x.from(0);
    return runOn([{ view: moved, length: x.width, count: n, written: true }], true, () => {
      // The columns of a block are neighbours, and so have different parity.
      const window = uninitializedMatrix(n, 2, x.width);
      const table = this.describe(
        blocks,
        (j) => window.at(0, j % 2),
        ({ first, last }) => window.at(last, first % 2),
      );
      if (!table || !inHeap(window) || !inHeap(moved)) return false;
      const load = (j: number): void => {
        const top = stored.first(j);
        const column = stored.origin.data.subarray(stored.at(top, j), stored.at(stored.end(j), j));
        window.data.set(column, window.at(top, j % 2));
      };
      const step = (pass: Pass, index: number): void => {
        const { first, last } = blocks[index];
        load(first);
        if (first !== last) load(last);
        if (first !== last && apart) copyElement(window.column(0, first % 2), last, apart, first);
        this.runKernel(pass, 1, table.from((index * FIELDS * Int32Array.BYTES_PER_ELEMENT) / BYTES), moved);
      };
      for (let index = 0; index < blocks.length; index++) step('forward', index);
      for (let index = blocks.length - 1; index >= 0; index--) step('backward', index);
      return true;
    });
  }

  private solveInPlace(x: Vector): void {
    const { stored, apart } = this;
    if (apart) storedTrsv('N', 'U', stored, x);
    else this.forward(x);
    this.divide(x);
    if (apart) storedTrsv(this.hermitian ? 'C' : 'T', 'U', stored, x);
    else this.backward(x);
  }

  /** Applies each block's exchanges and elimination to x. */
  private forward(x: Vector): void {
    const { stored } = this;
    const { blocks, partners } = this.pivots;
    const column = stored.column(0, 0);
    const rest = x.from(0);
    for (const { first, last } of blocks) {
      const start = stored.firstOff(last);
      const count = stored.countOff(last);
      rest.offset = x.at(start);
      swapElements(x, first, x, partners[first]);
      if (first !== last) {
        swapElements(x, last, x, partners[last]);
        column.offset = stored.at(start, last);
        subtractMultiple(count, rest, column, x, last);
      }
      column.offset = stored.at(start, first);
      subtractMultiple(count, rest, column, x, first);
    }
  }

  /** Overwrites x with D⁻¹ x. */
  private divide(x: Vector): void {
    const { stored, hermitian } = this;
    const divisor = new Vector(stored.origin.data, 0, 0, hermitian ? REAL : x.width);
    for (const block of this.pivots.blocks) {
      const { first, last } = block;
      divisor.offset = stored.at(first, first);
      if (first === last) divideElement(x, first, divisor, 0);
      else pairOf(stored, block, hermitian, this.apart).solveElements(x, first, last);
    }
  }

  /** Applies the transpose of `forward`, or its adjoint. */
  private backward(x: Vector): void {
    const { stored } = this;
    const { blocks, partners } = this.pivots;
    const sign = this.hermitian ? -1 : 1;
    const column = stored.column(0, 0);
    const rest = x.from(0);
    for (let index = blocks.length - 1; index >= 0; index--) {
      const { first, last } = blocks[index];
      const start = stored.firstOff(last);
      const count = stored.countOff(last);
      rest.offset = x.at(start);
      column.offset = stored.at(start, first);
      subtractDot(count, x, first, column, rest, sign);
      if (first !== last) {
        column.offset = stored.at(start, last);
        subtractDot(count, x, last, column, rest, sign);
        swapElements(x, last, x, partners[last]);
      }
      swapElements(x, first, x, partners[first]);
    }
  }
}
