/**
 * The CS decomposition by Van Loan's method. The SVD of X₁₁ fixes the vectors of the large angles, where the cosines are
 * well apart; a second SVD, of what is left of X₂₁, fixes those of the small ones, where only the sines are.
 */
import { gemm } from '../../../blas/core/gemm';
import { axpy, scale, swap } from '../../../blas/core/level1';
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

/** A unitary matrix of order m in four blocks, of which X₁₁ is p × q. No block has fewer than q rows or columns. */
export interface Partition {
  readonly m: number;
  readonly p: number;
  readonly q: number;
  /** 'C' if the arrays hold the adjoints of the blocks. */
  readonly trans: 'N' | 'C';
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

/** Computes the q ascending angles and the factors, with the minus signs in the upper right block. Returns INFO. */
export function cosineSine(x: Partition, theta: Vector, factors: Factors): number {
  const { p, q } = x;
  const [cosines, sines] = [scratchVector(q, REAL), scratchVector(q, REAL)];
  let info = diagonalizeUpper(x, factors, cosines);
  let small = 0;
  while (small < q && cosines.get(small) > Math.SQRT1_2) small++;

  const turn = scratchMatrix(small, small, x.x11.width);
  info += diagonalizeLower(x, small, factors, sines, turn);
  multiplyInPlace('L', small, q, turn, factors.v1h);
  restoreUpper(p, small, turn, cosines, factors.u1);
  // Only rounding can put two angles out of order.
  for (let i = 0, angle = 0; i < q; i++) {
    angle = Math.max(angle, Math.atan2(sines.get(i), cosines.get(i)));
    theta.set(i, angle);
  }
  if (factors.v2h !== null) lastFactor(x, theta, factors, factors.v2h);
  return info;
}

/** A = U Σ Vᴴ with square factors, for m ≥ n. A is destroyed. Returns INFO. */
function fullSvd(m: number, n: number, a: Matrix, values: Vector, u: Matrix, vh: Matrix): number {
  setIdentity(m, u);
  if (n === 0) return 0;
  const form = bidiagonalForm(m, n, a, false, values);
  const info = explicitSvd(form.uplo, form.k, form.d, form.e, u, vh);
  form.q.inner.transform(m, u);
  form.p.inner.transform(n, vh);
  return info;
}

/** Finds the cosines, and U₁ and V₁ as far as they fix them. Returns INFO. */
function diagonalizeUpper({ p, q, trans, x11 }: Partition, { u1, v1h }: Factors, cosines: Vector): number {
  const mark = markScratch();
  const block = scratchMatrix(p, q, x11.width);
  if (trans === 'N') copyMatrix(p, q, x11, block);
  else reorient('LQ', q, p, x11, block);
  const info = fullSvd(p, q, block, cosines, u1, v1h);
  releaseScratch(mark);
  return info;
}

/**
 * Finds U₂ and the sines. The columns of X₂₁ V₁ after the first `small` are long and orthogonal, so that their QL
 * factorization is diagonal. The rest needs an SVD, whose V goes to `turn`. Returns INFO.
 */
function diagonalizeLower(
  { m, p, q, trans, x21 }: Partition,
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
  gemm(trans, 'C', rows, q, q, 1, x21, v1h, 0, w);
  factorAs('QL', rows, large, reflectors, tau);
  multiplyByQOf('QL', 'L', 'C', rows, small, large, reflectors, tau, w);

  const rest = rows - large;
  const right = scratchMatrix(small, small, width);
  setIdentity(rows, u2);
  const values = scratchVector(small, REAL);
  const info = fullSvd(rest, small, w, values, u2, right);
  reorient('LQ', small, small, right, turn);
  // The sines are to ascend, and end in the lower right corner.
  for (let j = 0; j < small; j++) sines.set(j, values.get(small - 1 - j));
  reverseColumns(small, turn);
  reverseColumns(rest, u2);
  multiplyByQOf('QL', 'L', 'N', rows, rows, large, reflectors, tau, u2);
  takeModuli(large, w.diagonal(rest, small), sines.from(small), rows, u2.block(0, rest));
  releaseScratch(mark);
  return info;
}

function reverseColumns(n: number, a: Matrix): void {
  for (let j = 0; j < n >> 1; j++) swap(n, a.column(0, j), a.column(0, n - 1 - j));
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
function lastFactor({ m, p, q, trans, x12, x22 }: Partition, theta: Vector, { u1, u2 }: Factors, v2h: Matrix): void {
  const [order, first] = [m - q, m - p - q];
  const lower = scratchMatrix(m - p, order, v2h.width);
  gemm('C', trans, m - p, order, m - p, 1, u2, x22, 0, lower);
  gemm('C', trans, p, order, p, -1, u1, x12, 0, v2h.block(first, 0));
  copyMatrix(first, order, lower, v2h);
  for (let i = 0; i < q; i++) {
    scale(order, Math.sin(theta.get(i)), v2h.row(first + i, 0));
    axpy(order, Math.cos(theta.get(i)), lower.row(first + i, 0), v2h.row(first + i, 0));
  }
  const tau = scratchVector(order, v2h.width);
  factorAs('LQ', order, order, v2h, tau);
  const signs = Array.from({ length: order }, (_, i) => (v2h.get(i, i) < 0 ? -1 : 1));
  formQOf('LQ', order, order, order, v2h, tau);
  signs.forEach((sign, i) => scale(order, sign, v2h.row(i, 0)));
}
