import type { Diag, Trans, Uplo } from '../../../blas/core/options';
import { type ArrayArgument, Call, type ComplexArray } from '../../../lib/precision/call';
import { COMPLEX, type Matrix, REAL } from '../../../lib/precision/views';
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

function getrs(
  call: Call,
  trans: string,
  n: number,
  nrhs: number,
  a: ArrayArgument,
  lda: number,
  ipiv: Int32Array,
  b: ArrayArgument,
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

/**
 * Solves op(A) X = B with the factors of dgetrf.
 *
 * @param trans - op(A) is A for 'N', and Aᵀ for 'T' or 'C'.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - The factors L and U.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - The pivots.
 * @param b - B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Linear systems
 */
export function dgetrs(
  trans: string,
  n: number,
  nrhs: number,
  a: Float64Array,
  lda: number,
  ipiv: Int32Array,
  b: Float64Array,
  ldb: number,
  info?: Int32Array,
): number {
  return getrs(new Call('dgetrs', REAL, info), trans, n, nrhs, a, lda, ipiv, b, ldb);
}

/**
 * Solves op(A) X = B with the factors of zgetrf.
 *
 * @param trans - op(A) is A for 'N', Aᵀ for 'T' and Aᴴ for 'C'.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - The factors L and U.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - The pivots.
 * @param b - B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Linear systems
 */
export function zgetrs(
  trans: string,
  n: number,
  nrhs: number,
  a: ComplexArray,
  lda: number,
  ipiv: Int32Array,
  b: ComplexArray,
  ldb: number,
  info?: Int32Array,
): number {
  return getrs(new Call('zgetrs', COMPLEX, info), trans, n, nrhs, a, lda, ipiv, b, ldb);
}
