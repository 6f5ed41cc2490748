import { type ArrayArgument, Call, type ComplexArray } from '../../../lib/precision/call';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import { checkProduct, multiplyByQ } from '../../orthogonal/qr/ormqr';

function ormhr(
  call: Call,
  side: string,
  trans: string,
  m: number,
  n: number,
  ilo: number,
  ihi: number,
  a: ArrayArgument,
  lda: number,
  tau: ArrayArgument,
  c: ArrayArgument,
  ldc: number,
  work: ArrayArgument,
  lwork: number,
): number {
  const { from, op, order, breadth } = checkProduct(call, side, trans, m, n);
  call.activeBlock(5, ilo, ihi, order);
  call.leading(8, 'lda', lda, order);
  call.leading(11, 'ldc', ldc, m);
  call.workspace(13, 'work', work, lwork, Math.max(1, breadth));
  if (!call.proceed()) return call.info;
  const k = ihi - ilo;
  if (k <= 0 || breadth === 0) return call.finish();
  const reflectors = call.matrix('a', a, order, order, lda, 'in');
  const factors = call.vector('tau', tau, ihi - 1, 'in');
  const matrix = call.matrix('c', c, m, n, ldc, 'inout');
  return call.run(Math.min(k, 4 * breadth), () => {
    const v = reflectors.block(ilo, ilo - 1);
    if (from === 'L') multiplyByQ(from, op, k, n, k, v, factors.from(ilo - 1), matrix.block(ilo, 0));
    else multiplyByQ(from, op, m, k, k, v, factors.from(ilo - 1), matrix.block(0, ilo));
  });
}

/**
 * Multiplies a matrix by the orthogonal matrix Q of dgehrd, without forming Q.
 *
 * @param side - 'L' to multiply C from the left, 'R' from the right.
 * @param trans - 'N' for Q, 'T' for Qᵀ.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param ilo - As given to dgehrd.
 * @param ihi - As given to dgehrd.
 * @param a - The reflectors, in a square matrix of the order of Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - The factors of the reflectors.
 * @param c - C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n) for 'L' and max(1, m) for 'R'; -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Hessenberg form
 */
export function dormhr(
  side: string,
  trans: string,
  m: number,
  n: number,
  ilo: number,
  ihi: number,
  a: Float64Array,
  lda: number,
  tau: Float64Array,
  c: Float64Array,
  ldc: number,
  work: Float64Array | null,
  lwork: number,
  info?: Int32Array,
): number {
  return ormhr(new Call('dormhr', REAL, info), side, trans, m, n, ilo, ihi, a, lda, tau, c, ldc, work, lwork);
}

/**
 * Multiplies a matrix by the unitary matrix Q of zgehrd, without forming Q.
 *
 * @param side - 'L' to multiply C from the left, 'R' from the right.
 * @param trans - 'N' for Q, 'C' for Qᴴ.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param ilo - As given to zgehrd.
 * @param ihi - As given to zgehrd.
 * @param a - The reflectors, in a square matrix of the order of Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - The factors of the reflectors.
 * @param c - C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n) for 'L' and max(1, m) for 'R'; -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Hessenberg form
 */
export function zunmhr(
  side: string,
  trans: string,
  m: number,
  n: number,
  ilo: number,
  ihi: number,
  a: ComplexArray,
  lda: number,
  tau: ComplexArray,
  c: ComplexArray,
  ldc: number,
  work: ComplexArray | null,
  lwork: number,
  info?: Int32Array,
): number {
  return ormhr(new Call('zunmhr', COMPLEX, info), side, trans, m, n, ilo, ihi, a, lda, tau, c, ldc, work, lwork);
}
