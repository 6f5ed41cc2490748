/**
 * Reduction of a definite band pair to one band matrix (Crawford, Comm. ACM 16, 1973; Kaufman, SIAM J. Matrix Anal.
 * Appl. 14, 1993). S⁻¹ is applied a row of S at a time, and rotations restore the band after each.
 */
import { axpy, rotate, scale } from '../../../blas/core/level1';
import type { Uplo } from '../../../blas/core/options';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import { Matrix, type Vector } from '../../../lib/precision/views';
import { add, conj, mul, neg, realPart, type Scalar } from '../../../lib/scalar';
import { setIdentity } from '../../auxiliary/laset';
import { BulgeChase } from './bulge-chase';
import { storedBand } from './lower-band';
import { splitRow } from './split-cholesky';

/** A with ka diagonals on either side and B with kb ≤ ka, both in band storage. */
export interface BandPair {
  readonly uplo: Uplo;
  readonly n: number;
  readonly ka: number;
  readonly kb: number;
  readonly ab: Matrix;
  readonly bb: Matrix;
}

/** Overwrites A with Xᴴ A X, where X = S⁻¹ Q and S is the split Cholesky factor in the place of B. */
export function reduceBandPair({ uplo, n, ka, kb, ab, bb }: BandPair, x: Matrix | null): void {
  const mark = markScratch();
  const band = storedBand(uplo, n, ka, ab);
  const a = band.lowerCopy(1);
  const s = storedBand(uplo, n, kb, bb).lowerCopy(0);
  const split = splitRow(n, kb);
  if (x !== null) setIdentity(n, x);

  // The columns of X that these rows reach are still zero above the split.
  const fromBelow = new RowElimination(n, band.kd, a, x && x.block(split, 0), n - split);
  for (let i = n - 1; i >= split; i--) fromBelow.divide(i, Math.min(kb, i), s.row(i, i).backwardsFrom(0), false);

  // The rows before the split are the same problem with rows and columns in reverse order.
  reverse(n, band.kd, a);
  const reversed = x && new Matrix(x.data, x.at(0, n - 1), -x.stride, x.width);
  const fromAbove = new RowElimination(n, band.kd, a, reversed, n);
  for (let i = 0; i < split; i++) fromAbove.divide(n - 1 - i, Math.min(kb, split - 1 - i), s.column(i, i), true);
  reverse(n, band.kd, a);

  band.store(a);
  releaseScratch(mark);
}

/** Reverses the order of the rows and columns of a Hermitian matrix, given by its lower band. */
function reverse(n: number, kd: number, a: Matrix): void {
  for (let k = 0; k <= kd; k++) {
    const diagonal = a.diagonal(k, 0);
    for (let j = 0, mirror = n - 1 - k; j <= mirror; j++, mirror--) {
      const entry = diagonal.value(j);
      diagonal.setValue(j, conj(diagonal.value(mirror)));
      diagonal.setValue(mirror, conj(entry));
    }
  }
}

class RowElimination {
  private readonly bulges: BulgeChase;
  /** Element k is the multiple of column i that is added to column i − k. */
  private readonly multipliers: Vector;

  /** A is a lower band with one spare diagonal, and X has the given number of rows. */
  constructor(
    private readonly n: number,
    private readonly ka: number,
    private readonly a: Matrix,
    private readonly x: Matrix | null,
    private readonly rows: number,
  ) {
    this.bulges = new BulgeChase(n, ka, a);
    this.multipliers = scratchVector(ka + 1, a.width);
  }

  /**
   * The congruence with the inverse of the matrix that is the identity but for row i.
   *
   * @param row - That row, or its conjugate, from the diagonal backwards over `reach` more entries.
   */
  divide(i: number, reach: number, row: Vector, conjugated: boolean): void {
    const { n, ka, multipliers } = this;
    for (let k = 1; k <= reach; k++) multipliers.setValue(k, neg(conjugated ? conj(row.value(k)) : row.value(k)));
    this.scaleColumn(i, 1 / row.get(0));
    if (reach === 0) return;
    // Column i would spread a triangle of fill. Shortened first, it leaves one bulge in each column that it reaches.
    for (let k = 1; k < reach; k++) this.shorten(i, i + ka + 1 - k);
    for (let k = 1; k <= reach; k++) this.addColumn(i, i - k, Math.min(n, i + ka + 2 - reach), multipliers.value(k));
    this.bulges.chase(i + ka + 1 - reach, reach);
    this.rotateX(i + ka + 1 - reach, reach);
  }

  private scaleColumn(i: number, factor: number): void {
    const { n, ka, a, x } = this;
    const first = Math.max(0, i - ka);
    scale(i + 1 - first, factor, a.row(i, first));
    scale(Math.min(ka + 1, n - i), factor, a.column(i, i));
    if (x !== null) scale(this.rows, factor, x.column(0, i));
  }

  /** Adds a multiple of column i, which is zero from row `end` on, to column j < i; and does the same to the rows. */
  private addColumn(i: number, j: number, end: number, factor: Scalar): void {
    const { a, x } = this;
    const first = Math.max(0, i - this.ka);
    const before = a.value(i, j);
    axpy(j - first, conj(factor), a.row(i, first), a.row(j, first));
    for (let k = j + 1; k < i; k++) a.setValue(k, j, add(a.value(k, j), mul(factor, conj(a.value(i, k)))));
    axpy(end - i, factor, a.column(i, i), a.column(i, j));
    a.set(j, j, a.get(j, j) + realPart(mul(conj(factor), add(before, a.value(i, j)))));
    if (x !== null) axpy(this.rows, factor, x.column(0, i), x.column(0, j));
  }

  /** Annihilates the last entry of column j, in row i. Of the two bulges that this makes, the one in row i stays. */
  private shorten(j: number, i: number): void {
    if (i >= this.n) return;
    this.bulges.annihilate(i, j, i - this.ka - 1);
    this.bulges.chase(i + this.ka, 1);
    this.rotateX(i, 1);
  }

  /** Applies the rotations of a chase that began in `count` rows from row i on. */
  private rotateX(i: number, count: number): void {
    const { n, ka, x } = this;
    const { cosines, sines } = this.bulges;
    for (; x !== null && i < n; i += ka) {
      for (let j = i; j < Math.min(i + count, n); j++) {
        rotate(this.rows, x.column(0, j - 1), x.column(0, j), cosines.get(j), conj(sines.value(j)));
      }
    }
  }
}
