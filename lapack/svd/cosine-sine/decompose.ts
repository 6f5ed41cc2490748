/**
 * The CS decomposition by Van Loan's method. The SVD of X₁₁ fixes the vectors of the large angles, where the cosines are
 * well apart; a second SVD, of what is left of X₂₁, fixes those of the small ones, where only the sines are.
 */
import { gemm } from '../../../blas/core/gemm';
import { axpy, scale } from '../../../blas/core/level1';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { copyMatrix } from '../../auxiliary/lacpy';
import { setIdentity } from '../../auxiliary/laset';
import { multiplyInPlace } from '../../auxiliary/multiply-in-place';
import { factorAs, factorQr } from '../../orthogonal/qr/geqrf';
import { reorient } from '../../orthogonal/qr/layout';
import { formQOf } from '../../orthogonal/qr/orgqr';
import { multiplyByQ, multiplyByQOf } from '../../orthogonal/qr/ormqr';
import { explicitSvd } from '../divide/explicit';
import { bidiagonalForm } from '../reduction/bidiagonal-form';

/** A unitary matrix of order m in four blocks, of which X₁₁ is p × q. */
export interface Partition {
  readonly m: number;
  readonly p: number;
  readonly q: number;
  readonly x11: Matrix;
  readonly x12: Matrix;
  readonly x21: Matrix;
  readonly x22: Matrix;
}

/** U₁, U₂, V₁ᴴ and V₂ᴴ. The last can be spared; the others are needed on the way. */
export interface Factors {
  readonly u1: Matrix;
  readonly u2: Matrix;
  readonly v1h: Matrix;
  readonly v2h: Matrix | null;
}

export const angleCount = (m: number, p: number, q: number): number => Math.min(p, q, m - p, m - q);

/** Computes the ascending angles and the factors, with the minus signs in the upper right block. Returns INFO. */
export function cosineSine(x: Partition, theta: Vector, factors: Factors): number {
  const { m, p, q } = x;
  const r = angleCount(m, p, q);
  const ones = Math.min(p, q) - r;
  const [cosines, sines] = [scratchVector(q, REAL), scratchVector(q, REAL)];
  let info = fullSvd(p, q, x.x11, cosines, factors.u1, factors.v1h);
  let small = ones;
  while (small < ones + r && cosines.get(small) > Math.SQRT1_2) small++;

  const turn = scratchMatrix(small, small, x.x11.width);
  info += diagonalizeLower(x, small, factors, sines, turn);
  multiplyInPlace('L', small, q, turn, factors.v1h);
  restoreUpper(p, small, turn, cosines, factors.u1);
  // Only rounding can put two angles out of order.
  for (let i = 0, angle = 0; i < r; i++) {
    angle = Math.max(angle, Math.atan2(sines.get(ones + i), cosines.get(ones + i)));
    theta.set(i, angle);
  }
  if (factors.v2h !== null) lastFactor(x, theta, factors, factors.v2h);
  return info;
}

/** A = U Σ Vᴴ with square factors; A stays as it is. Returns INFO. */
function fullSvd(m: number, n: number, a: Matrix, values: Vector, u: Matrix, vh: Matrix): number {
  setIdentity(m, u);
  setIdentity(n, vh);
  if (m === 0 || n === 0) return 0;
  const mark = markScratch();
  const reduced = scratchMatrix(m, n, a.width);
  copyMatrix(m, n, a, reduced);
  const form = bidiagonalForm(m, n, reduced, false, values);
  const info = explicitSvd(form.uplo, form.k, form.d, form.e, u, vh);
  form.q.inner.transform(m, u);
  form.p.inner.transform(n, vh);
  releaseScratch(mark);
  return info;
}

/**
 * Finds U₂ and the sines. The columns of X₂₁ V₁ after the first `small` are long and orthogonal, so that their QL
 * factorization is diagonal. The rest needs an SVD, whose V goes to `turn`. Returns INFO.
 */
function diagonalizeLower(
  { m, p, q, x21 }: Partition,
  small: number,
  { u2, v1h }: Factors,
  sines: Vector,
  turn: Matrix,
): number {
  const mark = markScratch();
  const { width } = x21;
  const [rows, large] = [m - p, q - small];
  const [w, tau] = [scratchMatrix(rows, q, width), scratchVector(large, width)];
  const reflectors = w.block(0, small);
  gemm('N', 'C', rows, q, q, 1, x21, v1h, 0, w);
  factorAs('QL', rows, large, reflectors, tau);
  multiplyByQOf('QL', 'L', 'C', rows, small, large, reflectors, tau, w);

  // The SVD of the reversed block gives the sines in ascending order, ending in the lower right corner.
  const rest = rows - large;
  const [block, left, right] = [
    scratchMatrix(rest, small, width),
    scratchMatrix(rest, rest, width),
    scratchMatrix(small, small, width),
  ];
  const values = scratchVector(small, REAL);
  reorient('QL', rest, small, w, block);
  const info = fullSvd(rest, small, block, values, left, right);
  for (let j = 0; j < small; j++) sines.set(j, values.get(small - 1 - j));
  reorient('RQ', small, small, right, turn);
  setIdentity(rows, u2);
  reorient('QL', rest, rest, left, u2);
  multiplyByQOf('QL', 'L', 'N', rows, rows, large, reflectors, tau, u2);
  takeModuli(large, w.diagonal(rest, small), sines.from(small), rows, u2.block(0, rest));
  releaseScratch(mark);
  return info;
}

/** Turning the first k columns of V₁ by Z has spoilt their cosines, but left long, orthogonal columns: their R is diagonal. */
function restoreUpper(p: number, k: number, z: Matrix, cosines: Vector, u1: Matrix): void {
  const tau = scratchVector(k, z.width);
  for (let i = 0; i < k; i++) scale(k, cosines.get(i), z.row(i, 0));
  factorQr(k, k, z, tau);
  multiplyByQ('R', 'N', p, k, k, z, tau, u1);
  takeModuli(k, z.diagonal(0, 0), cosines, p, u1);
}

/** Stores the moduli of k real diagonal elements, and moves their signs into the columns of U. */
function takeModuli(k: number, diagonal: Vector, moduli: Vector, rows: number, u: Matrix): void {
  for (let j = 0; j < k; j++) {
    moduli.set(j, diagonal.abs(j));
    if (diagonal.get(j) < 0) scale(rows, -1, u.column(0, j));
  }
}

/** V₂ᴴ = Σ₁₂ᵀ U₁ᴴ X₁₂ + Σ₂₂ᵀ U₂ᴴ X₂₂, made unitary to working precision even if X is less so. */
function lastFactor({ m, p, q, x12, x22 }: Partition, theta: Vector, { u1, u2 }: Factors, v2h: Matrix): void {
  const [order, r] = [m - q, angleCount(m, p, q)];
  const [upperRows, lowerRows] = [Math.min(p, order), Math.min(m - p, order)];
  const first = lowerRows - r;
  const lower = scratchMatrix(lowerRows, order, v2h.width);
  gemm('C', 'N', lowerRows, order, m - p, 1, u2, x22, 0, lower);
  gemm('C', 'N', upperRows, order, p, -1, u1.block(0, p - upperRows), x12, 0, v2h.block(first, 0));
  copyMatrix(first, order, lower, v2h);
  for (let i = 0; i < r; i++) {
    scale(order, Math.sin(theta.get(i)), v2h.row(first + i, 0));
    axpy(order, Math.cos(theta.get(i)), lower.row(first + i, 0), v2h.row(first + i, 0));
  }
  const tau = scratchVector(order, v2h.width);
  factorAs('LQ', order, order, v2h, tau);
  const signs = Array.from({ length: order }, (_, i) => (v2h.get(i, i) < 0 ? -1 : 1));
  formQOf('LQ', order, order, order, v2h, tau);
  signs.forEach((sign, i) => scale(order, sign, v2h.row(i, 0)));
}
