import { fill } from '../../blas/core/level1';
import { type ArrayArgument, Call, type ComplexArray } from '../../lib/precision/call';
import { COMPLEX, REAL } from '../../lib/precision/views';
import { reduceToHessenberg } from './reduce';

function gehrd(
  call: Call,
  n: number,
  ilo: number,
  ihi: number,
  a: ArrayArgument,
  lda: number,
  tau: ArrayArgument,
  work: ArrayArgument,
  lwork: number,
): number {
  call.integer(1, 'n', n, 0);
  call.activeBlock(2, ilo, ihi, n);
  call.leading(5, 'lda', lda, n);
  call.workspace(8, 'work', work, lwork, Math.max(1, n));
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, n, n, lda, 'inout');
  const factors = call.vector('tau', tau, n - 1, 'out');
  return call.run(n, () => {
    fill(n - 1, 0, factors);
    reduceToHessenberg(n, ilo - 1, ihi - 1, matrix, factors);
  });
}

/**
 * Reduces a real matrix to upper Hessenberg form H = Qᵀ A Q.
 *
 * @param n - Order of A.
 * @param ilo - First row and column to reduce: A is triangular before it, as dgebal leaves it. Otherwise 1.
 * @param ihi - Last row and column to reduce. Otherwise n.
 * @param a - A; on exit H, and below its subdiagonal the reflectors from which dorghr forms Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - Receives the n − 1 factors of the reflectors.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n); -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Hessenberg form
 */
export function dgehrd(
  n: number,
  ilo: number,
  ihi: number,
  a: Float64Array,
  lda: number,
  tau: Float64Array,
  work: Float64Array | null,
  lwork: number,
  info?: Int32Array,
): number {
  return gehrd(new Call('dgehrd', REAL, info), n, ilo, ihi, a, lda, tau, work, lwork);
}

/**
 * Reduces a complex matrix to upper Hessenberg form H = Qᴴ A Q.
 *
 * @param n - Order of A.
 * @param ilo - First row and column to reduce: A is triangular before it, as zgebal leaves it. Otherwise 1.
 * @param ihi - Last row and column to reduce. Otherwise n.
 * @param a - A; on exit H, and below its subdiagonal the reflectors from which zunghr forms Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - Receives the n − 1 factors of the reflectors.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n); -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Hessenberg form
 */
export function zgehrd(
  n: number,
  ilo: number,
  ihi: number,
  a: ComplexArray,
  lda: number,
  tau: ComplexArray,
  work: ComplexArray | null,
  lwork: number,
  info?: Int32Array,
): number {
  return gehrd(new Call('zgehrd', COMPLEX, info), n, ilo, ihi, a, lda, tau, work, lwork);
}
