import { type ArrayArgument, Call, type ComplexArray } from '../../../lib/precision/call';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import { factorQrPivoted } from './pivoted';

function geqp3(
  call: Call,
  m: number,
  n: number,
  a: ArrayArgument,
  lda: number,
  jpvt: Int32Array,
  tau: ArrayArgument,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null = null,
): number {
  call.integer(1, 'm', m, 0);
  call.integer(2, 'n', n, 0);
  call.leading(4, 'lda', lda, m);
  const steps = Math.min(m, n);
  call.workspace(8, 'work', work, lwork, steps === 0 ? 1 : (call.width === REAL ? 3 * n : n) + 1);
  if (!call.proceed()) return call.info;
  call.fixedWorkspace('rwork', rwork, 2 * n, REAL);
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const pivots = call.integers('jpvt', jpvt, n);
  const factors = call.vector('tau', tau, steps, 'out');
  return call.run(steps, () => factorQrPivoted(m, n, matrix, pivots, factors));
}

/**
 * Computes the factorization A P = Q R of a real matrix, choosing P so that the diagonal of R falls in modulus.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A; on exit R, and below its diagonal the reflectors of Q, as in dgeqrf.
 * @param lda - Leading dimension of `a`.
 * @param jpvt - On entry nonzero for the columns that must come first; on exit the column of A that each column of A P
 *   is.
 * @param tau - Receives the min(m, n) factors of the reflectors.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least 3n + 1; -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category QR factorization
 */
export function dgeqp3(
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  jpvt: Int32Array,
  tau: Float64Array,
  work: Float64Array | null,
  lwork: number,
  info?: Int32Array,
): number {
  return geqp3(new Call('dgeqp3', REAL, info), m, n, a, lda, jpvt, tau, work, lwork);
}

/**
 * Computes the factorization A P = Q R of a complex matrix, choosing P so that the diagonal of R falls in modulus.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A; on exit R, and below its diagonal the reflectors of Q, as in zgeqrf.
 * @param lda - Leading dimension of `a`.
 * @param jpvt - On entry nonzero for the columns that must come first; on exit the column of A that each column of A P
 *   is.
 * @param tau - Receives the min(m, n) factors of the reflectors.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least n + 1; -1 for a query.
 * @param rwork - 2n reals, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category QR factorization
 */
export function zgeqp3(
  m: number,
  n: number,
  a: ComplexArray,
  lda: number,
  jpvt: Int32Array,
  tau: ComplexArray,
  work: ComplexArray | null,
  lwork: number,
  rwork: Float64Array | null,
  info?: Int32Array,
): number {
  return geqp3(new Call('zgeqp3', COMPLEX, info), m, n, a, lda, jpvt, tau, work, lwork, rwork);
}
