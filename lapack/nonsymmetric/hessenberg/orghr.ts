import { copy, fill } from '../../../blas/core/level1';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import type { Matrix, Vector } from '../../../lib/precision/views';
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

/**
 * Forms the {orthogonal|unitary} matrix Q of a Hessenberg reduction from the reflectors of {dgehrd|zgehrd}.
 *
 * @param n - Order of Q.
 * @param ilo - As given to {dgehrd|zgehrd}.
 * @param ihi - As given to {dgehrd|zgehrd}.
 * @param a - [inout matrix(n, n)] The reflectors; on exit Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - [in n - 1] The factors of the reflectors.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, ihi − ilo); -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dorghr zunghr
 * @category Hessenberg form
 */
export function orghr(
  call: Call,
  n: number,
  ilo: number,
  ihi: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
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
