import { conjugate, fill } from '../../../blas/core/level1';
import { type ArrayArgument, type Call, factorizationOrder, type FieldArray } from '../../../lib/precision/call';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { conj } from '../../../lib/scalar';
import { PanelFactors } from '../compact/panel-factors';
import { factorPentagonal } from '../compact/pentagon';
import { reorient } from '../qr/layout';
import { panelWidth } from '../qr/panel-width';

/**
 * Factors the m × n upper trapezoid A as [R 0] Z. The reversed adjoints of its triangle and of its other columns are a
 * triangle on top of a rectangle, whose QR factorization this is.
 */
export function factorRz(m: number, n: number, a: Matrix, tau: Vector): void {
  if (m === n) return fill(m, 0, tau);
  const mark = markScratch();
  const l = n - m;
  const panel = panelWidth('GERQF', a.width, m, [m, n]);
  const [triangle, rectangle, t] = [m, l, panel].map((rows) => scratchMatrix(rows, m, a.width));
  reorient('RQ', m, m, a, triangle);
  reorient('RQ', m, l, a.block(0, m), rectangle);
  factorPentagonal(l, m, 0, triangle, rectangle, new PanelFactors(t, panel));
  // Unlike RQ, RZ stores the vectors as they are, and the conjugate of each τ.
  for (let j = 0; j < m; j++) {
    conjugate(l, rectangle.column(0, j));
    tau.setValue(m - 1 - j, conj(t.value(j % panel, j)));
  }
  reorient('RQ', m, m, triangle, a);
  reorient('RQ', l, m, rectangle, a.block(0, m));
  releaseScratch(mark);
}

/**
 * Reduces a {real|complex} upper trapezoidal matrix to a triangle: A = [R 0] Z with Z {orthogonal|unitary}.
 *
 * @param m - Rows of A.
 * @param n - Columns of A, at least m.
 * @param a - [inout matrix(m, n)] The upper trapezoidal A; on exit R, and in the last n − m columns the reflectors of
 *   Z, one in each row.
 * @param lda - Leading dimension of `a`.
 * @param tau - [out m] Receives the m factors of the reflectors.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, m); -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtzrzf ztzrzf
 * @category Other orthogonal factorizations
 */
export function tzrzf(
  call: Call,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
  work: ArrayArgument,
  lwork: number,
): number {
  call.integer(1, 'm', m, 0);
  call.integer(2, 'n', n, m);
  call.leading(4, 'lda', lda, m);
  call.workspace(7, 'work', work, lwork, m === n ? 1 : Math.max(1, m));
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const factors = call.vector('tau', tau, m, 'out');
  return call.run(m === n ? 0 : factorizationOrder(m, n), () => factorRz(m, n, matrix, factors));
}

/**
 * Reduces a {real|complex} upper trapezoidal matrix to a triangle as {dtzrzf|ztzrzf} does, in favour of which LAPACK has
 * deprecated it.
 *
 * @param m - Rows of A.
 * @param n - Columns of A, at least m.
 * @param a - [inout trapezoid('U', m, n)] The upper trapezoidal A; on exit R, and in the last n − m columns the reflectors
 *   of Z, one in each row.
 * @param lda - Leading dimension of `a`.
 * @param tau - [out m] Receives the m factors of the reflectors.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtzrqf ztzrqf
 * @category Other orthogonal factorizations
 */
export function tzrqf(call: Call, m: number, n: number, a: FieldArray, lda: number, tau: FieldArray): number {
  return tzrzf(call, m, n, a, lda, tau, null, 0);
}
