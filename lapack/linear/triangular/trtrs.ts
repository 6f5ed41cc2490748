import { trsv } from '../../../blas/core/level2';
import type { Diag, Trans, Uplo } from '../../../blas/core/options';
import { fullStorage, type Storage } from '../../../blas/core/storage';
import { trsm } from '../../../blas/core/triangular';
import type { Call, FieldArray } from '../../../lib/precision/call';
import type { Matrix } from '../../../lib/precision/views';
import { sizeAt } from '../expert/sizes';
import { solveOptions } from './arguments';

/** The 1-based position of the first zero on the diagonal of a triangular matrix, or 0. */
export function firstZeroPivot(diag: Diag, n: number, a: Matrix): number {
  return firstZeroOnDiagonal(diag, fullStorage(n, n, a));
}

/** `firstZeroPivot` in any storage. */
export function firstZeroOnDiagonal(diag: Diag, a: Storage): number {
  if (diag === 'U') return 0;
  const { data, width } = a.origin;
  for (let j = 0; j < a.columns; j++) if (sizeAt(data, a.at(j, j), width) === 0) return j + 1;
  return 0;
}

/** Solves op(A) X = B for a triangular A, with no guard against overflow; X overwrites B. */
export function solveTriangular(
  uplo: Uplo,
  trans: Trans,
  diag: Diag,
  n: number,
  nrhs: number,
  a: Matrix,
  b: Matrix,
): void {
  if (nrhs === 1) trsv(uplo, trans, diag, n, a, b.column(0, 0));
  else trsm('L', uplo, trans, diag, n, nrhs, 1, a, b);
}

/**
 * Solves op(A) X = B for a {real|complex} triangular A, after checking that it is not singular.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param trans - op(A): 'N' for A, {'T' or 'C' for Aᵀ|'T' for Aᵀ, 'C' for Aᴴ}.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [in triangle(uplo, n, diag)] A.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if A(i, i) is zero, and B is then unchanged.
 * @routines dtrtrs ztrtrs
 * @category Triangular systems
 */
export function trtrs(
  call: Call,
  uplo: string,
  trans: string,
  diag: string,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
): number {
  const [triangle, op, diagonal] = solveOptions(call, uplo, trans, diag, n);
  call.integer(5, 'nrhs', nrhs, 0);
  call.leading(7, 'lda', lda, n);
  call.leading(9, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'in');
  const solution = call.matrix('b', b, n, nrhs, ldb, 'inout');
  const singularAt = firstZeroPivot(diagonal, n, matrix);
  if (singularAt > 0) return call.finish(singularAt);
  return call.run(Math.min(n, 2 * nrhs), () => solveTriangular(triangle, op, diagonal, n, nrhs, matrix, solution));
}
