import type { Side } from '../../../blas/core/options';
import { type ArrayArgument, Call, type ComplexArray } from '../../../lib/precision/call';
import { markScratch, releaseScratch } from '../../../lib/precision/scratch';
import { COMPLEX, type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { type Adjoint, applyReflectors, explicitReflectors } from '../reflectors/block-reflector';
import { panelWidth } from './panel-width';

/** Multiplies the m × n matrix C by the product Q of the k reflectors in A, or by its adjoint. */
export function multiplyByQ(
  side: Side,
  trans: Adjoint,
  m: number,
  n: number,
  k: number,
  a: Matrix,
  tau: Vector,
  c: Matrix,
): void {
  const opts = side + (trans === 'C' && a.width === REAL ? 'T' : trans);
  const panel = panelWidth('ORMQR', a.width, Math.min(m, n, 4 * k), [m, n, k], opts);
  const panels = Math.ceil(k / panel);
  const forward = (side === 'L') === (trans === 'C');
  for (let step = 0; step < panels; step++) {
    const j = panel * (forward ? step : panels - 1 - step);
    const count = Math.min(panel, k - j);
    const mark = markScratch();
    const v = explicitReflectors((side === 'L' ? m : n) - j, count, a.block(j, j));
    if (side === 'L') applyReflectors(side, trans, m - j, n, count, v, tau.from(j), c.block(j, 0));
    else applyReflectors(side, trans, m, n - j, count, v, tau.from(j), c.block(0, j));
    releaseScratch(mark);
  }
}

/** Checks SIDE, TRANS, M and N, with which every multiplication by reflectors starts. */
export function checkProduct(
  call: Call,
  side: string,
  trans: string,
  m: number,
  n: number,
): { from: Side; op: Adjoint; order: number; breadth: number } {
  const from = call.option(1, 'side', side, ['L', 'R']);
  const op = call.option(2, 'trans', trans, ['N', call.width === REAL ? 'T' : 'C']) === 'N' ? 'N' : 'C';
  call.integer(3, 'm', m, 0);
  call.integer(4, 'n', n, 0);
  return { from, op, order: from === 'L' ? m : n, breadth: from === 'L' ? n : m };
}

function ormqr(
  call: Call,
  side: string,
  trans: string,
  m: number,
  n: number,
  k: number,
  a: ArrayArgument,
  lda: number,
  tau: ArrayArgument,
  c: ArrayArgument,
  ldc: number,
  work: ArrayArgument,
  lwork: number,
): number {
  const { from, op, order, breadth } = checkProduct(call, side, trans, m, n);
  call.integer(5, 'k', k, 0, order);
  call.leading(7, 'lda', lda, order);
  call.leading(10, 'ldc', ldc, m);
  call.workspace(12, 'work', work, lwork, Math.max(1, breadth));
  if (!call.proceed()) return call.info;
  const reflectors = call.matrix('a', a, order, k, lda, 'in');
  const factors = call.vector('tau', tau, k, 'in');
  const matrix = call.matrix('c', c, m, n, ldc, 'inout');
  return call.run(Math.min(k, 4 * breadth), () => multiplyByQ(from, op, m, n, k, reflectors, factors, matrix));
}

/**
 * Multiplies a matrix by the orthogonal factor Q of dgeqrf, without forming Q.
 *
 * @param side - 'L' to multiply C from the left, 'R' from the right.
 * @param trans - 'N' for Q, 'T' for Qᵀ.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param k - Number of reflectors, at most the order of Q.
 * @param a - The reflectors, in k columns.
 * @param lda - Leading dimension of `a`, at least the order of Q.
 * @param tau - The k factors of the reflectors.
 * @param c - C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n) for 'L' and max(1, m) for 'R'; -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category QR factorization
 */
export function dormqr(
  side: string,
  trans: string,
  m: number,
  n: number,
  k: number,
  a: Float64Array,
  lda: number,
  tau: Float64Array,
  c: Float64Array,
  ldc: number,
  work: Float64Array | null,
  lwork: number,
  info?: Int32Array,
): number {
  return ormqr(new Call('dormqr', REAL, info), side, trans, m, n, k, a, lda, tau, c, ldc, work, lwork);
}

/**
 * Multiplies a matrix by the unitary factor Q of zgeqrf, without forming Q.
 *
 * @param side - 'L' to multiply C from the left, 'R' from the right.
 * @param trans - 'N' for Q, 'C' for Qᴴ.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param k - Number of reflectors, at most the order of Q.
 * @param a - The reflectors, in k columns.
 * @param lda - Leading dimension of `a`, at least the order of Q.
 * @param tau - The k factors of the reflectors.
 * @param c - C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n) for 'L' and max(1, m) for 'R'; -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category QR factorization
 */
export function zunmqr(
  side: string,
  trans: string,
  m: number,
  n: number,
  k: number,
  a: ComplexArray,
  lda: number,
  tau: ComplexArray,
  c: ComplexArray,
  ldc: number,
  work: ComplexArray | null,
  lwork: number,
  info?: Int32Array,
): number {
  return ormqr(new Call('zunmqr', COMPLEX, info), side, trans, m, n, k, a, lda, tau, c, ldc, work, lwork);
}
