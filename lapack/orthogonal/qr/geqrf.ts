import { type ArrayArgument, Call, type ComplexArray } from '../../../lib/precision/call';
import { markScratch, releaseScratch } from '../../../lib/precision/scratch';
import { COMPLEX, type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { applyReflectors, explicitReflectors } from '../reflectors/block-reflector';
import { makeReflector } from '../reflectors/larfg';
import { panelWidth } from './panel-width';

/** Overwrites the m × n matrix A with R and the reflectors of Q. Each panel is factored in narrower panels. */
export function factorQr(
  m: number,
  n: number,
  a: Matrix,
  tau: Vector,
  panel = panelWidth('GEQRF', a.width, Math.min(m, n), [m, n]),
): void {
  const steps = Math.min(m, n);
  for (let j = 0; j < steps; j += panel) {
    const k = Math.min(panel, steps - j);
    if (k === 1) tau.setValue(j, makeReflector(m - j, a.column(j, j)));
    else factorQr(m - j, k, a.block(j, j), tau.from(j), k > 8 ? 8 : 1);
    const mark = markScratch();
    const v = explicitReflectors(m - j, k, a.block(j, j));
    applyReflectors('L', 'C', m - j, n - j - k, k, v, tau.from(j), a.block(j, j + k));
    releaseScratch(mark);
  }
}

function geqrf(
  call: Call,
  m: number,
  n: number,
  a: ArrayArgument,
  lda: number,
  tau: ArrayArgument,
  work: ArrayArgument,
  lwork: number,
): number {
  call.integer(1, 'm', m, 0);
  call.integer(2, 'n', n, 0);
  call.leading(4, 'lda', lda, m);
  call.workspace(7, 'work', work, lwork, m === 0 ? 1 : Math.max(1, n));
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const factors = call.vector('tau', tau, Math.min(m, n), 'out');
  return call.run(Math.min(m, n), () => factorQr(m, n, matrix, factors));
}

/**
 * Computes the factorization A = Q R of a real matrix.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A; on exit R, and below its diagonal the reflectors from which dorgqr forms Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - Receives the min(m, n) factors of the reflectors.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n); -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category QR factorization
 */
export function dgeqrf(
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  tau: Float64Array,
  work: Float64Array | null,
  lwork: number,
  info?: Int32Array,
): number {
  return geqrf(new Call('dgeqrf', REAL, info), m, n, a, lda, tau, work, lwork);
}

/**
 * Computes the factorization A = Q R of a complex matrix.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A; on exit R, and below its diagonal the reflectors from which zungqr forms Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - Receives the min(m, n) factors of the reflectors.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n); -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category QR factorization
 */
export function zgeqrf(
  m: number,
  n: number,
  a: ComplexArray,
  lda: number,
  tau: ComplexArray,
  work: ComplexArray | null,
  lwork: number,
  info?: Int32Array,
): number {
  return geqrf(new Call('zgeqrf', COMPLEX, info), m, n, a, lda, tau, work, lwork);
}
