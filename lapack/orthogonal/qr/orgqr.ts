import { fill, scale } from '../../../blas/core/level1';
import { householderKernels as simd } from '../../../generated/kernels/householder.f64';
import { type ArrayArgument, type Call, factorizationOrder, type FieldArray } from '../../../lib/precision/call';
import { markScratch, releaseScratch } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { neg, type Scalar, sub } from '../../../lib/scalar';
import { applyReflectors, explicitReflectors } from '../reflectors/block-reflector';
import { applyReflector, suitsKernels } from '../reflectors/larf';
import { asQr, isByRows, type Layout } from './layout';
import { panelWidth } from './panel-width';

/** Overwrites the k reflectors in A with the first n columns of their product. Going backwards spares the zeros. */
export function formQ(
  m: number,
  n: number,
  k: number,
  a: Matrix,
  tau: Vector,
  panel = panelWidth('ORGQR', a.width, n, [m, n, k]),
): void {
  setIdentityColumns(m, k, n - k, a);
  if (panel === 1 && suitsKernels(m, n, a, tau)) {
    return simd.run.formColumns(a.width, m, n, k, a.offset, a.stride, tau.offset, tau.stride);
  }
  for (let j = panel * (Math.ceil(k / panel) - 1); j >= 0; j -= panel) {
    const count = Math.min(panel, k - j);
    if (count === 1) formColumn(m, n, j, a, tau.value(j));
    else formPanel(m, n, j, count, a, tau);
  }
}

function formColumn(m: number, n: number, j: number, a: Matrix, tau: Scalar): void {
  const v = a.column(j, j);
  v.setValue(0, 1);
  applyReflector('L', m - j, n - j - 1, v, tau, a.block(j, j + 1));
  scale(m - j, neg(tau), v);
  v.setValue(0, sub(1, tau));
  fill(j, 0, a.column(0, j));
}

function formPanel(m: number, n: number, j: number, count: number, a: Matrix, tau: Vector): void {
  const mark = markScratch();
  const v = explicitReflectors(m - j, count, a.block(j, j));
  setIdentityColumns(m, j, count, a);
  applyReflectors('L', 'N', m - j, n - j, count, v, tau.from(j), a.block(j, j));
  releaseScratch(mark);
}

/** Makes `count` columns of A, from `first` on, those of the identity with m rows. */
export function setIdentityColumns(m: number, first: number, count: number, a: Matrix): void {
  for (let j = first; j < first + count; j++) {
    fill(m, 0, a.column(0, j));
    a.set(j, j, 1);
  }
}

/** As `formQ` for any layout: the m × n matrix A becomes the first (QL, RQ: last) columns (LQ, RQ: rows) of Q. */
export function formQOf(layout: Layout, m: number, n: number, k: number, a: Matrix, tau: Vector): void {
  const panel = panelWidth(`ORG${layout}`, a.width, Math.min(m, n), [m, n, k]);
  asQr(layout, m, n, k, a, tau, (rows, columns, image, factors) => formQ(rows, columns, k, image, factors, panel));
}

/** Checks M, N, K and LDA, and returns the number of vectors to form. */
function checkVectors(call: Call, layout: Layout, m: number, n: number, k: number, lda: number): number {
  const byRows = isByRows(layout);
  call.integer(1, 'm', m, 0);
  call.integer(2, 'n', n, byRows ? m : 0, byRows ? Infinity : m);
  call.integer(3, 'k', k, 0, Math.min(m, n));
  call.leading(5, 'lda', lda, m);
  return Math.min(m, n);
}

function runForming(
  call: Call,
  layout: Layout,
  m: number,
  n: number,
  k: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
): number {
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const factors = call.vector('tau', tau, k, 'in');
  return call.run(factorizationOrder(m, n), () => formQOf(layout, m, n, k, matrix, factors));
}

/**
 * Forms the {first n columns|first m rows|last n columns|last m rows} of the {orthogonal|unitary} matrix Q from the
 * reflectors of {d|z}ge{qr|lq|ql|rq}f.
 *
 * @variant layout - {'QR'|'LQ'|'QL'|'RQ'}
 * @param m - {Order of Q|Rows to form|Order of Q|Rows to form}.
 * @param n - {Columns to form, at most|Order of Q, at least|Columns to form, at most|Order of Q, at least} m.
 * @param k - Number of reflectors, at most {n|m|n|m}.
 * @param a - [inout matrix(m, n)] The reflectors in its {first k columns|first k rows|last k columns|last k rows}; on
 *   exit the part of Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - [in k] The k factors of the reflectors.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, {n|m|n|m}); -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dorgqr zungqr dorglq zunglq dorgql zungql dorgrq zungrq
 * @category QR factorization
 */
export function orgqr(
  call: Call,
  layout: Layout,
  m: number,
  n: number,
  k: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
  work: ArrayArgument,
  lwork: number,
): number {
  const count = checkVectors(call, layout, m, n, k, lda);
  call.workspace(8, 'work', work, lwork, Math.max(1, count));
  return call.proceed() ? runForming(call, layout, m, n, k, a, lda, tau) : call.info;
}

/**
 * Forms {columns|rows|columns|rows} of Q as {dorg|zung}{qr|lq|ql|rq} does, with a workspace of fixed length.
 *
 * @variant layout - {'QR'|'LQ'|'QL'|'RQ'}
 * @param m - Rows of the result.
 * @param n - Columns of the result, at {most|least|most|least} m.
 * @param k - Number of reflectors, at most {n|m|n|m}.
 * @param a - [inout matrix(m, n)] The reflectors of {d|z}ge{qr|lq|ql|rq}2; on exit the part of Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - [in k] The k factors of the reflectors.
 * @param work - [work {n|m|n|m}] {n|m|n|m} elements, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dorg2r zung2r dorgl2 zungl2 dorg2l zung2l dorgr2 zungr2
 * @category QR factorization
 */
export function org2r(
  call: Call,
  layout: Layout,
  m: number,
  n: number,
  k: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
  work: ArrayArgument,
): number {
  const count = checkVectors(call, layout, m, n, k, lda);
  if (call.failed) return call.info;
  call.fixedWorkspace('work', work, count);
  return runForming(call, layout, m, n, k, a, lda, tau);
}
