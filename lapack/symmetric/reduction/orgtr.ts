import { copy, fill } from '../../../blas/core/level1';
import type { Uplo } from '../../../blas/core/options';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { formQOf, setIdentityColumns } from '../../orthogonal/qr/orgqr';

/** Overwrites the reflectors that `tridiagonalize` left in A with their product Q. */
export function formTridiagonalQ(uplo: Uplo, n: number, a: Matrix, tau: Vector): void {
  if (n === 0) return;
  // One column nearer the diagonal, the reflectors are those of a QL or QR factorization of order n − 1.
  if (uplo === 'U') for (let j = 0; j < n - 1; j++) copy(j, a.column(0, j + 1), a.column(0, j));
  else for (let j = n - 1; j > 0; j--) copy(n - 1 - j, a.column(j + 1, j - 1), a.column(j + 1, j));
  const border = uplo === 'U' ? n - 1 : 0;
  fill(n, 0, a.row(border, 0));
  setIdentityColumns(n, border, 1, a);
  if (n > 1) formQOf(uplo === 'U' ? 'QL' : 'QR', n - 1, n - 1, n - 1, uplo === 'U' ? a : a.block(1, 1), tau);
}

/**
 * Forms the {orthogonal|unitary} matrix Q of a tridiagonal reduction from the reflectors of {dsytrd|zhetrd}.
 *
 * @param uplo - As given to {dsytrd|zhetrd}.
 * @param n - Order of Q.
 * @param a - [inout matrix(n, n)] The reflectors; on exit Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - [in n - 1] The n − 1 factors of the reflectors.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n − 1); -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dorgtr zungtr
 * @category Symmetric reductions
 */
export function orgtr(
  call: Call,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
  work: ArrayArgument,
  lwork: number,
): number {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  call.integer(2, 'n', n, 0);
  call.leading(4, 'lda', lda, n);
  call.workspace(7, 'work', work, lwork, Math.max(1, n - 1));
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, n, n, lda, 'inout');
  const factors = call.vector('tau', tau, n - 1, 'in');
  return call.run(n, () => formTridiagonalQ(triangle, n, matrix, factors));
}
