import type { ArrayArgument, ComplexArray } from '../../lib/precision/call';
import { COMPLEX, REAL } from '../../lib/precision/views';
import { trmv, trsv } from '../core/level2';
import { MatrixCall } from '../matrix-call';

function checkedTriangular(
  call: MatrixCall,
  core: typeof trmv,
  uplo: string,
  trans: string,
  diag: string,
  n: number,
  a: ArrayArgument,
  lda: number,
  x: ArrayArgument,
  incx: number,
): void {
  const [part, op, unit] = call.triangle(1, uplo, 'trans', trans, diag);
  call.integer(4, 'n', n, 0);
  call.leading(6, 'lda', lda, n);
  call.increment(8, 'incx', incx);
  if (call.failed) return;

  const A = call.matrix('a', a, n, n, lda, 'in');
  const X = call.vector('x', x, n, 'inout', call.width, incx);
  call.runProduct(n, 1, n, () => core(part, op, unit, n, A, X));
}

/**
 * Multiplies a real triangular matrix and a vector: x = op(A) x.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower. The other triangle is not referenced.
 * @param trans - op(A): 'N' for A, 'T' or 'C' for Aᵀ.
 * @param diag - 'U' to take the diagonal of A as ones without reading it, 'N' to use it.
 * @param n - Order of A.
 * @param a - The matrix A.
 * @param lda - Leading dimension of A, at least max(1, n).
 * @param x - The vector; receives the product.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @category BLAS level 2
 */
export function dtrmv(
  uplo: string,
  trans: string,
  diag: string,
  n: number,
  a: Float64Array | null,
  lda: number,
  x: Float64Array | null,
  incx: number,
): void {
  checkedTriangular(new MatrixCall('dtrmv', REAL), trmv, uplo, trans, diag, n, a, lda, x, incx);
}

/**
 * Multiplies a complex triangular matrix and a vector: x = op(A) x.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower. The other triangle is not referenced.
 * @param trans - op(A): 'N' for A, 'T' for Aᵀ, 'C' for Aᴴ.
 * @param diag - 'U' to take the diagonal of A as ones without reading it, 'N' to use it.
 * @param n - Order of A.
 * @param a - The matrix A.
 * @param lda - Leading dimension of A, at least max(1, n).
 * @param x - The vector; receives the product.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @category BLAS level 2
 */
export function ztrmv(
  uplo: string,
  trans: string,
  diag: string,
  n: number,
  a: ComplexArray | null,
  lda: number,
  x: ComplexArray | null,
  incx: number,
): void {
  checkedTriangular(new MatrixCall('ztrmv', COMPLEX), trmv, uplo, trans, diag, n, a, lda, x, incx);
}

/**
 * Solves op(A) x = b for a real triangular A. There is no test for singularity or overflow: latrs has those.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower. The other triangle is not referenced.
 * @param trans - op(A): 'N' for A, 'T' or 'C' for Aᵀ.
 * @param diag - 'U' to take the diagonal of A as ones without reading it, 'N' to use it.
 * @param n - Order of A.
 * @param a - The matrix A.
 * @param lda - Leading dimension of A, at least max(1, n).
 * @param x - The right-hand side b; receives x.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @category BLAS level 2
 */
export function dtrsv(
  uplo: string,
  trans: string,
  diag: string,
  n: number,
  a: Float64Array | null,
  lda: number,
  x: Float64Array | null,
  incx: number,
): void {
  checkedTriangular(new MatrixCall('dtrsv', REAL), trsv, uplo, trans, diag, n, a, lda, x, incx);
}

/**
 * Solves op(A) x = b for a complex triangular A. There is no test for singularity or overflow: latrs has those.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower. The other triangle is not referenced.
 * @param trans - op(A): 'N' for A, 'T' for Aᵀ, 'C' for Aᴴ.
 * @param diag - 'U' to take the diagonal of A as ones without reading it, 'N' to use it.
 * @param n - Order of A.
 * @param a - The matrix A.
 * @param lda - Leading dimension of A, at least max(1, n).
 * @param x - The right-hand side b; receives x.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @category BLAS level 2
 */
export function ztrsv(
  uplo: string,
  trans: string,
  diag: string,
  n: number,
  a: ComplexArray | null,
  lda: number,
  x: ComplexArray | null,
  incx: number,
): void {
  checkedTriangular(new MatrixCall('ztrsv', COMPLEX), trsv, uplo, trans, diag, n, a, lda, x, incx);
}
