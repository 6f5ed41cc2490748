/** Products and solves with a triangular matrix and a vector, in full, packed and band storage. */
import type { ArrayArgument } from '../../lib/precision/call';
import { storedTrmv, storedTrsv } from '../core/level2';
import type { MatrixCall } from '../matrix-call';
import { bandTriangle, fullTriangle, packedTriangle } from '../stored-triangles';

type Stored = { a: ArrayArgument; lda: number; k?: number } | { ap: ArrayArgument };

function checkedTriangular(
  call: MatrixCall,
  core: typeof storedTrmv,
  uplo: string,
  trans: string,
  diag: string,
  n: number,
  stored: Stored,
  x: ArrayArgument,
  incx: number,
): void {
  const { part, op, unit } = call.triangleOptions(1, uplo, 'trans', trans, diag);
  call.integer(4, 'n', n, 0);
  const height = 'k' in stored ? stored.k! + 1 : n;
  // INCX follows X, which follows the arguments that describe the storage.
  const position = 'ap' in stored ? 7 : 'k' in stored ? 9 : 8;
  if ('k' in stored) call.integer(5, 'k', stored.k!, 0);
  if ('a' in stored) call.leading(position - 2, 'lda', stored.lda, height);
  call.increment(position, 'incx', incx);
  if (call.failed) return;

  let storage;
  if ('ap' in stored) storage = packedTriangle(call, part, n, stored.ap, 'in');
  else if ('k' in stored) storage = bandTriangle(call, 'a', part, n, height - 1, stored.a, stored.lda);
  else storage = fullTriangle(call, part, n, stored.a, stored.lda, 'in');
  const X = call.vector('x', x, n, 'inout', call.width, incx);
  call.run(0, () => core(op, unit, storage(), X));
}

/**
 * Multiplies a {real|complex} triangular matrix and a vector: x = op(A) x.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower. The other triangle is not referenced.
 * @param trans - op(A): 'N' for A, {'T' or 'C' for Aᵀ|'T' for Aᵀ, 'C' for Aᴴ}.
 * @param diag - 'U' to take the diagonal of A as ones without reading it, 'N' to use it.
 * @param n - Order of A.
 * @param a - [in triangle(uplo, n, diag)] The matrix A.
 * @param lda - Leading dimension of A, at least max(1, n).
 * @param x - [inout strided(n, incx)] The vector; receives the product.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @routines dtrmv ztrmv
 * @category BLAS level 2
 */
export function checkedTrmv(
  call: MatrixCall,
  uplo: string,
  trans: string,
  diag: string,
  n: number,
  a: ArrayArgument,
  lda: number,
  x: ArrayArgument,
  incx: number,
): void {
  checkedTriangular(call, storedTrmv, uplo, trans, diag, n, { a, lda }, x, incx);
}

/**
 * Solves op(A) x = b for a {real|complex} triangular A. There is no test for singularity or overflow: latrs has those.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower. The other triangle is not referenced.
 * @param trans - op(A): 'N' for A, {'T' or 'C' for Aᵀ|'T' for Aᵀ, 'C' for Aᴴ}.
 * @param diag - 'U' to take the diagonal of A as ones without reading it, 'N' to use it.
 * @param n - Order of A.
 * @param a - [in triangle(uplo, n, diag)] The matrix A.
 * @param lda - Leading dimension of A, at least max(1, n).
 * @param x - [inout strided(n, incx)] The right-hand side b; receives x.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @routines dtrsv ztrsv
 * @category BLAS level 2
 */
export function checkedTrsv(
  call: MatrixCall,
  uplo: string,
  trans: string,
  diag: string,
  n: number,
  a: ArrayArgument,
  lda: number,
  x: ArrayArgument,
  incx: number,
): void {
  checkedTriangular(call, storedTrsv, uplo, trans, diag, n, { a, lda }, x, incx);
}

/**
 * Multiplies a {real|complex} packed triangular matrix and a vector: x = op(A) x.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower. The other triangle is not referenced.
 * @param trans - op(A): 'N' for A, {'T' or 'C' for Aᵀ|'T' for Aᵀ, 'C' for Aᴴ}.
 * @param diag - 'U' to take the diagonal of A as ones without reading it, 'N' to use it.
 * @param n - Order of A.
 * @param ap - [in packed(uplo, n, diag)] That triangle, column by column: n (n + 1) / 2 elements.
 * @param x - [inout strided(n, incx)] The vector; receives the product.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @routines dtpmv ztpmv
 * @category BLAS level 2
 */
export function tpmv(
  call: MatrixCall,
  uplo: string,
  trans: string,
  diag: string,
  n: number,
  ap: ArrayArgument,
  x: ArrayArgument,
  incx: number,
): void {
  checkedTriangular(call, storedTrmv, uplo, trans, diag, n, { ap }, x, incx);
}

/**
 * Solves op(A) x = b for a {real|complex} packed triangular A. There is no test for singularity or overflow.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower. The other triangle is not referenced.
 * @param trans - op(A): 'N' for A, {'T' or 'C' for Aᵀ|'T' for Aᵀ, 'C' for Aᴴ}.
 * @param diag - 'U' to take the diagonal of A as ones without reading it, 'N' to use it.
 * @param n - Order of A.
 * @param ap - [in packed(uplo, n, diag)] That triangle, column by column: n (n + 1) / 2 elements.
 * @param x - [inout strided(n, incx)] The right-hand side b; receives x.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @routines dtpsv ztpsv
 * @category BLAS level 2
 */
export function tpsv(
  call: MatrixCall,
  uplo: string,
  trans: string,
  diag: string,
  n: number,
  ap: ArrayArgument,
  x: ArrayArgument,
  incx: number,
): void {
  checkedTriangular(call, storedTrsv, uplo, trans, diag, n, { ap }, x, incx);
}

/**
 * Multiplies a {real|complex} triangular band matrix and a vector: x = op(A) x.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower. The other triangle is not referenced.
 * @param trans - op(A): 'N' for A, {'T' or 'C' for Aᵀ|'T' for Aᵀ, 'C' for Aᴴ}.
 * @param diag - 'U' to take the diagonal of A as ones without reading it, 'N' to use it.
 * @param n - Order of A.
 * @param k - Number of diagonals beside the main one.
 * @param a - [in triangleBand(uplo, n, k, diag)] That triangle in band storage: the diagonal is row k + 1 for 'U', row
 *   1 for 'L'.
 * @param lda - Leading dimension of `a`, at least k + 1.
 * @param x - [inout strided(n, incx)] The vector; receives the product.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @routines dtbmv ztbmv
 * @category BLAS level 2
 */
export function tbmv(
  call: MatrixCall,
  uplo: string,
  trans: string,
  diag: string,
  n: number,
  k: number,
  a: ArrayArgument,
  lda: number,
  x: ArrayArgument,
  incx: number,
): void {
  checkedTriangular(call, storedTrmv, uplo, trans, diag, n, { k, a, lda }, x, incx);
}

/**
 * Solves op(A) x = b for a {real|complex} triangular band A. There is no test for singularity or overflow.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower. The other triangle is not referenced.
 * @param trans - op(A): 'N' for A, {'T' or 'C' for Aᵀ|'T' for Aᵀ, 'C' for Aᴴ}.
 * @param diag - 'U' to take the diagonal of A as ones without reading it, 'N' to use it.
 * @param n - Order of A.
 * @param k - Number of diagonals beside the main one.
 * @param a - [in triangleBand(uplo, n, k, diag)] That triangle in band storage: the diagonal is row k + 1 for 'U', row
 *   1 for 'L'.
 * @param lda - Leading dimension of `a`, at least k + 1.
 * @param x - [inout strided(n, incx)] The right-hand side b; receives x.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @routines dtbsv ztbsv
 * @category BLAS level 2
 */
export function tbsv(
  call: MatrixCall,
  uplo: string,
  trans: string,
  diag: string,
  n: number,
  k: number,
  a: ArrayArgument,
  lda: number,
  x: ArrayArgument,
  incx: number,
): void {
  checkedTriangular(call, storedTrsv, uplo, trans, diag, n, { k, a, lda }, x, incx);
}
