import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkProduct } from '../qr/ormqr';
import { checkPanelWidth, PanelFactors } from './panel-factors';
import { factorPentagonalAs, multiplyPentagonal } from './pentagon';

function checkPentagon(call: Call, m: number, n: number, l: number): void {
  call.integer(1, 'm', m, 0);
  call.integer(2, 'n', n, 0);
  call.integer(3, 'l', l, 0, Math.min(m, n));
}

/** Checks the arguments from A, which is at `position`, on, and factors. */
function checkedFactorization(
  call: Call,
  byRows: boolean,
  position: number,
  [m, n, l, panel]: number[],
  [a, b, t, work]: ArrayArgument[],
  [lda, ldb, ldt]: number[],
): number {
  const [k, length] = byRows ? [m, n] : [n, m];
  call.leading(position + 1, 'lda', lda, k);
  call.leading(position + 3, 'ldb', ldb, m);
  call.leading(position + 5, 'ldt', ldt, panel);
  if (call.failed) return call.info;
  if (m === 0 || n === 0) return call.finish();
  call.fixedWorkspace('work', work, panel * k);
  const triangle = call.matrix('a', a, k, k, lda, 'inout');
  const pentagon = call.matrix('b', b, m, n, ldb, 'inout');
  const factors = new PanelFactors(call.matrix('t', t, panel, k, ldt, 'out'), panel);
  return call.run(Math.min(4 * length, k), () => factorPentagonalAs(byRows, m, n, l, triangle, pentagon, factors));
}

/**
 * Computes the {(*lqt) LQ|QR} factorization of a {real|complex} triangle A {(*lqt) beside|on top of} a pentagonal
 * matrix B, with Q in compact WY form. It updates a factorization for new {(*lqt) columns|rows}.
 *
 * @variant byRows - {(*lqt) true|false}
 * @param m - Rows of B{(*lqt) , and order of A|}.
 * @param n - Columns of B{(*lqt) |, and order of A}.
 * @param l - How many of the last {(*lqt) columns of B are lower|rows of B are upper} trapezoidal, at most min(m, n).
 * @param nb - (*qrt) Reflectors in each block, from 1 to n.
 * @param mb - (*lqt) Reflectors in each block, from 1 to m.
 * @param a - (*qrt) [inout triangle('U', n)] The upper triangular A; on exit R.
 * @param a - (*lqt) [inout triangle('L', m)] The lower triangular A; on exit L.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(m, n)] B; on exit, in the same shape, the part of the reflectors that follows an identity.
 * @param ldb - Leading dimension of `b`.
 * @param t - [out matrix({(*lqt) mb, m|nb, n})] Receives the upper triangular factors of the blocks, side by side.
 * @param ldt - Leading dimension of `t`, at least {(*lqt) mb|nb}.
 * @param work - [work {(*lqt) mb * m|nb * n}] {(*lqt) mb · m|nb · n} elements, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtpqrt ztpqrt dtplqt ztplqt
 * @category QR factorization
 */
export function tpqrt(
  call: Call,
  byRows: boolean,
  m: number,
  n: number,
  l: number,
  nb: number,
  mb: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  t: FieldArray,
  ldt: number,
  work: ArrayArgument,
): number {
  const [panel, k] = byRows ? [mb, m] : [nb, n];
  checkPentagon(call, m, n, l);
  checkPanelWidth(call, byRows, 4, panel, k);
  return checkedFactorization(call, byRows, 5, [m, n, l, panel], [a, b, t, work], [lda, ldb, ldt]);
}

/**
 * Factors a {real|complex} triangle A and a pentagonal matrix B as {dtpqrt|ztpqrt|dtplqt|ztplqt} does, with all
 * reflectors in one block.
 *
 * @variant byRows - {(*lqt2) true|false}
 * @param m - Rows of B{(*lqt2) , and order of A|}.
 * @param n - Columns of B{(*lqt2) |, and order of A}.
 * @param l - How many of the last {(*lqt2) columns of B are lower|rows of B are upper} trapezoidal, at most min(m, n).
 * @param a - (*qrt2) [inout triangle('U', n)] The upper triangular A; on exit R.
 * @param a - (*lqt2) [inout triangle('L', m)] The lower triangular A; on exit L.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(m, n)] B; on exit, in the same shape, the part of the reflectors that follows an identity.
 * @param ldb - Leading dimension of `b`.
 * @param t - [out matrix({(*lqt2) m, m|n, n})] Receives the upper triangular factor of the block.
 * @param ldt - Leading dimension of `t`, at least the order of A.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtpqrt2 ztpqrt2 dtplqt2 ztplqt2
 * @category QR factorization
 */
export function tpqrt2(
  call: Call,
  byRows: boolean,
  m: number,
  n: number,
  l: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  t: FieldArray,
  ldt: number,
): number {
  checkPentagon(call, m, n, l);
  return checkedFactorization(call, byRows, 4, [m, n, l, byRows ? m : n], [a, b, t, null], [lda, ldb, ldt]);
}

/**
 * Multiplies the matrix [A; B] from the left, or [A B] from the right, by the factor Q of
 * {dtpqrt|ztpqrt|dtplqt|ztplqt}.
 *
 * @variant byRows - {(*lqt) true|false}
 * @param side - 'L' to multiply from the left, 'R' from the right.
 * @param trans - 'N' for Q, {'T' for Qᵀ|'C' for Qᴴ}.
 * @param m - Rows of B.
 * @param n - Columns of B.
 * @param k - Number of reflectors.
 * @param l - How many of the last {(*lqt) columns of V are lower|rows of V are upper} trapezoidal, at most k.
 * @param nb - (*qrt) Reflectors in each block, as given to {dtpqrt|ztpqrt}.
 * @param mb - (*lqt) Reflectors in each block, as given to {dtplqt|ztplqt}.
 * @param v - (*qrt) [in matrix(side == 'L' ? m : n, k)] The pentagonal part of the reflectors: m × k for 'L', n × k for
 *   'R'.
 * @param v - (*lqt) [in matrix(k, side == 'L' ? m : n)] The pentagonal part of the reflectors: k × m for 'L', k × n for
 *   'R'.
 * @param ldv - Leading dimension of `v`.
 * @param t - [in matrix({(*lqt) mb|nb}, k)] The triangular factors of the blocks.
 * @param ldt - Leading dimension of `t`, at least {(*lqt) mb|nb}.
 * @param a - [inout matrix(side == 'L' ? k : m, side == 'L' ? n : k)] A, k × n for 'L' and m × k for 'R'; overwritten by
 *   its part of the product.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(m, n)] B, overwritten by its part of the product.
 * @param ldb - Leading dimension of `b`.
 * @param work - [work {(*lqt) mb|nb} * (side == 'L' ? n : m)] {(*lqt) mb|nb} · n elements for 'L', {(*lqt) mb|nb} · m for
 *   'R', or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtpmqrt ztpmqrt dtpmlqt ztpmlqt
 * @category QR factorization
 */
export function tpmqrt(
  call: Call,
  byRows: boolean,
  side: string,
  trans: string,
  m: number,
  n: number,
  k: number,
  l: number,
  nb: number,
  mb: number,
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
  const product = checkProduct(call, side, trans, m, n);
  const { from, order, breadth } = product;
  const [rows, columns] = from === 'L' ? [k, n] : [m, k];
  const [panel, rowsV, columnsV] = byRows ? [mb, k, order] : [nb, order, k];
  call.integer(5, 'k', k, 0);
  call.integer(6, 'l', l, 0, k);
  checkPanelWidth(call, byRows, 7, panel, k);
  call.integer(9, 'ldv', ldv, byRows ? k : Math.max(1, order));
  call.leading(11, 'ldt', ldt, panel);
  call.leading(13, 'lda', lda, rows);
  call.leading(15, 'ldb', ldb, m);
  if (call.failed) return call.info;
  if (m === 0 || n === 0 || k === 0) return call.finish();
  call.fixedWorkspace('work', work, panel * breadth);
  const reflectors = call.matrix('v', v, rowsV, columnsV, ldv, 'in');
  const factors = new PanelFactors(call.matrix('t', t, panel, k, ldt, 'in'), panel);
  const head = call.matrix('a', a, rows, columns, lda, 'inout');
  const tail = call.matrix('b', b, m, n, ldb, 'inout');
  return call.run(Math.min(k, 4 * breadth), () =>
    multiplyPentagonal(byRows, product, k, l, reflectors, factors, head, tail),
  );
}
