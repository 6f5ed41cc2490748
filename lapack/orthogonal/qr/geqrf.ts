import { householderKernels as simd } from '../../../generated/kernels/householder.f64';
import { type ArrayArgument, type Call, factorizationOrder, type FieldArray } from '../../../lib/precision/call';
import { markScratch, releaseScratch } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { applyReflectors, explicitReflectors } from '../reflectors/block-reflector';
import { suitsKernels } from '../reflectors/larf';
import { makeReflector } from '../reflectors/larfg';
import { asQr, isBackward, isByRows, type Layout } from './layout';
import { panelWidth } from './panel-width';
import { passNegativeZeros } from './signed-zeros';

/**
 * Overwrites the m × n matrix A with R and the reflectors of Q. Each panel is factored in narrower panels.
 *
 * @param reflect - Makes the reflector of a column, and so decides the signs on the diagonal of R.
 */
export function factorQr(
  m: number,
  n: number,
  a: Matrix,
  tau: Vector,
  panel = panelWidth('GEQRF', a.width, Math.min(m, n), [m, n]),
  reflect = makeReflector,
): void {
  const steps = Math.min(m, n);
  const hasKernel = panel === 1 && reflect === makeReflector && suitsKernels(m, n, a, tau);
  for (let j = 0; j < steps; j += panel) {
    if (hasKernel) j += simd.run.factorColumns(a.width, m - j, n - j, a.at(j, j), a.stride, tau.at(j), tau.stride);
    if (j === steps) return;
    const k = Math.min(panel, steps - j);
    if (k === 1) tau.setValue(j, reflect(m - j, a.column(j, j)));
    else factorQr(m - j, k, a.block(j, j), tau.from(j), k > 8 ? 8 : 1, reflect);
    if (j + k === n) return;
    const mark = markScratch();
    const v = explicitReflectors(m - j, k, a.block(j, j));
    applyReflectors('L', 'C', m - j, n - j - k, k, v, tau.from(j), a.block(j, j + k));
    releaseScratch(mark);
  }
}

/**
 * Overwrites the m × n matrix A with the triangle and the reflectors of its QR, LQ, QL or RQ factorization.
 *
 * @param blocked - Whether the reference's routine works in panels, which only the signs after a pivot of −0 can tell.
 */
export function factorAs(layout: Layout, m: number, n: number, a: Matrix, tau: Vector, blocked = true): void {
  const steps = Math.min(m, n);
  const panel = panelWidth(`GE${layout}F`, a.width, steps, [m, n]);
  const done = passNegativeZeros(layout, m, n, a, tau, blocked);
  const first = isBackward(layout) ? 0 : done;
  asQr(
    layout,
    m - done,
    n - done,
    steps - done,
    a.block(first, first),
    tau.from(first),
    (rows, columns, image, factors) => factorQr(rows, columns, image, factors, panel),
  );
}

/** Checks M, N and LDA, with which the factorizations start. */
export function checkShape(call: Call, m: number, n: number, lda: number): void {
  call.integer(1, 'm', m, 0);
  call.integer(2, 'n', n, 0);
  call.leading(4, 'lda', lda, m);
}

function runFactorization(
  call: Call,
  layout: Layout,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
  blocked: boolean,
): number {
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const factors = call.vector('tau', tau, Math.min(m, n), 'out');
  return call.run(factorizationOrder(m, n), () => factorAs(layout, m, n, matrix, factors, blocked));
}

/**
 * Computes the factorization A = {Q R|L Q|Q L|R Q} of a {real|complex} matrix.
 *
 * @variant layout - {'QR'|'LQ'|'QL'|'RQ'}
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - [inout matrix(m, n)] A; on exit {R|L|L|R}, on and {above|below|below|above} the diagonal through the
 *   {first|first|last|last} element, and in the rest the reflectors from which {dorg|zung}{qr|lq|ql|rq} forms Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - [out min(m, n)] Receives the min(m, n) factors of the reflectors.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, {n|m|n|m}); -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgeqrf zgeqrf dgelqf zgelqf dgeqlf zgeqlf dgerqf zgerqf
 * @category QR factorization
 */
export function geqrf(
  call: Call,
  layout: Layout,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
  work: ArrayArgument,
  lwork: number,
): number {
  const [order, breadth] = isByRows(layout) ? [n, m] : [m, n];
  checkShape(call, m, n, lda);
  // Only two of the four routines waive the workspace of an empty matrix.
  const isWaived = order === 0 && (layout === 'QR' || layout === 'RQ');
  call.workspace(7, 'work', work, lwork, isWaived ? 1 : Math.max(1, breadth));
  return call.proceed() ? runFactorization(call, layout, m, n, a, lda, tau, true) : call.info;
}

/**
 * Computes the factorization A = {Q R|L Q|Q L|R Q} as {d|z}ge{qr|lq|ql|rq}f does, with a workspace of fixed length.
 *
 * @variant layout - {'QR'|'LQ'|'QL'|'RQ'}
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - [inout matrix(m, n)] A; on exit {R|L|L|R} and the reflectors of Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - [out min(m, n)] Receives the min(m, n) factors of the reflectors.
 * @param work - [work {n|m|n|m}] {n|m|n|m} elements, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgeqr2 zgeqr2 dgelq2 zgelq2 dgeql2 zgeql2 dgerq2 zgerq2
 * @category QR factorization
 */
export function geqr2(
  call: Call,
  layout: Layout,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
  work: ArrayArgument,
): number {
  checkShape(call, m, n, lda);
  if (call.failed) return call.info;
  if (m > 0 && n > 0) call.fixedWorkspace('work', work, isByRows(layout) ? m : n);
  return runFactorization(call, layout, m, n, a, lda, tau, false);
}
