import type { Side } from '../../../blas/core/options';
import { householderKernels as simd } from '../../../generated/kernels/householder.f64';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { markScratch, releaseScratch } from '../../../lib/precision/scratch';
import { inHeap, type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { type Adjoint, applyReflectors, explicitReflectors } from '../reflectors/block-reflector';
import { suitsKernels } from '../reflectors/larf';
import { isBackward, isByRows, type Layout } from './layout';
import { panels, panelWidth } from './panel-width';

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
  multiplyByQOf('QR', side, trans, m, n, k, a, tau, c);
}

/** As `multiplyByQ` for any layout. A starts at the first of the k columns or rows that hold reflectors. */
export function multiplyByQOf(
  layout: Layout,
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
  const panel = panelWidth(`ORM${layout}`, a.width, Math.min(m, n, 4 * k), [m, n, k], opts);
  const [byRows, forward] = [isByRows(layout), !isBackward(layout)];
  // Reflectors in rows multiply to the adjoint of Q.
  const op = (trans === 'N') === byRows ? 'C' : 'N';
  const order = side === 'L' ? m : n;
  const ascending = ((side === 'L') === (op === 'C')) === forward;
  if (panel === 1 && inHeap(a) && suitsKernels(m, n, c, tau)) {
    const { width } = c;
    // prettier-ignore
    return simd.run.reflectInTurn(
      width, side === 'L' ? 1 : 0, +forward, +ascending, order, side === 'L' ? n : m, k,
      a.offset, byRows ? a.stride : width, byRows ? width : a.stride, byRows ? -1 : 1,
      tau.offset, tau.stride, op === 'C' ? -1 : 1, c.offset, c.stride,
    );
  }
  for (const [j, count] of panels(k, panel, ascending)) {
    const [first, length] = forward ? [j, order - j] : [0, order - k + j + count];
    const mark = markScratch();
    const v = explicitReflectors(length, count, byRows ? a.block(j, first) : a.block(first, j), forward, byRows);
    if (side === 'L') applyReflectors(side, op, length, n, count, v, tau.from(j), c.block(first, 0), forward);
    else applyReflectors(side, op, m, length, count, v, tau.from(j), c.block(0, first), forward);
    releaseScratch(mark);
  }
}

/** A product of Q, of the given order, with `breadth` columns or rows of C. */
export interface Product {
  readonly from: Side;
  readonly op: Adjoint;
  readonly order: number;
  readonly breadth: number;
}

/** Checks SIDE, TRANS, M and N, with which every multiplication by reflectors starts. */
export function checkProduct(call: Call, side: string, trans: string, m: number, n: number): Product {
  const from = call.option(1, 'side', side, ['L', 'R']);
  const op = call.option(2, 'trans', trans, ['N', call.width === REAL ? 'T' : 'C']) === 'N' ? 'N' : 'C';
  call.integer(3, 'm', m, 0);
  call.integer(4, 'n', n, 0);
  return { from, op, order: from === 'L' ? m : n, breadth: from === 'L' ? n : m };
}

/** Checks K, LDA and LDC. */
function checkReflectors(
  call: Call,
  layout: Layout,
  { order }: Product,
  m: number,
  k: number,
  lda: number,
  ldc: number,
): void {
  call.integer(5, 'k', k, 0, order);
  call.leading(7, 'lda', lda, isByRows(layout) ? k : order);
  call.leading(10, 'ldc', ldc, m);
}

function runProduct(
  call: Call,
  layout: Layout,
  { from, op, order, breadth }: Product,
  k: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
  c: FieldArray,
  ldc: number,
): number {
  const [m, n] = from === 'L' ? [order, breadth] : [breadth, order];
  const [rows, columns] = isByRows(layout) ? [k, order] : [order, k];
  const reflectors = call.matrix('a', a, rows, columns, lda, 'in');
  const factors = call.vector('tau', tau, k, 'in');
  const matrix = call.matrix('c', c, m, n, ldc, 'inout');
  return call.run(Math.min(k, 4 * breadth), () =>
    multiplyByQOf(layout, from, op, m, n, k, reflectors, factors, matrix),
  );
}

/**
 * Multiplies a matrix by the {orthogonal|unitary} factor Q of {d|z}ge{qr|lq|ql|rq}f, without forming Q.
 *
 * @variant layout - {'QR'|'LQ'|'QL'|'RQ'}
 * @param side - 'L' to multiply C from the left, 'R' from the right.
 * @param trans - 'N' for Q, {'T' for Qᵀ|'C' for Qᴴ}.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param k - Number of reflectors, at most the order of Q.
 * @param a - [in {(*qr, *ql) matrix(side == 'L' ? m : n, k)|matrix(k, side == 'L' ? m : n)}] The reflectors, in k
 *   {columns|rows|columns|rows}.
 * @param lda - Leading dimension of `a`, at least {the order of Q|k|the order of Q|k}.
 * @param tau - [in k] The k factors of the reflectors.
 * @param c - [inout matrix(m, n)] C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n) for 'L' and max(1, m) for 'R'; -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dormqr zunmqr dormlq zunmlq dormql zunmql dormrq zunmrq
 * @category QR factorization
 */
export function ormqr(
  call: Call,
  layout: Layout,
  side: string,
  trans: string,
  m: number,
  n: number,
  k: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
  c: FieldArray,
  ldc: number,
  work: ArrayArgument,
  lwork: number,
): number {
  const product = checkProduct(call, side, trans, m, n);
  checkReflectors(call, layout, product, m, k, lda, ldc);
  call.workspace(12, 'work', work, lwork, Math.max(1, product.breadth));
  return call.proceed() ? runProduct(call, layout, product, k, a, lda, tau, c, ldc) : call.info;
}

/**
 * Multiplies a matrix by Q as {dorm|zunm}{qr|lq|ql|rq} does, with a workspace of fixed length.
 *
 * @variant layout - {'QR'|'LQ'|'QL'|'RQ'}
 * @param side - 'L' to multiply C from the left, 'R' from the right.
 * @param trans - 'N' for Q, {'T' for Qᵀ|'C' for Qᴴ}.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param k - Number of reflectors, at most the order of Q.
 * @param a - [in {(*2r, *2l) matrix(side == 'L' ? m : n, k)|matrix(k, side == 'L' ? m : n)}] The reflectors, in k
 *   {columns|rows|columns|rows}.
 * @param lda - Leading dimension of `a`, at least {the order of Q|k|the order of Q|k}.
 * @param tau - [in k] The k factors of the reflectors.
 * @param c - [inout matrix(m, n)] C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - [work side == 'L' ? n : m] n elements for 'L', m for 'R', or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dorm2r zunm2r dorml2 zunml2 dorm2l zunm2l dormr2 zunmr2
 * @category QR factorization
 */
export function orm2r(
  call: Call,
  layout: Layout,
  side: string,
  trans: string,
  m: number,
  n: number,
  k: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
  c: FieldArray,
  ldc: number,
  work: ArrayArgument,
): number {
  const product = checkProduct(call, side, trans, m, n);
  checkReflectors(call, layout, product, m, k, lda, ldc);
  if (call.failed) return call.info;
  if (k > 0) call.fixedWorkspace('work', work, product.breadth);
  return runProduct(call, layout, product, k, a, lda, tau, c, ldc);
}
