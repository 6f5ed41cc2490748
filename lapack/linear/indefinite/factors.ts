/** Solves with a factorization by diagonal pivoting, in any of its forms and in full or packed storage. */
import { divideElement, subtractDot, subtractMultiple, swapElements } from '../../../blas/core/elements';
import { swap } from '../../../blas/core/level1';
import { storedTrsv } from '../../../blas/core/level2';
import type { Storage } from '../../../blas/core/storage';
import { trsm } from '../../../blas/core/triangular';
import { scratchVector } from '../../../lib/precision/scratch';
import { Matrix, REAL, Vector } from '../../../lib/precision/views';
import { reciprocalCondition } from '../expert/condition';
import { scaleByQuotient } from '../general/getrf';
import { asTriangle, expanded } from '../storage/layouts';
import { diagonalValue, Pair } from './blocks';
import { gather } from './gather';
import type { PivotBlock, Pivots } from './pivots';

/** Right-hand sides from which a solve goes to the heap, and to `trsm` with the factors gathered. */
const MANY_SIDES = 4;

/** The `order` that `run` needs for a solve. */
export const solveOrder = (n: number, nrhs: number): number => (nrhs < MANY_SIDES ? 0 : n);

export class IndefiniteFactors {
  /** @param apart - The entries of D off the diagonal, if the form is gathered. */
  constructor(
    private readonly stored: Storage,
    private readonly pivots: Pivots,
    private readonly hermitian: boolean,
    private readonly apart?: Vector,
  ) {}

  /** The 1-based position of the first pivot of order 1 that is zero, or 0. */
  firstZero(): number {
    const { stored } = this;
    const zero = this.pivots.blocks.find(
      ({ first, last }) => first === last && stored.column(last, last).abs1(0) === 0,
    );
    return zero ? zero.first + 1 : 0;
  }

  /** Estimates the reciprocal condition number from the 1-norm of A. As in the reference, A⁻¹ stands for its adjoint. */
  condition(norm: number): number {
    if (this.firstZero() > 0) return 0;
    return reciprocalCondition(this.pivots.n, this.stored.origin.width, norm, (x) => this.solveVector(x));
  }

  /** Overwrites B with A⁻¹ B. */
  solve(nrhs: number, b: Matrix): void {
    if (nrhs < MANY_SIDES) for (let j = 0; j < nrhs; j++) this.solveVector(b.column(0, j));
    else this.solveMany(nrhs, b);
  }

  /** Overwrites a block's rows of B with D⁻¹ times them. */
  solveBlock(block: PivotBlock, nrhs: number, b: Matrix): void {
    const { first, last } = block;
    if (first !== last) this.pair(block).solve(nrhs, b.row(first, 0), b.row(last, 0));
    else scaleByQuotient(nrhs, 1, diagonalValue(this.stored.column(first, first), this.hermitian), b.row(first, 0));
  }

  private solveMany(nrhs: number, b: Matrix): void {
    const { uplo, n, blocks, partners, exchanged } = this.pivots;
    const triangular = this.triangular();
    for (const row of exchanged) swap(nrhs, b.row(row, 0), b.row(partners[row], 0));
    trsm('L', uplo, 'N', 'U', n, nrhs, 1, triangular, b);
    for (const block of blocks) this.solveBlock(block, nrhs, b);
    trsm('L', uplo, this.hermitian ? 'C' : 'T', 'U', n, nrhs, 1, triangular, b);
    for (const row of exchanged.slice().reverse()) swap(nrhs, b.row(row, 0), b.row(partners[row], 0));
  }

  /** The unit triangular matrix of the gathered form. */
  private triangular(): Matrix {
    const { stored, pivots } = this;
    const { data, offset, width } = stored.origin;
    if (this.apart) return new Matrix(data, offset, stored.stride, width);
    const copied = expanded(asTriangle(stored));
    gather(pivots, copied, scratchVector(pivots.n, width));
    return copied;
  }

  /** Reads the factors where they lie. */
  private solveVector(x: Vector): void {
    const { stored } = this;
    const { partners, exchanged } = this.pivots;
    if (this.apart) {
      for (const row of exchanged) swapElements(x, row, x, partners[row]);
      storedTrsv('N', 'U', stored, x);
      this.solveDiagonal(x);
      storedTrsv(this.hermitian ? 'C' : 'T', 'U', stored, x);
      for (const row of exchanged.slice().reverse()) swapElements(x, row, x, partners[row]);
    } else {
      this.applySteps(x);
      this.solveDiagonal(x);
      this.applyMirroredSteps(x);
    }
  }

  /** Applies each block's exchanges and elimination to x. */
  private applySteps(x: Vector): void {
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

  /** Applies the transpose of `applySteps`, or its adjoint. */
  private applyMirroredSteps(x: Vector): void {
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

  private solveDiagonal(x: Vector): void {
    const { stored } = this;
    const divisor = new Vector(stored.origin.data, 0, 0, this.hermitian ? REAL : x.width);
    for (const block of this.pivots.blocks) {
      const { first, last } = block;
      divisor.offset = stored.at(first, first);
      if (first === last) divideElement(x, first, divisor, 0);
      else this.pair(block).solveElements(x, first, last);
    }
  }

  private pair({ first, last }: PivotBlock): Pair {
    const { stored, apart, hermitian } = this;
    const early = diagonalValue(stored.column(first, first), hermitian);
    const late = diagonalValue(stored.column(last, last), hermitian);
    return new Pair(early, late, apart ? apart.value(first) : stored.column(last, first).value(0), hermitian);
  }
}
