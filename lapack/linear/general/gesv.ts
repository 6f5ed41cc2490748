import type { Call, FieldArray } from '../../../lib/precision/call';
import type { Matrix } from '../../../lib/precision/views';
import { factorLu } from './getrf';
import { solveLu } from './getrs';

/** Factors A and, unless it is singular, solves A X = B. Returns the factorization's INFO. */
export function solveGeneral(n: number, nrhs: number, a: Matrix, pivots: Int32Array, b: Matrix): number {
  const info = factorLu(n, n, a, pivots);
  if (info === 0) solveLu('N', n, nrhs, a, pivots, b);
  return info;
}

/**
 * Solves the {real|complex} system A X = B by LU factorization with partial pivoting.
 *
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [inout matrix(n, n)] A; on exit its factors, as in {dgetrf|zgetrf}.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - [out n] Receives the n pivots.
 * @param b - [inout matrix(n, nrhs)] B; on exit X, if INFO is 0.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if U(i, i) is exactly zero, so that A is singular.
 * @routines dgesv zgesv
 * @category Linear systems
 */
export function gesv(
  call: Call,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  ipiv: Int32Array,
  b: FieldArray,
  ldb: number,
): number {
  call.integer(1, 'n', n, 0);
  call.integer(2, 'nrhs', nrhs, 0);
  call.leading(4, 'lda', lda, n);
  call.leading(7, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, n, n, lda, 'inout');
  const pivots = call.integers('ipiv', ipiv, n);
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(n, () => solveGeneral(n, nrhs, matrix, pivots, sides));
}
