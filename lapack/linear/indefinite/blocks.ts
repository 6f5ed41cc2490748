/** Solves with the blocks of D. */
import { axpy, copy, scale } from '../../../blas/core/level1';
import type { Storage } from '../../../blas/core/storage';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import type { Vector } from '../../../lib/precision/views';
import { conj, div, mul, type Scalar, sub } from '../../../lib/scalar';
import { scaleByQuotient } from '../general/getrf';
import type { PivotBlock } from './pivots';

/** The diagonal entry at which x starts. In a Hermitian matrix it is taken as real. */
export function diagonalValue(x: Vector, hermitian: boolean): Scalar {
  return hermitian ? x.get(0) : x.value(0);
}

/** A pivot D of order 2. Pivoting makes the entry off the diagonal large, so dividing by that first keeps terms in range. */
export class Pair {
  private readonly mirrored: Scalar;
  private readonly early: Scalar;
  private readonly late: Scalar;
  private readonly inverse: Scalar;

  /** D has the diagonal `first`, `last`, and `stored` in the first column. */
  constructor(
    first: Scalar,
    last: Scalar,
    private readonly stored: Scalar,
    hermitian: boolean,
  ) {
    this.mirrored = hermitian ? conj(stored) : stored;
    this.early = div(first, stored);
    this.late = div(last, this.mirrored);
    this.inverse = div(1, sub(mul(this.early, this.late), 1));
  }

  /** Overwrites each of n pairs (x, y) with D⁻¹ (x, y). */
  solve(n: number, x: Vector, y: Vector): void {
    const mark = markScratch();
    const original = scratchVector(n, x.width);
    copy(n, x, original);
    scale(n, this.late, x);
    axpy(n, -1, y, x);
    scaleByQuotient(n, this.inverse, this.stored, x);
    scale(n, this.early, y);
    axpy(n, -1, original, y);
    scaleByQuotient(n, this.inverse, this.mirrored, y);
    releaseScratch(mark);
  }

  /** `solve` for the one pair (x[i], x[j]). */
  solveElements(x: Vector, i: number, j: number): void {
    const first = x.value(i);
    const last = x.value(j);
    x.setValue(i, div(mul(this.inverse, sub(mul(this.late, first), last)), this.stored));
    x.setValue(j, div(mul(this.inverse, sub(mul(this.early, last), first)), this.mirrored));
  }
}

/** A block of order 2 among the factors. `apart` holds the entries off the diagonal, if the form is gathered. */
export function pairOf(stored: Storage, { first, last }: PivotBlock, hermitian: boolean, apart?: Vector): Pair {
  const early = diagonalValue(stored.column(first, first), hermitian);
  const late = diagonalValue(stored.column(last, last), hermitian);
  return new Pair(early, late, apart ? apart.value(first) : stored.column(last, first).value(0), hermitian);
}
