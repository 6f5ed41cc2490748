/** Selected singular values and vectors of a bidiagonal matrix B. */
import { copy, scale } from '../../../blas/core/level1';
import { argMaxAbs, maxAbs } from '../../../blas/core/norms';
import type { Uplo } from '../../../blas/core/options';
import { ULP } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { bidiagonalSvd } from '../../bidiagonal/decompose';
import { factorQr } from '../../orthogonal/qr/geqrf';
import { reorient } from '../../orthogonal/qr/layout';
import { formQ } from '../../orthogonal/qr/orgqr';
import { bisectEigenvalues } from '../../symmetric/subset/bisection';
import { inverseIteration } from '../../symmetric/subset/inverse-iteration';
import type { Tridiagonal } from '../../symmetric/tridiagonal';
import { CompactVectors } from '../divide/compact';
import { divideAndConquer } from '../divide/divide';
import { everyOther, golubKahan } from './golub-kahan';
import type { Ranks } from './selection';

/** For more than these shares of the values, or of the vectors, it is quicker to solve the whole problem. */
const FEW_VALUES = 1 / 20;
const FEW_VECTORS = 1 / 3;
/** Values below this many rounding errors of ‖B‖ are too near their negatives for inverse iteration. */
const SEPARATION = 1000;

/** A part, not empty, of the singular value decomposition of a finite B. It keeps O(n) scratch storage. */
export class Triplets {
  private readonly t: Tridiagonal;

  constructor(
    private readonly uplo: Uplo,
    private readonly n: number,
    private readonly d: Vector,
    private readonly e: Vector,
    private readonly ranks: Ranks,
  ) {
    this.t = golubKahan(n, d, e);
  }

  /** Stores the values in s, descending. Returns INFO. */
  findValues(s: Vector): number {
    const { n, t } = this;
    const { first, count } = this.ranks;
    if (count <= FEW_VALUES * n) {
      const negatives = { byValue: false, low: first, high: first + count };
      const values = bisectEigenvalues(t, negatives, Number.MIN_VALUE).eigenvalues.map(({ value }) => Math.abs(value));
      values.sort((x, y) => y - x).forEach((value, i) => s.set(i, value));
      return 0;
    }
    const [d, e] = this.diagonals();
    const info = bidiagonalSvd(this.uplo, n, d, e, [], []);
    copy(count, d.from(first), s);
    return info;
  }

  /** Stores the vectors of the values s in the columns of the real matrices U and V. Returns INFO. */
  findVectors(s: Vector, u: Matrix, v: Matrix): number {
    const { n } = this;
    const { count } = this.ranks;
    const mark = markScratch();
    // A lower B is the transpose of the upper one with the same diagonals.
    const [left, right] = this.uplo === 'U' || n === 1 ? [u, v] : [v, u];
    const isApart = s.get(count - 1) > SEPARATION * ULP * Math.sqrt(n) * this.t.largest();
    const found = (count <= FEW_VECTORS * n && isApart && this.iterate(s, left, right)) || this.divide(left, right);
    for (let j = 0; j < count; j++) orient(n, left.column(0, j), right.column(0, j));
    releaseScratch(mark);
    return found ? 0 : count;
  }

  private diagonals(): [Vector, Vector] {
    const [d, e] = [scratchVector(this.n, REAL), scratchVector(this.n, REAL)];
    copy(this.n, this.d, d);
    copy(this.n - 1, this.e, e);
    return [d, e];
  }

  /**
   * Inverse iteration for the eigenvalues −σ, whose vectors are (v₁, −u₁, v₂, …). Their halves are orthogonal only to
   * ε ‖B‖ / σ, but mending that costs the residuals no more than ε ‖B‖. False if a vector was not found.
   */
  private iterate(s: Vector, u: Matrix, v: Matrix): boolean {
    const { n, t } = this;
    const { count } = this.ranks;
    const [shifts, z] = [scratchVector(count, REAL), scratchMatrix(2 * n, count, REAL)];
    for (let j = 0; j < count; j++) shifts.set(j, -s.get(j));
    if (!inverseIteration(t, count, shifts, z).every(({ residual }) => residual <= 4 * Math.sqrt(n))) return false;
    for (let j = 0; j < count; j++) {
      copy(n, everyOther(z.column(0, j), 0), v.column(0, j));
      copy(n, everyOther(z.column(0, j), 1), u.column(0, j));
      scale(n, -1, u.column(0, j));
    }
    orthonormalize(n, count, u);
    orthonormalize(n, count, v);
    return true;
  }

  /** Divide and conquer, of whose compact vectors only the chosen ones are multiplied out. False on failure. */
  private divide(u: Matrix, v: Matrix): boolean {
    const { n } = this;
    const { first, count } = this.ranks;
    const vectors = new CompactVectors(n);
    const framing = divideAndConquer('U', n, ...this.diagonals(), vectors);
    if (framing === null) return false;
    for (const [hand, target] of [['left', u] as const, ['right', v] as const]) {
      const mark = markScratch();
      const rows = scratchMatrix(count, n, REAL);
      for (let i = 0; i < count; i++) rows.set(i, framing.order[first + i], 1);
      vectors.multiplyByTranspose(hand, count, rows);
      reorient('LQ', count, n, rows, target);
      releaseScratch(mark);
    }
    return true;
  }
}

/** Replaces k nearly orthogonal columns by the orthonormal ones that Gram and Schmidt would give. */
function orthonormalize(n: number, k: number, x: Matrix): void {
  const tau = scratchVector(k, REAL);
  factorQr(n, k, x, tau);
  const signs = Array.from({ length: k }, (_, j) => (x.get(j, j) < 0 ? -1 : 1));
  formQ(n, k, k, x, tau);
  signs.forEach((sign, j) => scale(n, sign, x.column(0, j)));
}

/** The reference's signs: the largest element of (u, −v) is positive, and for n = 1 v is. */
function orient(n: number, u: Vector, v: Vector): void {
  const leader = maxAbs(n, u) >= maxAbs(n, v) ? u.get(argMaxAbs(n, u)) : -v.get(argMaxAbs(n, v));
  if ((n === 1 ? v.get(0) : leader) >= 0) return;
  scale(n, -1, u);
  scale(n, -1, v);
}
