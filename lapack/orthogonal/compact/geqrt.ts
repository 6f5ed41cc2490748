import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkProduct } from '../qr/ormqr';
import { factorCompactAs, multiplyCompact } from './general';
import { checkPanelWidth, PanelFactors } from './panel-factors';

/**
 * Computes the factorization A = {(*lqt) L Q|Q R} of a {real|complex} matrix, with Q in compact WY form.
 *
 * @variant byRows - {(*lqt) true|false}
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param nb - (*qrt) Reflectors in each block, from 1 to min(m, n).
 * @param mb - (*lqt) Reflectors in each block, from 1 to min(m, n).
 * @param a - [inout matrix(m, n)] A; on exit {(*lqt) L, and above|R, and below} its diagonal the reflectors.
 * @param lda - Leading dimension of `a`.
 * @param t - [out matrix({(*lqt) mb|nb}, min(m, n))] Receives the upper triangular factors of the blocks, side by side.
 * @param ldt - Leading dimension of `t`, at least {(*lqt) mb|nb}.
 * @param work - [work {(*lqt) mb * m|nb * n}] {(*lqt) mb · m|nb · n} elements, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgeqrt zgeqrt dgelqt zgelqt
 * @category QR factorization
 */
export function geqrt(
  call: Call,
  byRows: boolean,
  m: number,
  n: number,
  nb: number,
  mb: number,
  a: FieldArray,
  lda: number,
  t: FieldArray,
  ldt: number,
  work: ArrayArgument,
): number {
  const [steps, panel] = [Math.min(m, n), byRows ? mb : nb];
  call.integer(1, 'm', m, 0);
  call.integer(2, 'n', n, 0);
  checkPanelWidth(call, byRows, 3, panel, steps);
  call.leading(5, 'lda', lda, m);
  call.leading(7, 'ldt', ldt, panel);
  if (call.failed) return call.info;
  if (steps === 0) return call.finish();
  call.fixedWorkspace('work', work, panel * (byRows ? m : n));
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const factors = new PanelFactors(call.matrix('t', t, panel, steps, ldt, 'out'), panel);
  return call.run(steps, () => factorCompactAs(byRows, m, n, matrix, factors));
}

/**
 * Computes the factorization A = {(*lqt3) L Q|Q R} of a {real|complex} matrix as {(d*) d|z}ge{(*lqt3) lq|qr}t does,
 * with all reflectors in one block.
 *
 * @variant byRows - {(*lqt3) true|false}
 * @variant clearsColumn - {(*qrt2) true|false}
 * @param m - Rows of A{(*lqt3) |, at least n}.
 * @param n - Columns of A{(*lqt3) , at least m|}.
 * @param a - [inout matrix(m, n)] A; on exit {(*lqt3) L, and above|R, and below} its diagonal the reflectors.
 * @param lda - Leading dimension of `a`.
 * @param t - [out matrix(min(m, n), min(m, n))] Receives the upper triangular factor of the block.
 * @param ldt - Leading dimension of `t`, at least min(m, n).
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgeqrt2 zgeqrt2 dgeqrt3 zgeqrt3 dgelqt3 zgelqt3
 * @category QR factorization
 */
export function geqrt2(
  call: Call,
  byRows: boolean,
  clearsColumn: boolean,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  t: FieldArray,
  ldt: number,
): number {
  const k = byRows ? m : n;
  call.integer(byRows ? 1 : 2, byRows ? 'm' : 'n', k, 0);
  call.integer(byRows ? 2 : 1, byRows ? 'n' : 'm', byRows ? n : m, k);
  call.leading(4, 'lda', lda, m);
  call.leading(6, 'ldt', ldt, k);
  if (call.failed) return call.info;
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const factors = new PanelFactors(call.matrix('t', t, k, k, ldt, 'out'), k);
  return call.run(k, () => {
    factorCompactAs(byRows, m, n, matrix, factors);
    if (clearsColumn) factors.clearBelow(k, 1);
  });
}

/**
 * Multiplies a matrix by the {orthogonal|unitary} factor Q of {dgeqrt|zgeqrt|dgelqt|zgelqt}.
 *
 * @variant byRows - {(*lqt) true|false}
 * @param side - 'L' to multiply C from the left, 'R' from the right.
 * @param trans - 'N' for Q, {'T' for Qᵀ|'C' for Qᴴ}.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param k - Number of reflectors, at most the order of Q.
 * @param nb - (*qrt) Reflectors in each block, as given to {dgeqrt|zgeqrt}.
 * @param mb - (*lqt) Reflectors in each block, as given to {dgelqt|zgelqt}.
 * @param v - (*qrt) [in matrix(side == 'L' ? m : n, k)] The reflectors, in k columns.
 * @param v - (*lqt) [in matrix(k, side == 'L' ? m : n)] The reflectors, in k rows.
 * @param ldv - Leading dimension of `v`, at least {(*lqt) k|the order of Q}.
 * @param t - [in matrix({(*lqt) mb|nb}, k)] The triangular factors of the blocks.
 * @param ldt - Leading dimension of `t`, at least {(*lqt) mb|nb}.
 * @param c - [inout matrix(m, n)] C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - [work {(*lqt) mb|nb} * (side == 'L' ? n : m)] {(*lqt) mb|nb} · n elements for 'L', {(*lqt) mb|nb} · m for
 *   'R', or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgemqrt zgemqrt dgemlqt zgemlqt
 * @category QR factorization
 */
export function gemqrt(
  call: Call,
  byRows: boolean,
  side: string,
  trans: string,
  m: number,
  n: number,
  k: number,
  nb: number,
  mb: number,
  v: FieldArray,
  ldv: number,
  t: FieldArray,
  ldt: number,
  c: FieldArray,
  ldc: number,
  work: ArrayArgument,
): number {
  const product = checkProduct(call, side, trans, m, n);
  const { order, breadth } = product;
  const [panel, rows, columns] = byRows ? [mb, k, order] : [nb, order, k];
  call.integer(5, 'k', k, 0, order);
  checkPanelWidth(call, byRows, 6, panel, k);
  call.leading(8, 'ldv', ldv, rows);
  call.leading(10, 'ldt', ldt, panel);
  call.leading(12, 'ldc', ldc, m);
  if (call.failed) return call.info;
  if (k === 0 || breadth === 0) return call.finish();
  call.fixedWorkspace('work', work, panel * breadth);
  const reflectors = call.matrix('v', v, rows, columns, ldv, 'in');
  const factors = new PanelFactors(call.matrix('t', t, panel, k, ldt, 'in'), panel);
  const matrix = call.matrix('c', c, m, n, ldc, 'inout');
  return call.run(Math.min(k, 4 * breadth), () => multiplyCompact(byRows, product, k, reflectors, factors, matrix));
}
