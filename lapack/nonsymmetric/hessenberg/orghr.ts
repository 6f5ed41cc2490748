import { copy, fill } from '../../../blas/core/level1';
import { type ArrayArgument, Call, type ComplexArray } from '../../../lib/precision/call';
import { COMPLEX, type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { formQ, setIdentityColumns } from '../../orthogonal/qr/orgqr';

/** Overwrites the reflectors that `reduceToHessenberg` left in A with their product Q. */
export function formHessenbergQ(n: number, lo: number, hi: number, a: Matrix, tau: Vector): void {
  if (n === 0) return;
  // One column further right, the reflectors are those of a QR factorization of the block from lo + 1 to hi.
  for (let j = hi; j > lo; j--) {
    fill(n, 0, a.column(0, j));
    copy(hi - j, a.column(j + 1, j - 1), a.column(j + 1, j));
  }
  setIdentityColumns(n, 0, lo + 1, a);
  setIdentityColumns(n, hi + 1, n - hi - 1, a);
  formQ(hi - lo, hi - lo, hi - lo, a.block(lo + 1, lo + 1), tau.from(lo));
}

function orghr(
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
  call.workspace(8, 'work', work, lwork, Math.max(1, ihi - ilo));
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, n, n, lda, 'inout');
  const factors = call.vector('tau', tau, ihi - 1, 'in');
  return call.run(n, () => formHessenbergQ(n, ilo - 1, ihi - 1, matrix, factors));
}

/**
 * Forms the orthogonal matrix Q of a Hessenberg reduction from the reflectors of dgehrd.
 *
 * @param n - Order of Q.
 * @param ilo - As given to dgehrd.
 * @param ihi - As given to dgehrd.
 * @param a - The reflectors; on exit Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - The factors of the reflectors.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, ihi − ilo); -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Hessenberg form
 */
export function dorghr(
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
  return orghr(new Call('dorghr', REAL, info), n, ilo, ihi, a, lda, tau, work, lwork);
}

/**
 * Forms the unitary matrix Q of a Hessenberg reduction from the reflectors of zgehrd.
 *
 * @param n - Order of Q.
 * @param ilo - As given to zgehrd.
 * @param ihi - As given to zgehrd.
 * @param a - The reflectors; on exit Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - The factors of the reflectors.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, ihi − ilo); -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Hessenberg form
 */
export function zunghr(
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
  return orghr(new Call('zunghr', COMPLEX, info), n, ilo, ihi, a, lda, tau, work, lwork);
}
