import { type ArrayArgument, type Call, factorizationOrder, type FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { checkShape } from './geqrf';
import { factorQrPivoted } from './pivoted';

/**
 * Computes the factorization A P = Q R of a {real|complex} matrix, choosing P so that the diagonal of R falls in modulus.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - [inout matrix(m, n)] A; on exit R, and below its diagonal the reflectors of Q, as in {dgeqrf|zgeqrf}.
 * @param lda - Leading dimension of `a`.
 * @param jpvt - [inout n] On entry nonzero for the columns that must come first; on exit the column of A that each
 *   column of A P is.
 * @param tau - [out min(m, n)] Receives the min(m, n) factors of the reflectors.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least {3n|n} + 1; -1 for a query.
 * @param rwork - (complex) [work 2 * n] 2n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgeqp3 zgeqp3
 * @category QR factorization
 */
export function geqp3(
  call: Call,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  jpvt: Int32Array,
  tau: FieldArray,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
): number {
  checkShape(call, m, n, lda);
  const steps = Math.min(m, n);
  call.workspace(8, 'work', work, lwork, steps === 0 ? 1 : (call.width === REAL ? 3 * n : n) + 1);
  if (!call.proceed()) return call.info;
  call.fixedWorkspace('rwork', rwork, 2 * n, REAL);
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const pivots = call.integers('jpvt', jpvt, n);
  const factors = call.vector('tau', tau, steps, 'out');
  return call.run(factorizationOrder(m, n), () => factorQrPivoted(m, n, matrix, pivots, factors));
}

/**
 * Computes the factorization A P = Q R as {dgeqp3|zgeqp3} does, in favour of which LAPACK has deprecated it.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - [inout matrix(m, n)] A; on exit R, and below its diagonal the reflectors of Q.
 * @param lda - Leading dimension of `a`.
 * @param jpvt - [inout n] On entry nonzero for the columns that must come first; on exit the column of A that each
 *   column of A P is.
 * @param tau - [out min(m, n)] Receives the min(m, n) factors of the reflectors.
 * @param work - [work {3 * n|n}] {3n|n} elements, or null.
 * @param rwork - (complex) [work 2 * n] 2n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgeqpf zgeqpf
 * @category QR factorization
 */
export function geqpf(
  call: Call,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  jpvt: Int32Array,
  tau: FieldArray,
  work: ArrayArgument,
  rwork: Float64Array | null,
): number {
  checkShape(call, m, n, lda);
  if (!call.failed && m > 0) call.fixedWorkspace('work', work, call.width === REAL ? 3 * n : n);
  return geqp3(call, m, n, a, lda, jpvt, tau, null, 0, rwork);
}
