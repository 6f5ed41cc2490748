import { fill, scale } from '../../../blas/core/level1';
import { type ArrayArgument, Call, type ComplexArray } from '../../../lib/precision/call';
import { markScratch, releaseScratch } from '../../../lib/precision/scratch';
import { COMPLEX, type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { neg, type Scalar, sub } from '../../../lib/scalar';
import { applyReflectors, explicitReflectors } from '../reflectors/block-reflector';
import { applyReflector } from '../reflectors/larf';
import { panelWidth } from './panel-width';

/** Overwrites the k reflectors in A with the first n columns of their product. Going backwards spares the zeros. */
export function formQ(m: number, n: number, k: number, a: Matrix, tau: Vector): void {
  const panel = panelWidth('ORGQR', a.width, n, [m, n, k]);
  setIdentityColumns(m, k, n - k, a);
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

function orgqr(
  call: Call,
  m: number,
  n: number,
  k: number,
  a: ArrayArgument,
  lda: number,
  tau: ArrayArgument,
  work: ArrayArgument,
  lwork: number,
): number {
  call.integer(1, 'm', m, 0);
  call.integer(2, 'n', n, 0, m);
  call.integer(3, 'k', k, 0, n);
  call.leading(5, 'lda', lda, m);
  call.workspace(8, 'work', work, lwork, Math.max(1, n));
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const factors = call.vector('tau', tau, k, 'in');
  return call.run(n, () => formQ(m, n, k, matrix, factors));
}

/**
 * Forms the first n columns of the orthogonal matrix Q from the reflectors of dgeqrf.
 *
 * @param m - Order of Q.
 * @param n - Columns to form, at most m.
 * @param k - Number of reflectors, at most n.
 * @param a - The reflectors in its first k columns; on exit the columns of Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - The k factors of the reflectors.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n); -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category QR factorization
 */
export function dorgqr(
  m: number,
  n: number,
  k: number,
  a: Float64Array,
  lda: number,
  tau: Float64Array,
  work: Float64Array | null,
  lwork: number,
  info?: Int32Array,
): number {
  return orgqr(new Call('dorgqr', REAL, info), m, n, k, a, lda, tau, work, lwork);
}

/**
 * Forms the first n columns of the unitary matrix Q from the reflectors of zgeqrf.
 *
 * @param m - Order of Q.
 * @param n - Columns to form, at most m.
 * @param k - Number of reflectors, at most n.
 * @param a - The reflectors in its first k columns; on exit the columns of Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - The k factors of the reflectors.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n); -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category QR factorization
 */
export function zungqr(
  m: number,
  n: number,
  k: number,
  a: ComplexArray,
  lda: number,
  tau: ComplexArray,
  work: ComplexArray | null,
  lwork: number,
  info?: Int32Array,
): number {
  return orgqr(new Call('zungqr', COMPLEX, info), m, n, k, a, lda, tau, work, lwork);
}
