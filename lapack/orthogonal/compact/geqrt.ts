/** The QR factorization that keeps the triangular factor T of each panel, side by side, in place of τ. */
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import type { Matrix } from '../../../lib/precision/views';
import { copyTriangle } from '../../auxiliary/lacpy';
import { factorQr } from '../qr/geqrf';
import { checkProduct } from '../qr/ormqr';
import { panels } from '../qr/panel-width';
import {
  applyBlockReflector,
  explicitFactor,
  explicitReflectors,
  triangularFactor,
} from '../reflectors/block-reflector';

/** Checks NB, the width of the panels of k reflectors. */
export function checkPanelWidth(call: Call, position: number, nb: number, k: number): void {
  call.integer(position, 'nb', nb, 1, k > 0 ? k : Infinity);
}

function factorCompact(m: number, n: number, panel: number, a: Matrix, factors: Matrix): void {
  for (const [j, k] of panels(Math.min(m, n), panel)) {
    const mark = markScratch();
    const tau = scratchVector(k, a.width);
    factorQr(m - j, k, a.block(j, j), tau);
    const v = explicitReflectors(m - j, k, a.block(j, j));
    const t = triangularFactor(m - j, k, v, tau);
    applyBlockReflector('L', 'C', m - j, n - j - k, k, v, t, a.block(j, j + k));
    copyTriangle('U', k, k, t, factors.block(0, j));
    releaseScratch(mark);
  }
}

/**
 * Computes the factorization A = Q R of a {real|complex} matrix, with Q in compact WY form.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param nb - Reflectors in each block, from 1 to min(m, n).
 * @param a - [inout matrix(m, n)] A; on exit R, and below its diagonal the reflectors.
 * @param lda - Leading dimension of `a`.
 * @param t - [out matrix(nb, min(m, n))] Receives the upper triangular factors of the blocks, side by side in nb ×
 *   min(m, n) elements.
 * @param ldt - Leading dimension of `t`, at least nb.
 * @param work - [work nb * n] nb · n elements, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgeqrt zgeqrt
 * @category QR factorization
 */
export function geqrt(
  call: Call,
  m: number,
  n: number,
  nb: number,
  a: FieldArray,
  lda: number,
  t: FieldArray,
  ldt: number,
  work: ArrayArgument,
): number {
  const steps = Math.min(m, n);
  call.integer(1, 'm', m, 0);
  call.integer(2, 'n', n, 0);
  checkPanelWidth(call, 3, nb, steps);
  call.leading(5, 'lda', lda, m);
  call.leading(7, 'ldt', ldt, nb);
  if (call.failed) return call.info;
  if (steps === 0) return call.finish();
  call.fixedWorkspace('work', work, nb * n);
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const factors = call.matrix('t', t, nb, steps, ldt, 'out');
  return call.run(steps, () => factorCompact(m, n, nb, matrix, factors));
}

/**
 * Multiplies a matrix by the {orthogonal|unitary} factor Q of {dgeqrt|zgeqrt}.
 *
 * @param side - 'L' to multiply C from the left, 'R' from the right.
 * @param trans - 'N' for Q, {'T' for Qᵀ|'C' for Qᴴ}.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param k - Number of reflectors, at most the order of Q.
 * @param nb - Reflectors in each block, as given to {dgeqrt|zgeqrt}.
 * @param v - [in matrix(side == 'L' ? m : n, k)] The reflectors, in k columns.
 * @param ldv - Leading dimension of `v`, at least the order of Q.
 * @param t - [in matrix(nb, k)] The triangular factors of the blocks.
 * @param ldt - Leading dimension of `t`, at least nb.
 * @param c - [inout matrix(m, n)] C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - [work nb * (side == 'L' ? n : m)] nb · n elements for 'L', nb · m for 'R', or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgemqrt zgemqrt
 * @category QR factorization
 */
export function gemqrt(
  call: Call,
  side: string,
  trans: string,
  m: number,
  n: number,
  k: number,
  nb: number,
  v: FieldArray,
  ldv: number,
  t: FieldArray,
  ldt: number,
  c: FieldArray,
  ldc: number,
  work: ArrayArgument,
): number {
  const { from, op, order, breadth } = checkProduct(call, side, trans, m, n);
  call.integer(5, 'k', k, 0, order);
  checkPanelWidth(call, 6, nb, k);
  call.leading(8, 'ldv', ldv, order);
  call.leading(10, 'ldt', ldt, nb);
  call.leading(12, 'ldc', ldc, m);
  if (call.failed) return call.info;
  if (k === 0 || breadth === 0) return call.finish();
  call.fixedWorkspace('work', work, nb * breadth);
  const reflectors = call.matrix('v', v, order, k, ldv, 'in');
  const factors = call.matrix('t', t, nb, k, ldt, 'in');
  const matrix = call.matrix('c', c, m, n, ldc, 'inout');
  return call.run(Math.min(k, 4 * breadth), () => {
    for (const [j, count] of panels(k, nb, (from === 'L') === (op === 'C'))) {
      const mark = markScratch();
      const vectors = explicitReflectors(order - j, count, reflectors.block(j, j));
      const triangle = explicitFactor(count, factors.block(0, j));
      if (from === 'L') applyBlockReflector(from, op, m - j, n, count, vectors, triangle, matrix.block(j, 0));
      else applyBlockReflector(from, op, m, n - j, count, vectors, triangle, matrix.block(0, j));
      releaseScratch(mark);
    }
  });
}
