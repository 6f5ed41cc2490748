import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkProduct, multiplyByQ } from '../../orthogonal/qr/ormqr';

/**
 * Multiplies a matrix by the {orthogonal|unitary} matrix Q of {dgehrd|zgehrd}, without forming Q.
 *
 * @param side - 'L' to multiply C from the left, 'R' from the right.
 * @param trans - 'N' for Q, {'T' for Qᵀ|'C' for Qᴴ}.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param ilo - As given to {dgehrd|zgehrd}.
 * @param ihi - As given to {dgehrd|zgehrd}.
 * @param a - [in matrix(side == 'L' ? m : n, side == 'L' ? m : n)] The reflectors, in a square matrix of the order of
 *   Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - [in (side == 'L' ? m : n) - 1] The factors of the reflectors.
 * @param c - [inout matrix(m, n)] C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n) for 'L' and max(1, m) for 'R'; -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dormhr zunmhr
 * @category Hessenberg form
 */
export function ormhr(
  call: Call,
  side: string,
  trans: string,
  m: number,
  n: number,
  ilo: number,
  ihi: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
  c: FieldArray,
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
