/** Reduction to bidiagonal form by Householder reflectors, a panel of rows and columns at a time. */
import { gemm } from '../../../blas/core/gemm';
import { axpy, conjugate, copy, scale } from '../../../blas/core/level1';
import { gemv } from '../../../blas/core/level2';
import { sumAbs } from '../../../blas/core/norms';
import { EPS, SAFE_MIN } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { BLOCK_SIZE, CROSSOVER, tuned } from '../../../lib/precision/tuned';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { conj, div, isZero, type Scalar, sub } from '../../../lib/scalar';
import { asQr } from '../../orthogonal/qr/layout';
import { applyReflector } from '../../orthogonal/reflectors/larf';
import { makeReflector } from '../../orthogonal/reflectors/larfg';
import { productPair } from './product-pair';

/** A row of this length can multiply the matrix, before it is normalised, and lose nothing to underflow. */
const SAFE_LENGTH = /* @__PURE__ */ (() => Math.sqrt(SAFE_MIN) / EPS)();

/**
 * Overwrites the m × n matrix A with the real bidiagonal Qᴴ A P, which is upper unless m < n, and with the reflectors of
 * Q and P. d and e receive copies of its diagonals.
 */
export function reduceToBidiagonal(
  m: number,
  n: number,
  a: Matrix,
  d: Vector,
  e: Vector,
  tauQ: Vector,
  tauP: Vector,
): void {
  const k = Math.min(m, n);
  const panel = Math.min(tuned(BLOCK_SIZE, a.width, 'GEBRD', 16, [m, n]), 128);
  const unblocked = panel > 1 ? Math.max(panel, tuned(CROSSOVER, a.width, 'GEBRD', 32, [m, n])) : k;
  // A wide matrix is reduced as its adjoint, in which Q and P change places.
  const [left, right] = m < n ? [tauP, tauQ] : [tauQ, tauP];
  asQr(m < n ? 'LQ' : 'QR', m, n, k, a, left, (rows, _, tall) => {
    let j = 0;
    for (; k - j > unblocked; j += panel)
      reducePanel(rows - j, k - j, panel, tall.block(j, j), left.from(j), right.from(j));
    for (; j < k; j++) reduceCorner(rows - j, k - j, tall.block(j, j), left.from(j), right.from(j));
    for (j = 0; j < k; j++) d.set(j, tall.get(j, j));
    for (j = 0; j < k - 1; j++) e.set(j, tall.get(j, j + 1));
  });
}

/** Reduces the first column and row of A, for m ≥ n. */
function reduceCorner(m: number, n: number, a: Matrix, tauQ: Vector, tauP: Vector): void {
  tauQ.setValue(0, eliminate('L', m, n - 1, a.column(0, 0), a.block(0, 1)));
  const row = a.row(0, 1);
  conjugate(n - 1, row);
  tauP.setValue(0, n > 1 ? eliminate('R', m - 1, n - 1, row, a.block(1, 1)) : 0);
  conjugate(n - 1, row);
}

/** Makes the reflector of v and applies it to the m × n matrix C. Returns its factor. */
function eliminate(side: 'L' | 'R', m: number, n: number, v: Vector, c: Matrix): Scalar {
  const tau = makeReflector(side === 'L' ? m : n, v);
  // The remaining entry, which is real, lends its place to the reflector's leading 1.
  const beta = v.get(0);
  v.set(0, 1);
  applyReflector(side, m, n, v, side === 'L' ? conj(tau) : tau, c);
  v.set(0, beta);
  return tau;
}

/**
 * Reduces `count` < n columns and rows, and only then updates the rest. Meanwhile the matrix is A − L Rᴴ: a left
 * reflector v adds the columns v and y = τ Aᴴ v to L and R, and a right reflector u adds x = τ A u and u.
 */
function reducePanel(m: number, n: number, count: number, a: Matrix, tauQ: Vector, tauP: Vector): void {
  const mark = markScratch();
  const left = scratchMatrix(m, 2 * count, a.width);
  const right = scratchMatrix(n, 2 * count, a.width);
  const weighted = scratchVector(m, a.width);
  const s = scratchVector(2 * count, a.width);
  /** target −= own · (the first row of other)ᴴ, over the first `terms` columns. */
  const catchUp = (length: number, terms: number, own: Matrix, other: Matrix, target: Vector): void => {
    copy(terms, other.row(0, 0), s);
    conjugate(terms, s);
    gemv('N', length, terms, -1, own, s, 1, target);
  };

  for (let k = 0; k < count; k++) {
    const [rows, columns, terms] = [m - k, n - k - 1, 2 * k];
    const [l, r, rest] = [left.block(k, 0), right.block(k + 1, 0), a.block(k, k + 1)];
    const [v, x, y, u] = [l.column(0, terms), l.column(0, terms + 1), r.column(0, terms), r.column(0, terms + 1)];

    const column = a.column(k, k);
    catchUp(rows, terms, l, right.block(k, 0), column);
    tauQ.setValue(k, makeReflector(rows, column));
    copy(rows, column, v);
    v.set(0, 1);

    // Each entry of y completes one of the row, held conjugated in u, which can then multiply its column at once.
    copy(rows, v, weighted);
    scale(rows, tauQ.value(k), weighted);
    gemv('C', rows, terms, 1, l, weighted, 0, s);
    gemv('N', columns, terms, -1, r, s, 1, y);
    copy(columns, rest.row(0, 0), u);
    conjugate(columns, u);
    catchUp(columns, terms, r, l, u);
    gemv('C', rows, 1, 1, rest, weighted, 1, y);
    axpy(1, -1, y, u);
    productPair(rows, columns - 1, rest.block(0, 1), weighted, y.from(1), u.from(1), x);

    tauP.setValue(k, reflectRow(rows, columns, rest, u, x));
    gemv('C', columns, terms + 1, 1, r, u, 0, s);
    gemv('N', rows - 1, terms + 1, -1, l.block(1, 0), s, 1, x.from(1));
    scale(rows - 1, tauP.value(k), x.from(1));
  }
  const [l, r] = [left.block(count, 0), right.block(count, 0)];
  gemm('N', 'C', m - count, n - count, 2 * count, -1, l, r, 1, a.block(count, count));
  releaseScratch(mark);
}

/**
 * Turns u, the conjugate of a row, into its reflector's vector, stores that as the first row of A, and returns the
 * factor. From element 1 on, x holds the product of A and u without their first terms, and becomes A u.
 */
function reflectRow(m: number, n: number, a: Matrix, u: Vector, x: Vector): Scalar {
  const alpha = u.value(0);
  const tau = makeReflector(n, u);
  const beta = u.get(0);
  copy(n, u, a.row(0, 0));
  conjugate(n - 1, a.row(0, 1));
  u.set(0, 1);
  const product = x.from(1);
  if (
    !isZero(tau) &&
    Math.abs(beta) > SAFE_LENGTH &&
    Math.abs(beta) < 1 / SAFE_LENGTH &&
    sumAbs(m - 1, product) < Infinity
  ) {
    scale(m - 1, div(1, sub(alpha, beta)), product);
    axpy(m - 1, 1, a.column(1, 0), product);
  } else gemv('N', m - 1, n, 1, a.block(1, 0), u, 0, product);
  return tau;
}
