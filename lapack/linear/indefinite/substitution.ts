import { divideElement, subtractDot, subtractMultiple, swapElements } from '../../../blas/core/elements';
import { storedTrsv } from '../../../blas/core/level2';
import type { Storage } from '../../../blas/core/storage';
import { pivotingKernels as simd } from '../../../generated/kernels/pivoting.f64';
import { BYTES } from '../../../lib/precision/machine';
import { scratchVector } from '../../../lib/precision/scratch';
import { inHeap, REAL, Vector } from '../../../lib/precision/views';
import { pairOf } from './blocks';
import type { Pivots } from './pivots';

/** The integers that describe a block to the kernel. */
const FIELDS = 8;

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
    if (inHeap(stored.origin) && (!apart || inHeap(apart))) this.table = this.describeBlocks();
  }

  /** Overwrites the contiguous x with A⁻¹ x. */
  solve(x: Vector): void {
    const { stored, table, hermitian, apart } = this;
    const { n, blocks, partners, exchanged } = this.pivots;
    if (apart) for (const row of exchanged) swapElements(x, row, x, partners[row]);
    if (table && inHeap(x)) simd.run.substitute(n, x.width, +hermitian, blocks.length, table.offset, x.offset);
    else if (apart) {
      storedTrsv('N', 'U', stored, x);
      this.divide(x);
      storedTrsv(hermitian ? 'C' : 'T', 'U', stored, x);
    } else {
      this.forward(x);
      this.divide(x);
      this.backward(x);
    }
    if (apart) for (const row of exchanged.slice().reverse()) swapElements(x, row, x, partners[row]);
  }

  private describeBlocks(): Vector | undefined {
    const { stored, apart } = this;
    const { blocks, partners } = this.pivots;
    const { width } = stored.origin;
    const table = scratchVector(FIELDS * blocks.length, REAL);
    if (!inHeap(table)) return undefined;
    const places = new Int32Array(table.data.buffer, table.offset * BYTES, FIELDS * blocks.length);
    let field = 0;
    for (const { first, last } of blocks) {
      places[field++] = first * width;
      places[field++] = last * width;
      places[field++] = (apart ? first : partners[first]) * width;
      places[field++] = (apart ? last : partners[last]) * width;
      places[field++] = stored.at(0, first);
      places[field++] = stored.at(0, last);
      places[field++] = apart ? apart.at(first) : stored.at(last, first);
      places[field++] = stored.firstOff(last) * width;
    }
    return table;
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
