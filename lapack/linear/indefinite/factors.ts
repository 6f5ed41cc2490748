/** Solves with a factorization by diagonal pivoting, in any of its forms and in full or packed storage. */
import { swap } from '../../../blas/core/level1';
import type { Storage } from '../../../blas/core/storage';
import { trsm } from '../../../blas/core/triangular';
import { scratchVector } from '../../../lib/precision/scratch';
import { Matrix, type Vector } from '../../../lib/precision/views';
import { reciprocalCondition } from '../expert/condition';
import { scaleByQuotient } from '../general/getrf';
import { asTriangle, expanded } from '../storage/layouts';
import { diagonalValue, pairOf } from './blocks';
import { gather } from './gather';
import type { PivotBlock, Pivots } from './pivots';
import { Substitution, WINDOWS_FROM } from './substitution';

/** Right-hand sides from which a solve gathers the factors for `trsm`. */
const MANY_SIDES = 4;

/** The `order` that `run` needs for a solve. */
export function solveOrder(n: number, nrhs: number): number {
  if (nrhs >= MANY_SIDES) return n;
  return n < WINDOWS_FROM ? n / 3 : 0;
}

export class IndefiniteFactors {
  private readonly substitution: Substitution;

  /** @param apart - The entries of D off the diagonal, if the form is gathered. */
  constructor(
    private readonly stored: Storage,
    private readonly pivots: Pivots,
    private readonly hermitian: boolean,
    private readonly apart?: Vector,
  ) {
    this.substitution = new Substitution(stored, pivots, hermitian, apart);
  }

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
    return reciprocalCondition(this.pivots.n, this.stored.origin.width, norm, (x) => this.substitution.solve(x));
  }

  /** Overwrites B with A⁻¹ B. */
  solve(nrhs: number, b: Matrix): void {
    if (nrhs < MANY_SIDES) for (let j = 0; j < nrhs; j++) this.substitution.solve(b.column(0, j));
    else this.solveMany(nrhs, b);
  }

  /** Overwrites a block's rows of B with D⁻¹ times them. */
  solveBlock(block: PivotBlock, nrhs: number, b: Matrix): void {
    const { first, last } = block;
    if (first !== last)
      pairOf(this.stored, block, this.hermitian, this.apart).solve(nrhs, b.row(first, 0), b.row(last, 0));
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
}
