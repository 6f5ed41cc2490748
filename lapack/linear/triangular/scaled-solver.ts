/** Triangular substitution that shrinks the right-hand side instead of overflowing (Anderson, LAPACK Working Note 36). */
import { axpy, dot, fill, scale } from '../../../blas/core/level1';
import { opValue, trsv } from '../../../blas/core/level2';
import { maxAbs, sumAbs } from '../../../blas/core/norms';
import type { Diag, Trans, Uplo } from '../../../blas/core/options';
import { OVERFLOW, SAFE_MIN, stored, ULP } from '../../../lib/precision/machine';
import { COMPLEX, type Matrix, type Vector } from '../../../lib/precision/views';
import { abs1, add, div, isOne, mul, type Scalar, sub } from '../../../lib/scalar';

/** The range within which guarded solves keep their numbers. */
export const SMALL = SAFE_MIN / ULP;
export const BIG = ULP / SAFE_MIN;
/** A size that vanishes beside BIG, so that a cheap bound below it guards exactly as the true size would. */
export const NEGLIGIBLE = BIG * (ULP / 8);

/** Stores the 1-norm of each column of a triangular matrix, without its diagonal entry. */
export function offDiagonalNorms(uplo: Uplo, n: number, a: Matrix, norms: Vector): void {
  for (let j = 0; j < n; j++) {
    norms.set(j, uplo === 'U' ? sumAbs(j, a.column(0, j)) : sumAbs(n - 1 - j, a.column(j + 1, j)));
  }
}

/** |re| + |im| of element i times `factor`, which is applied first so that the sum cannot overflow. */
function shrunkSize(x: Vector, i: number, factor: number): number {
  return Math.abs(x.get(i)) * factor + (x.width === COMPLEX ? Math.abs(x.imag(i)) * factor : 0);
}

/** One solve of op(A) x = scale b. Sizes are |re| + |im|, and the scale factors are the reference's. */
export class ScaledTriangularSolver {
  private scale = 1;
  /** The factor by which A is taken, so that its column norms stay below BIG. */
  private shrink = 1;
  /** A bound on the entries of x that the next step combines. */
  private largest = 0;
  /** Complex thresholds are halved, for the sum of two parts. */
  private readonly margin: number;
  private readonly forward: boolean;

  constructor(
    private readonly uplo: Uplo,
    private readonly trans: Trans,
    private readonly diag: Diag,
    private readonly n: number,
    private readonly a: Matrix,
    private readonly x: Vector,
    private readonly norms: Vector,
  ) {
    this.margin = 1 / a.width;
    this.forward = (uplo === 'L') === (trans === 'N');
  }

  /** Returns the scale. */
  solve(): number {
    const { n, x, margin } = this;
    const isFinite = this.chooseShrink();
    let size = 0;
    for (let i = 0; i < n; i++) size = Math.max(size, stored(shrunkSize(x, i, margin)));
    // No scaling can help a matrix that holds Inf or NaN: let them propagate.
    if (!isFinite || (this.shrink === 1 && this.cannotOverflow(size))) {
      trsv(this.uplo, this.trans, this.diag, n, this.a, x);
      return 1;
    }
    if (size > BIG * margin) this.rescale((BIG * margin) / size);
    this.largest = Math.min(size / margin, BIG);
    for (let step = 0; step < n; step++) {
      const j = this.forward ? step : n - 1 - step;
      if (this.trans === 'N') this.eliminateColumn(j);
      else this.substituteRow(j);
    }
    return stored(this.scale / this.shrink);
  }

  /** The first row and the number of rows of column j that lie off the diagonal. */
  private first(j: number): number {
    return this.uplo === 'U' ? 0 : j + 1;
  }

  private count(j: number): number {
    return this.uplo === 'U' ? j : this.n - 1 - j;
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
      const start = a.at(this.first(j), j);
      for (let p = 0; p < this.count(j) * a.width; p++) largest = Math.max(largest, Math.abs(a.data[start + p]));
    }
    this.shrink = stored(Math.min(1, BIG / largest));
    return largest <= OVERFLOW;
  }

  /** The norm of column j of the shrunk matrix. */
  private columnNorm(j: number): number {
    if (this.norms.get(j) <= OVERFLOW) return this.norms.get(j) * this.shrink;
    const column = this.a.column(this.first(j), j);
    let sum = 0;
    for (let i = 0; i < this.count(j); i++) sum += shrunkSize(column, i, this.shrink);
    return sum;
  }

  /** Whether a bound on the growth of a right-hand side of this size proves plain substitution safe. */
  private cannotOverflow(size: number): boolean {
    const { n, a } = this;
    const unit = this.diag === 'U';
    // Reciprocals of bounds on the partial sums and on the solved entries.
    let sums = this.margin / Math.max(size, SMALL);
    if (unit) sums = Math.min(1, sums);
    let solved = sums;
    for (let step = 0; step < n; step++) {
      if (sums <= SMALL) return false;
      const j = this.forward ? step : n - 1 - step;
      const norm = this.norms.get(j);
      const pivot = unit ? 1 : a.abs1(j, j);
      if (pivot < SMALL && a.width === COMPLEX) return false;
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

  private rescale(factor: number): void {
    const rounded = stored(factor);
    scale(this.n, rounded, this.x);
    this.scale = stored(this.scale * rounded);
  }

  /** As `rescale`, with the bound following x. */
  private rescaleAll(factor: number): void {
    this.rescale(factor);
    this.largest *= factor;
  }

  private pivot(j: number): Scalar {
    return this.diag === 'U' ? this.shrink : mul(opValue(this.trans, this.a, j, j), this.shrink);
  }

  /** Divides entry j by its pivot. A tiny pivot leaves room for multiplying the quotient by `headroom`. */
  private divide(j: number, headroom: number): void {
    const { x } = this;
    const pivot = this.pivot(j);
    const pivotSize = abs1(pivot);
    const size = stored(x.abs1(j));
    if (pivotSize === 0) {
      fill(this.n, 0, x);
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
    const { x } = this;
    const norm = this.columnNorm(j);
    this.divide(j, norm);
    const size = stored(x.abs1(j));
    const room = stored(BIG - this.largest);
    if (size > 1 ? norm > stored(room * stored(1 / size)) : size * norm > room) this.rescale(0.5 / Math.max(1, size));
    const rest = x.from(this.first(j));
    axpy(this.count(j), mul(x.value(j), -this.shrink), this.a.column(this.first(j), j), rest);
    this.largest += size * norm;
    if (!(this.largest < NEGLIGIBLE)) this.largest = maxAbs(this.count(j), rest);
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
    const first = this.first(j);
    if (isOne(factor)) return dot(this.count(j), a.column(first, j), x.from(first), trans === 'C');
    let sum: Scalar = 0;
    for (let i = first; i < first + this.count(j); i++)
      sum = add(sum, mul(mul(opValue(trans, a, j, i), factor), x.value(i)));
    return sum;
  }
}
