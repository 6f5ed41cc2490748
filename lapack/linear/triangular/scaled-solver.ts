/** Triangular substitution that shrinks the right-hand side instead of overflowing (Anderson, LAPACK Working Note 36). */
import { axpy, dot, fill, scale } from '../../../blas/core/level1';
import { storedTrsv } from '../../../blas/core/level2';
import { maxAbs, sumAbs } from '../../../blas/core/norms';
import type { Diag, Trans, Uplo } from '../../../blas/core/options';
import type { Storage } from '../../../blas/core/storage';
import { BIG, OVERFLOW, SMALL, stored, ULP } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import { COMPLEX, REAL, type Vector } from '../../../lib/precision/views';
import { abs1, add, conj, div, isOne, mul, type Scalar, sub } from '../../../lib/scalar';

/** A size that vanishes beside BIG, so that a cheap bound below it guards exactly as the true size would. */
export const NEGLIGIBLE = BIG * (ULP / 8);

/** Stores the 1-norm of each column of a triangular matrix, without its diagonal entry. */
export function offDiagonalNorms(a: Storage, norms: Vector): void {
  const column = a.column(0, 0);
  for (let j = 0; j < a.columns; j++) {
    column.offset = a.at(a.firstOff(j), j);
    norms.set(j, sumAbs(a.countOff(j), column));
  }
}

/** |re| + |im| of element i times `factor`, which is applied first so that the sum cannot overflow. */
function shrunkSize(x: Vector, i: number, factor: number): number {
  return Math.abs(x.get(i)) * factor + (x.width === COMPLEX ? Math.abs(x.imag(i)) * factor : 0);
}

/**
 * One solve of op(A) x = scale b, in full, band or packed storage. Sizes are |re| + |im|, and the scale factors are the
 * reference's. Along a band no step may cost a pass over all of x: `from`, `to` and `waiting` see to that.
 */
export class ScaledTriangularSolver {
  private scale = 1;
  /** The factor by which A is taken, so that its column norms stay below BIG. */
  private shrink = 1;
  /** A bound on the entries of x that the next step combines. */
  private largest = 0;
  /** Complex thresholds are halved, for the sum of two parts. */
  private readonly margin: number;
  private readonly forward: boolean;
  private readonly n: number;
  /** The entry that is being solved for. */
  private j: number;
  /** At the last scaling, x was zero outside these rows. Repeated scaling soon leaves few. */
  private from = 0;
  private to: number;
  /** For each row, the largest entry of b from there on in the order of solving; null if all are negligible. */
  private waiting: Vector | null = null;

  constructor(
    uplo: Uplo,
    private readonly trans: Trans,
    private readonly diag: Diag,
    private readonly a: Storage,
    private readonly x: Vector,
    private readonly norms: Vector,
  ) {
    this.n = this.to = a.columns;
    this.margin = 1 / x.width;
    this.forward = (uplo === 'L') === (trans === 'N');
    this.j = this.forward ? 0 : this.n - 1;
  }

  /** Returns the scale. */
  solve(): number {
    const { n, x, margin } = this;
    const isFinite = this.chooseShrink();
    let size = 0;
    for (let i = 0; i < n; i++) size = Math.max(size, stored(shrunkSize(x, i, margin)));
    // No scaling can help a matrix that holds Inf or NaN: let them propagate.
    if (!isFinite || (this.shrink === 1 && this.cannotOverflow(size))) {
      storedTrsv(this.trans, this.diag, this.a, x);
      return 1;
    }
    const mark = markScratch();
    if (this.trans === 'N' && size >= NEGLIGIBLE * margin) this.waiting = this.largestAhead();
    if (size > BIG * margin) this.rescale((BIG * margin) / size);
    this.largest = Math.min(size / margin, BIG);
    for (let step = 0; step < n; step++) {
      this.j = this.forward ? step : n - 1 - step;
      if (this.trans === 'N') this.eliminateColumn(this.j);
      else this.substituteRow(this.j);
    }
    releaseScratch(mark);
    return stored(this.scale / this.shrink);
  }

  /** The value of `waiting`, times the margin. */
  private largestAhead(): Vector {
    const { n, x, margin } = this;
    const sizes = scratchVector(n, REAL);
    for (let step = n - 1, largest = 0; step >= 0; step--) {
      const i = this.forward ? step : n - 1 - step;
      sizes.set(i, (largest = Math.max(largest, shrunkSize(x, i, margin))));
    }
    return sizes;
  }

  /** The largest unsolved entry, once column j is eliminated. Those beyond a band have only been scaled so far. */
  private largestUnsolved(j: number): number {
    const { a, waiting } = this;
    const reached = maxAbs(a.countOff(j), this.x.from(a.firstOff(j)));
    const next = this.forward ? a.end(j) : a.first(j) - 1;
    if (waiting === null || next < 0 || next === this.n) return reached;
    return Math.max(reached, (waiting.get(next) * this.scale) / this.margin);
  }

  /** Goes by the largest column norm or, if that has overflowed, the largest entry. False if that is not finite. */
  private chooseShrink(): boolean {
    const { n, a, margin } = this;
    let largest = 0;
    for (let j = 0; j < n; j++) largest = Math.max(largest, this.norms.get(j));
    if (largest <= OVERFLOW) {
      if (largest > BIG * margin) this.shrink = stored(margin / (SMALL * largest));
      return true;
    }
    largest = 0;
    for (let j = 0; j < n; j++) {
      const { data, offset, width } = a.column(a.firstOff(j), j);
      for (let p = 0; p < a.countOff(j) * width; p++) largest = Math.max(largest, Math.abs(data[offset + p]));
    }
    this.shrink = stored(Math.min(1, BIG / largest));
    return largest <= OVERFLOW;
  }

  /** The norm of column j of the shrunk matrix. */
  private columnNorm(j: number): number {
    if (this.norms.get(j) <= OVERFLOW) return this.norms.get(j) * this.shrink;
    const column = this.a.column(this.a.firstOff(j), j);
    let sum = 0;
    for (let i = 0; i < this.a.countOff(j); i++) sum += shrunkSize(column, i, this.shrink);
    return sum;
  }

  private pivotSize(j: number): number {
    const { data, width } = this.a.origin;
    const at = this.a.at(j, j);
    return Math.abs(data[at]) + (width === COMPLEX ? Math.abs(data[at + 1]) : 0);
  }

  /** Whether a bound on the growth of a right-hand side of this size proves plain substitution safe. */
  private cannotOverflow(size: number): boolean {
    const { n } = this;
    const unit = this.diag === 'U';
    // Reciprocals of bounds on the partial sums and on the solved entries.
    let sums = this.margin / Math.max(size, SMALL);
    if (unit) sums = Math.min(1, sums);
    let solved = sums;
    for (let step = 0; step < n; step++) {
      if (sums <= SMALL) return false;
      const j = this.forward ? step : n - 1 - step;
      const norm = this.norms.get(j);
      const pivot = unit ? 1 : this.pivotSize(j);
      if (pivot < SMALL && this.x.width === COMPLEX) return false;
      if (unit) solved = sums /= 1 + norm;
      else if (this.trans === 'N') {
        solved = Math.min(solved, Math.min(1, pivot) * sums);
        sums = pivot + norm >= SMALL ? sums * (pivot / (pivot + norm)) : 0;
      } else {
        sums = Math.min(sums, solved / (1 + norm));
        solved *= Math.min(1, pivot / (1 + norm));
      }
    }
    return (this.trans === 'N' ? solved : Math.min(sums, solved)) > SMALL;
  }

  /** Brings `from` and `to` up to date. Entries change only in the rows of the columns passed, and of the present one. */
  private findNonzeros(): void {
    const { a, j, x } = this;
    this.from = Math.min(this.from, a.first(j));
    this.to = Math.max(this.to, a.end(j));
    while (this.from < a.first(j) && x.abs1(this.from) === 0) this.from++;
    while (this.to > a.end(j) && x.abs1(this.to - 1) === 0) this.to--;
  }

  private rescale(factor: number): void {
    const rounded = stored(factor);
    this.findNonzeros();
    scale(this.to - this.from, rounded, this.x.from(this.from));
    this.scale = stored(this.scale * rounded);
  }

  /** As `rescale`, with the bound following x. */
  private rescaleAll(factor: number): void {
    this.rescale(factor);
    this.largest *= factor;
  }

  /** Entry (i, j) of A, as op(A) has it. */
  private entry(i: number, j: number): Scalar {
    const value = this.a.column(i, j).value(0);
    return this.trans === 'C' ? conj(value) : value;
  }

  private pivot(j: number): Scalar {
    return this.diag === 'U' ? this.shrink : mul(this.entry(j, j), this.shrink);
  }

  /** Divides entry j by its pivot. A tiny pivot leaves room for multiplying the quotient by `headroom`. */
  private divide(j: number, headroom: number): void {
    const { x } = this;
    const pivot = this.pivot(j);
    const pivotSize = abs1(pivot);
    const size = stored(x.abs1(j));
    if (pivotSize === 0) {
      this.findNonzeros();
      fill(this.to - this.from, 0, x.from(this.from));
      x.set(j, 1);
      this.scale = this.largest = 0;
      return;
    }
    if (pivotSize < 1 && size > pivotSize * BIG) {
      this.rescaleAll(pivotSize > SMALL ? 1 / size : stored((pivotSize * BIG) / size) / Math.max(1, headroom));
    }
    if (!isOne(pivot)) x.setValue(j, div(x.value(j), pivot));
  }

  /** Solves for entry j, and subtracts its column from the entries still to be solved. */
  private eliminateColumn(j: number): void {
    const { a, x } = this;
    const norm = this.columnNorm(j);
    this.divide(j, norm);
    const size = stored(x.abs1(j));
    const room = stored(BIG - this.largest);
    if (size > 1 ? norm > stored(room * stored(1 / size)) : size * norm > room) this.rescale(0.5 / Math.max(1, size));
    const first = a.firstOff(j);
    axpy(a.countOff(j), mul(x.value(j), -this.shrink), a.column(first, j), x.from(first));
    this.largest += size * norm;
    if (!(this.largest < NEGLIGIBLE)) this.largest = this.largestUnsolved(j);
  }

  /** Subtracts the solved entries' share from entry j, and solves for it. */
  private substituteRow(j: number): void {
    const { x } = this;
    const reach = Math.max(this.largest, 1);
    const pivot = this.pivot(j);
    const atRisk = this.columnNorm(j) > (BIG - stored(x.abs1(j))) / reach;
    if (atRisk) {
      const factor = (0.5 / reach) * Math.max(1, abs1(pivot));
      if (factor < 1) this.rescaleAll(factor);
    }
    if (atRisk && abs1(pivot) > 1) {
      // Dividing each term by a large pivot first needs less scaling.
      x.setValue(j, sub(div(x.value(j), pivot), this.solvedShare(j, div(this.shrink, pivot))));
    } else {
      x.setValue(j, sub(x.value(j), this.solvedShare(j, this.shrink)));
      this.divide(j, 1);
    }
    this.largest = Math.max(this.largest, x.abs1(j));
  }

  /** Row j of `factor` op(A) times the solved entries. */
  private solvedShare(j: number, factor: Scalar): Scalar {
    const { a, x, trans } = this;
    const [first, count] = [a.firstOff(j), a.countOff(j)];
    if (isOne(factor)) return dot(count, a.column(first, j), x.from(first), trans === 'C');
    let sum: Scalar = 0;
    for (let i = first; i < first + count; i++) sum = add(sum, mul(mul(this.entry(i, j), factor), x.value(i)));
    return sum;
  }
}
