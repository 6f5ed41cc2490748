/** Reduction of a Hermitian matrix to real tridiagonal form by Householder reflectors, a panel at a time. */
import { axpy, conjugate, copy, dot, scale } from '../../../blas/core/level1';
import { gemv } from '../../../blas/core/level2';
import type { Uplo } from '../../../blas/core/options';
import { symv, syr2 } from '../../../blas/core/symmetric-level2';
import { gemmt } from '../../../blas/core/symmetric-level3';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { BLOCK_SIZE, CROSSOVER, tuned } from '../../../lib/precision/tuned';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { isZero, mul, realPart, type Scalar } from '../../../lib/scalar';
import { makeReflector } from '../../orthogonal/reflectors/larfg';
import type { Tridiagonal } from '../tridiagonal';

/** Up to this order, setting up five BLAS calls takes longer than plain loops do. */
const SMALL_ORDER = 16;

/** Finds T = Qᴴ A Q. The triangle of A is overwritten by T and the reflectors of Q, whose factors go to `tau`. */
export function tridiagonalize(uplo: Uplo, a: Matrix, t: Tridiagonal, tau: Vector): void {
  const { n } = t;
  if (n === 0) return;
  const mark = markScratch();
  const name = a.width === REAL ? 'SYTRD' : 'HETRD';
  const panel = Math.min(tuned(BLOCK_SIZE, a.width, name, 16, [n], uplo), 128);
  const reduction = new Reduction(uplo, a, t, tau);
  let order = n;
  if (panel > 1 && panel < n) {
    const unblocked = Math.max(panel, tuned(CROSSOVER, a.width, name, 96, [n], uplo));
    for (; order > unblocked; order -= panel) reduction.reducePanel(order, panel);
  }
  for (; order > 1; order--) reduction.reduceColumn(order);
  reduction.takeDiagonal(reduction.pivot(1));
  releaseScratch(mark);
}

/**
 * What remains to be reduced is a block of some order: the trailing one of a lower triangle, whose first column is
 * next, or the leading one of an upper triangle, whose last column is. A reflector I − τ v vᴴ takes a block B to
 * B − v wᴴ − w vᴴ.
 */
class Reduction {
  private readonly w: Vector;

  constructor(
    private readonly uplo: Uplo,
    private readonly a: Matrix,
    private readonly t: Tridiagonal,
    private readonly tau: Vector,
  ) {
    this.w = scratchVector(t.n, a.width);
  }

  /** The column of the block that is next. */
  pivot(order: number): number {
    return this.uplo === 'U' ? order - 1 : this.t.n - order;
  }

  takeDiagonal(j: number): void {
    this.t.d.set(j, this.a.get(j, j));
    this.a.setValue(j, j, this.a.get(j, j));
  }

  reduceColumn(order: number): void {
    const { uplo, a, w } = this;
    const m = order - 1;
    const top = this.top(m);
    const factor = this.openReflector(order);
    reflectHermitian(uplo, m, factor, a.column(top, this.pivot(order)), a.block(top, top), w);
    this.closeReflector(order);
  }

  /** The updates are held back as L Rᴴ, where L has the columns v, w, v, w, … and R has w, v, w, v, … */
  reducePanel(order: number, count: number): void {
    const { uplo, a, w } = this;
    const mark = markScratch();
    const left = scratchMatrix(this.t.n, 2 * count, a.width);
    const right = scratchMatrix(this.t.n, 2 * count, a.width);
    const s = scratchVector(2 * count, a.width);
    for (let k = 0; k < 2 * count; k += 2, order--) {
      const j = this.pivot(order);
      copy(k, right.row(j, 0), s);
      conjugate(k, s);
      gemv('N', order, k, -1, left.block(this.top(order), 0), s, 1, a.column(this.top(order), j));

      const m = order - 1;
      const top = this.top(m);
      const factor = this.openReflector(order);
      const v = a.column(top, j);
      symv(uplo, m, 1, a.block(top, top), v, 0, w);
      gemv('C', m, k, 1, right.block(top, 0), v, 0, s);
      gemv('N', m, k, -1, left.block(top, 0), s, 1, w);
      completeUpdate(m, factor, v, w);
      copy(m, v, left.column(top, k));
      copy(m, w, left.column(top, k + 1));
      copy(m, w, right.column(top, k));
      copy(m, v, right.column(top, k + 1));
      this.closeReflector(order);
    }
    const top = this.top(order);
    gemmt(uplo, 'N', 'C', order, 2 * count, -1, left.block(top, 0), right.block(top, 0), 1, a.block(top, top));
    releaseScratch(mark);
  }

  /** The first row of the block. */
  private top(order: number): number {
    return this.uplo === 'U' ? 0 : this.t.n - order;
  }

  /** Turns the next column into a reflector's v, with its 1 in the place of T's entry, and returns τ. */
  private openReflector(order: number): Scalar {
    const { a } = this;
    const j = this.pivot(order);
    const i = this.pivot(order - 1);
    const factor = makeReflector(order - 1, a.column(i, j), a.column(this.top(order - 2), j));
    this.takeDiagonal(j);
    this.t.e.set(Math.min(i, j), a.get(i, j));
    this.tau.setValue(Math.min(i, j), factor);
    a.setValue(i, j, 1);
    return factor;
  }

  private closeReflector(order: number): void {
    const j = this.pivot(order);
    const i = this.pivot(order - 1);
    this.a.set(i, j, this.t.e.get(Math.min(i, j)));
  }
}

/** B = Hᴴ B H for H = I − τ v vᴴ and a triangle of the Hermitian matrix B. v is contiguous, and so is the workspace w. */
export function reflectHermitian(uplo: Uplo, m: number, tau: Scalar, v: Vector, b: Matrix, w: Vector): void {
  if (isZero(tau)) return;
  if (b.width === REAL && m <= SMALL_ORDER) return reflectSmall(uplo === 'U', m, b, realPart(tau), v, w);
  symv(uplo, m, 1, b, v, 0, w);
  completeUpdate(m, tau, v, w);
  syr2(uplo, m, -1, v, w, b);
}

/** Turns B v into the w of the update. */
function completeUpdate(m: number, tau: Scalar, v: Vector, w: Vector): void {
  scale(m, tau, w);
  axpy(m, mul(mul(-0.5, tau), dot(m, w, v)), v, w);
}

/** The whole update of a small real block B. */
function reflectSmall(upper: boolean, m: number, b: Matrix, tau: number, v: Vector, w: Vector): void {
  const { data } = b;
  const { data: direction, offset: vAt } = v;
  const { data: sums, offset: wAt } = w;
  for (let j = 0; j < m; j++) sums[wAt + j] = b.get(j, j) * direction[vAt + j];
  for (let j = 0; j < m; j++) {
    const vj = direction[vAt + j];
    let sum = sums[wAt + j];
    for (let i = upper ? 0 : j + 1, end = upper ? j : m, at = b.at(i, j); i < end; i++, at++) {
      const entry = data[at];
      sum += entry * direction[vAt + i];
      sums[wAt + i] += entry * vj;
    }
    sums[wAt + j] = sum;
  }
  let along = 0;
  for (let j = 0; j < m; j++) along += 0.5 * tau * sums[wAt + j] * direction[vAt + j];
  for (let j = 0; j < m; j++) sums[wAt + j] = tau * (sums[wAt + j] - along * direction[vAt + j]);
  for (let j = 0; j < m; j++) {
    const vj = direction[vAt + j];
    const wj = sums[wAt + j];
    for (let i = upper ? 0 : j, end = upper ? j + 1 : m, at = b.at(i, j); i < end; i++, at++) {
      data[at] -= direction[vAt + i] * wj + sums[wAt + i] * vj;
    }
  }
}
