/** The QR factorization of a triangle on top of a pentagon: a matrix whose last l rows are upper trapezoidal. */
import { copy, fill } from '../../../blas/core/level1';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import type { Matrix } from '../../../lib/precision/views';
import { copyTriangle } from '../../auxiliary/lacpy';
import { factorQr } from '../qr/geqrf';
import { checkProduct } from '../qr/ormqr';
import { panels } from '../qr/panel-width';
import { explicitFactor, triangularFactor } from '../reflectors/block-reflector';
import { applySplitReflector } from '../reflectors/split-reflector';
import { checkPanelWidth } from './geqrt';

/** The rows of a pentagon that its first `columns` columns reach. */
const height = (m: number, l: number, columns: number): number => Math.max(0, Math.min(m, m - l + columns));

/** Copies a panel of k columns, which in its pentagon starts at column `first`, without what lies below it. */
function copyPanel(m: number, l: number, first: number, k: number, from: Matrix, to: Matrix): void {
  for (let j = 0; j < k; j++) copy(height(m, l, first + j + 1), from.column(0, j), to.column(0, j));
}

/** Overwrites the triangle A of order n with R, and the m × n pentagon B with the reflectors' tails. */
export function factorPentagonal(
  m: number,
  n: number,
  l: number,
  panel: number,
  a: Matrix,
  b: Matrix,
  factors: Matrix,
): void {
  for (const [j, k] of panels(n, panel)) {
    const mark = markScratch();
    const rows = height(m, l, j + k);
    const [stacked, tau] = [scratchMatrix(k + rows, k, a.width), scratchVector(k, a.width)];
    const v = stacked.block(k, 0);
    copyTriangle('U', k, k, a.block(j, j), stacked);
    copyPanel(m, l, j, k, b.block(0, j), v);
    factorQr(k + rows, k, stacked, tau);
    copyTriangle('U', k, k, stacked, a.block(j, j));
    copyPanel(m, l, j, k, v, b.block(0, j));
    // The identity on top adds nothing to the products of different vectors, from which T is made.
    const t = triangularFactor(rows, k, v, tau);
    applySplitReflector('L', 'C', rows, n - j - k, k, v, t, a.block(j, j + k), b.block(0, j + k));
    copyTriangle('U', k, k, t, factors.block(0, j));
    // The reference clears this much of the lower triangle.
    fill(k - 1, 0, factors.column(1, j));
    releaseScratch(mark);
  }
}

/**
 * Computes the QR factorization of a {real|complex} triangle A on top of a pentagonal matrix B, with Q in compact WY
 * form. It updates a factorization for new rows.
 *
 * @param m - Rows of B.
 * @param n - Order of A, and columns of B.
 * @param l - How many of the last rows of B are upper trapezoidal, at most min(m, n).
 * @param nb - Reflectors in each block, from 1 to n.
 * @param a - [inout triangle('U', n)] The upper triangular A; on exit R.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(m, n)] B; on exit, in the same shape, the part of the reflectors that lies below an
 *   identity.
 * @param ldb - Leading dimension of `b`.
 * @param t - [out matrix(nb, n)] Receives the upper triangular factors of the blocks, side by side in nb × n elements.
 * @param ldt - Leading dimension of `t`, at least nb.
 * @param work - [work nb * n] nb · n elements, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtpqrt ztpqrt
 * @category QR factorization
 */
export function tpqrt(
  call: Call,
  m: number,
  n: number,
  l: number,
  nb: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  t: FieldArray,
  ldt: number,
  work: ArrayArgument,
): number {
  call.integer(1, 'm', m, 0);
  call.integer(2, 'n', n, 0);
  call.integer(3, 'l', l, 0, Math.min(m, n));
  checkPanelWidth(call, 4, nb, n);
  call.leading(6, 'lda', lda, n);
  call.leading(8, 'ldb', ldb, m);
  call.leading(10, 'ldt', ldt, nb);
  if (call.failed) return call.info;
  if (m === 0 || n === 0) return call.finish();
  call.fixedWorkspace('work', work, nb * n);
  const triangle = call.matrix('a', a, n, n, lda, 'inout');
  const pentagon = call.matrix('b', b, m, n, ldb, 'inout');
  const factors = call.matrix('t', t, nb, n, ldt, 'out');
  return call.run(Math.min(4 * m, n), () => factorPentagonal(m, n, l, nb, triangle, pentagon, factors));
}

/**
 * Multiplies the matrix [A; B] from the left, or [A B] from the right, by the factor Q of {dtpqrt|ztpqrt}.
 *
 * @param side - 'L' to multiply from the left, 'R' from the right.
 * @param trans - 'N' for Q, {'T' for Qᵀ|'C' for Qᴴ}.
 * @param m - Rows of B.
 * @param n - Columns of B.
 * @param k - Number of reflectors.
 * @param l - How many of the last rows of V are upper trapezoidal, at most k.
 * @param nb - Reflectors in each block, as given to {dtpqrt|ztpqrt}.
 * @param v - [in matrix(side == 'L' ? m : n, k)] The pentagonal part of the reflectors: m × k for 'L', n × k for 'R'.
 * @param ldv - Leading dimension of `v`.
 * @param t - [in matrix(nb, k)] The triangular factors of the blocks.
 * @param ldt - Leading dimension of `t`, at least nb.
 * @param a - [inout side == 'L' ? matrix(k, n) : matrix(m, k)] A, k × n for 'L' and m × k for 'R'; overwritten by its
 *   part of the product.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(m, n)] B, overwritten by its part of the product.
 * @param ldb - Leading dimension of `b`.
 * @param work - [work nb * (side == 'L' ? n : m)] nb · n elements for 'L', nb · m for 'R', or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtpmqrt ztpmqrt
 * @category QR factorization
 */
export function tpmqrt(
  call: Call,
  side: string,
  trans: string,
  m: number,
  n: number,
  k: number,
  l: number,
  nb: number,
  v: FieldArray,
  ldv: number,
  t: FieldArray,
  ldt: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  work: ArrayArgument,
): number {
  const { from, op, order, breadth } = checkProduct(call, side, trans, m, n);
  const [rows, columns] = from === 'L' ? [k, n] : [m, k];
  call.integer(5, 'k', k, 0);
  call.integer(6, 'l', l, 0, k);
  checkPanelWidth(call, 7, nb, k);
  call.leading(9, 'ldv', ldv, order);
  call.leading(11, 'ldt', ldt, nb);
  call.leading(13, 'lda', lda, rows);
  call.leading(15, 'ldb', ldb, m);
  if (call.failed) return call.info;
  if (m === 0 || n === 0 || k === 0) return call.finish();
  call.fixedWorkspace('work', work, nb * breadth);
  const reflectors = call.matrix('v', v, order, k, ldv, 'in');
  const factors = call.matrix('t', t, nb, k, ldt, 'in');
  const head = call.matrix('a', a, rows, columns, lda, 'inout');
  const tail = call.matrix('b', b, m, n, ldb, 'inout');
  return call.run(Math.min(k, 4 * breadth), () => {
    for (const [j, count] of panels(k, nb, (from === 'L') === (op === 'C'))) {
      const mark = markScratch();
      const length = height(order, l, j + count);
      const vectors = scratchMatrix(length, count, call.width);
      copyPanel(order, l, j, count, reflectors.block(0, j), vectors);
      const triangle = explicitFactor(count, factors.block(0, j));
      const lines = from === 'L' ? head.block(j, 0) : head.block(0, j);
      applySplitReflector(from, op, length, breadth, count, vectors, triangle, lines, tail);
      releaseScratch(mark);
    }
  });
}
