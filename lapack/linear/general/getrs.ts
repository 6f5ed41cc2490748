import type { Diag, Trans, Uplo } from '../../../blas/core/options';
import type { Call, FieldArray } from '../../../lib/precision/call';
import type { Matrix } from '../../../lib/precision/views';
import { solveTriangular } from '../triangular/trtrs';
import { checkedRowPivots, exchangeRows } from './laswp';

/** Solves op(A) X = B with the factors of `factorLu`; X overwrites B. */
export function solveLu(trans: Trans, n: number, nrhs: number, lu: Matrix, pivots: Int32Array, b: Matrix): void {
  if (n === 0) return;
  const partner = (i: number): number => pivots[i] - 1;
  const solve = (uplo: Uplo, diag: Diag): void => solveTriangular(uplo, trans, diag, n, nrhs, lu, b);
  if (trans === 'N') {
    exchangeRows(nrhs, b, 0, n - 1, partner);
    solve('L', 'U');
    solve('U', 'N');
  } else {
    solve('U', 'N');
    solve('L', 'U');
    exchangeRows(nrhs, b, n - 1, 0, partner);
  }
}

/**
 * Solves op(A) X = B with the factors of {dgetrf|zgetrf}.
 *
 * @param trans - op(A) is A for 'N', {and Aᵀ for 'T' or 'C'|Aᵀ for 'T' and Aᴴ for 'C'}.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [in matrix(n, n)] The factors L and U.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - [in n] The pivots.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgetrs zgetrs
 * @category Linear systems
 */
export function getrs(
  call: Call,
  trans: string,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  ipiv: Int32Array,
  b: FieldArray,
  ldb: number,
): number {
  const op = call.option(1, 'trans', trans, ['N', 'T', 'C']);
  call.integer(2, 'n', n, 0);
  call.integer(3, 'nrhs', nrhs, 0);
  call.leading(5, 'lda', lda, n);
  call.leading(8, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const lu = call.matrix('a', a, n, n, lda, 'in');
  const pivots = checkedRowPivots(call, ipiv, n);
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(Math.min(n, 4 * nrhs), () => solveLu(op, n, nrhs, lu, pivots, sides));
}
