import { copy } from '../../../blas/core/level1';
import type { Side } from '../../../blas/core/options';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { checkProduct } from '../qr/ormqr';
import { panels, panelWidth } from '../qr/panel-width';
import { type Adjoint, triangularFactor } from '../reflectors/block-reflector';
import { applySplitReflector } from '../reflectors/split-reflector';

/** Multiplies the m × n matrix C by Z or its adjoint. The k rows of A end in the l elements of their reflectors. */
export function multiplyByZ(
  side: Side,
  trans: Adjoint,
  m: number,
  n: number,
  k: number,
  l: number,
  a: Matrix,
  tau: Vector,
  c: Matrix,
): void {
  const [order, breadth] = side === 'L' ? [m, n] : [n, m];
  const linesFrom = (first: number): Matrix => (side === 'L' ? c.block(first, 0) : c.block(0, first));
  const panel = panelWidth('ORMRQ', a.width, Math.min(m, n, 4 * k), [m, n, k]);
  for (const [j, count] of panels(k, panel, (side === 'L') === (trans === 'C'))) {
    const mark = markScratch();
    const v = scratchMatrix(l, count, a.width);
    for (let i = 0; i < count; i++) copy(l, a.row(j + i, order - l), v.column(0, i));
    const t = triangularFactor(l, count, v, tau.from(j));
    applySplitReflector(side, trans, l, breadth, count, v, t, linesFrom(j), linesFrom(order - l));
    releaseScratch(mark);
  }
}

/**
 * Multiplies a matrix by the {orthogonal|unitary} factor Z of {dtzrzf|ztzrzf}, without forming Z.
 *
 * @param side - 'L' to multiply C from the left, 'R' from the right.
 * @param trans - 'N' for Z, {'T' for Zᵀ|'C' for Zᴴ}.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param k - Number of reflectors, at most the order of Z.
 * @param l - Number of columns of `a` that hold them, at most the order of Z.
 * @param a - [in matrix(k, side == 'L' ? m : n)] k rows, as long as the order of Z, which end in the reflectors.
 * @param lda - Leading dimension of `a`, at least k.
 * @param tau - [in k] The k factors of the reflectors.
 * @param c - [inout matrix(m, n)] C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n) for 'L' and max(1, m) for 'R'; -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dormrz zunmrz
 * @category Other orthogonal factorizations
 */
export function ormrz(
  call: Call,
  side: string,
  trans: string,
  m: number,
  n: number,
  k: number,
  l: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
  c: FieldArray,
  ldc: number,
  work: ArrayArgument,
  lwork: number,
): number {
  const { from, op, order, breadth } = checkProduct(call, side, trans, m, n);
  call.integer(5, 'k', k, 0, order);
  call.integer(6, 'l', l, 0, order);
  call.leading(8, 'lda', lda, k);
  call.leading(11, 'ldc', ldc, m);
  call.workspace(13, 'work', work, lwork, Math.max(1, breadth));
  if (!call.proceed()) return call.info;
  const reflectors = call.matrix('a', a, k, order, lda, 'in');
  const factors = call.vector('tau', tau, k, 'in');
  const matrix = call.matrix('c', c, m, n, ldc, 'inout');
  return call.run(Math.min(k, 4 * breadth), () => multiplyByZ(from, op, m, n, k, l, reflectors, factors, matrix));
}
