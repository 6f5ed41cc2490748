/**
 * Products that read or write one triangle of a symmetric matrix. The triangle is halved recursively, so that gemm does
 * the work; small diagonal blocks pass through a full tile. A complex matrix is Hermitian, with the imaginary parts of its
 * diagonal taken as 0 and set to 0, unless `hermitian` is false.
 */
import { copyRun } from '../../lib/precision/runs';
import { markScratch, releaseScratch, scratchMatrix } from '../../lib/precision/scratch';
import { COMPLEX, inHeap, type Matrix } from '../../lib/precision/views';
import { conj, isZero, realPart, type Scalar } from '../../lib/scalar';
import { FEW_VECTORS } from './columns';
import { gemm } from './gemm';
import { conjugate, copy } from './level1';
import { scaleOrClearMatrix } from './level2';
import type { Side, Trans, Uplo } from './options';
import { symv } from './symmetric-level2';

/** Reals in a column of the tile. For an update, half of the work on it is wasted; for `symm`, none. */
const UPDATE_TILE = 32;
const PRODUCT_TILE = 128;

/** About half of n, in whole register tiles. */
const firstHalf = (n: number): number => 8 * Math.round(n / 16);

function copyTriangle(uplo: Uplo, n: number, from: Matrix, to: Matrix): void {
  for (let j = 0; j < n; j++) {
    const first = uplo === 'U' ? 0 : j;
    copyRun((uplo === 'U' ? j + 1 : n - j) * to.width, from.data, from.at(first, j), to.data, to.at(first, j));
  }
}

function makeDiagonalReal(n: number, a: Matrix): void {
  if (a.width === COMPLEX) for (let j = 0; j < n; j++) a.setComplex(j, j, a.get(j, j), 0);
}

/** One triangle of C = alpha op(A) op(B) + beta C, where op(A) is n × k. Each entry has the bits that gemm gives it. */
export function gemmt(
  uplo: Uplo,
  transA: Trans,
  transB: Trans,
  n: number,
  k: number,
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
  beta: Scalar,
  c: Matrix,
): void {
  if (n <= 0) return;
  const mark = markScratch();
  const leaf = Math.min(n, UPDATE_TILE / c.width);
  const tile = scratchMatrix(leaf, leaf, c.width);
  const multiply = (i: number, j: number, rows: number, columns: number, target: Matrix): void => {
    const left = transA === 'N' ? a.block(i, 0) : a.block(0, i);
    const right = transB === 'N' ? b.block(0, j) : b.block(j, 0);
    gemm(transA, transB, rows, columns, k, alpha, left, right, beta, target, false);
  };
  const triangle = (first: number, order: number): void => {
    if (order <= leaf) {
      copyTriangle(uplo, order, c.block(first, first), tile);
      multiply(first, first, order, order, tile);
      copyTriangle(uplo, order, tile, c.block(first, first));
      return;
    }
    const half = firstHalf(order);
    const middle = first + half;
    triangle(first, half);
    if (uplo === 'U') multiply(first, middle, half, order - half, c.block(first, middle));
    else multiply(middle, first, order - half, half, c.block(middle, first));
    triangle(middle, order - half);
  };
  triangle(0, n);
  releaseScratch(mark);
}

/** The two ops of a product whose second factor is the mirror image of the first. */
function mirroredOps(trans: Trans, hermitian: boolean): [Trans, Trans] {
  const mirror = hermitian ? 'C' : 'T';
  return trans === 'N' ? ['N', mirror] : [mirror, 'N'];
}

/** C = alpha A Aᴴ + beta C for trans 'N', and otherwise alpha Aᴴ A + beta C. If `hermitian`, both factors are real. */
export function syrk(
  uplo: Uplo,
  trans: Trans,
  n: number,
  k: number,
  alpha: Scalar,
  a: Matrix,
  beta: Scalar,
  c: Matrix,
  hermitian = true,
): void {
  const [left, right] = mirroredOps(trans, hermitian);
  gemmt(uplo, left, right, n, k, alpha, a, a, hermitian ? realPart(beta) : beta, c);
  if (hermitian) makeDiagonalReal(n, c);
}

/** C = alpha A Bᴴ + conj(alpha) B Aᴴ + beta C for trans 'N', and otherwise alpha Aᴴ B + conj(alpha) Bᴴ A + beta C. */
export function syr2k(
  uplo: Uplo,
  trans: Trans,
  n: number,
  k: number,
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
  beta: Scalar,
  c: Matrix,
  hermitian = true,
): void {
  const [left, right] = mirroredOps(trans, hermitian);
  gemmt(uplo, left, right, n, k, alpha, a, b, hermitian ? realPart(beta) : beta, c);
  gemmt(uplo, left, right, n, k, hermitian ? conj(alpha) : alpha, b, a, 1, c);
  if (hermitian) makeDiagonalReal(n, c);
}

/** Writes out both triangles of A. */
function expand(uplo: Uplo, n: number, a: Matrix, full: Matrix, hermitian: boolean): void {
  copyTriangle(uplo, n, a, full);
  for (let j = 1; j < n; j++) {
    const mirror = uplo === 'U' ? full.row(j, 0) : full.column(0, j);
    copy(j, uplo === 'U' ? full.column(0, j) : full.row(j, 0), mirror);
    if (hermitian) conjugate(j, mirror);
  }
  if (hermitian) makeDiagonalReal(n, full);
}

/** C = alpha A B + beta C for side 'L', or alpha B A + beta C, where C is m × n. */
export function symm(
  side: Side,
  uplo: Uplo,
  m: number,
  n: number,
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
  beta: Scalar,
  c: Matrix,
  hermitian = true,
): void {
  scaleOrClearMatrix(m, n, beta, c);
  if (m <= 0 || n <= 0 || isZero(alpha)) return;
  if (side === 'L' && n <= FEW_VECTORS && !inHeap(a)) {
    for (let j = 0; j < n; j++) symv(uplo, m, alpha, a, b.column(0, j), 1, c.column(0, j), hermitian);
    return;
  }
  const mark = markScratch();
  const leaf = Math.min(side === 'L' ? m : n, PRODUCT_TILE / c.width);
  const tile = scratchMatrix(leaf, leaf, c.width);
  /** Adds the product with op(block), which is the part of A at (i, j). */
  const multiply = (i: number, j: number, rows: number, columns: number, op: Trans, block: Matrix): void => {
    if (side === 'L') gemm(op, 'N', rows, n, columns, alpha, block, b.block(j, 0), 1, c.block(i, 0), false);
    else gemm('N', op, m, columns, rows, alpha, b.block(0, i), block, 1, c.block(0, j), false);
  };
  const [belowOp, aboveOp] = mirroredOps(uplo === 'L' ? 'N' : 'T', hermitian);
  const square = (first: number, order: number): void => {
    if (order <= leaf) {
      expand(uplo, order, a.block(first, first), tile, hermitian);
      multiply(first, first, order, order, 'N', tile);
      return;
    }
    const half = firstHalf(order);
    const middle = first + half;
    const stored = uplo === 'U' ? a.block(first, middle) : a.block(middle, first);
    square(first, half);
    multiply(middle, first, order - half, half, belowOp, stored);
    multiply(first, middle, half, order - half, aboveOp, stored);
    square(middle, order - half);
  };
  square(0, side === 'L' ? m : n);
  releaseScratch(mark);
}
