/** The product of a symmetric or Hermitian matrix and a vector, in full, packed and band storage. */
import type { ArrayArgument, FieldScalar } from '../../lib/precision/call';
import type { Vector } from '../../lib/precision/views';
import type { Scalar } from '../../lib/scalar';
import { addSymmetricProduct } from '../core/symmetric-level2';
import type { MatrixCall } from '../matrix-call';
import { bandTriangle, fullTriangle, packedTriangle, type StorageMaker } from '../stored-triangles';
import { checkedProduct } from './product-operands';

function productWith(call: MatrixCall, a: StorageMaker): (alpha: Scalar, x: Vector, y: Vector) => void {
  return (alpha, x, y) => addSymmetricProduct(alpha, a(), x, y, call.hermitian);
}

/**
 * Multiplies a {real symmetric|complex symmetric|Hermitian} matrix and a vector: y = alpha A x + beta y.
 *
 * @param uplo - 'U' if the upper triangle of A is stored, 'L' if the lower. The other is not referenced.
 * @param n - Order of A.
 * @param alpha - The factor of the product. If it is 0, A and x are not referenced.
 * @param a - [in triangle(uplo, n)] The matrix A.{|| The imaginary parts of its diagonal are taken as 0.}
 * @param lda - Leading dimension of A, at least max(1, n).
 * @param x - [in strided(n, incx)] A vector of n elements.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @param beta - The factor of y. If it is 0, y need not be set.
 * @param y - [inout strided(n, incy)] A vector of n elements; receives the result.
 * @param incy - Distance between the elements of y; not 0. If negative, they are taken from the far end.
 * @routines dsymv zsymv zhemv
 * @category BLAS level 2
 */
export function checkedSymv(
  call: MatrixCall,
  uplo: string,
  n: number,
  alpha: FieldScalar,
  a: ArrayArgument,
  lda: number,
  x: ArrayArgument,
  incx: number,
  beta: FieldScalar,
  y: ArrayArgument,
  incy: number,
): void {
  const part = call.uplo(1, uplo);
  call.integer(2, 'n', n, 0);
  call.leading(5, 'lda', lda, n);
  checkedProduct(call, 7, n, n, { alpha, x, incx, beta, y, incy }, () =>
    productWith(call, fullTriangle(call, part, n, a, lda, 'in')),
  );
}

/**
 * Multiplies a packed {real symmetric|complex symmetric|Hermitian} matrix and a vector: y = alpha A x + beta y.
 *
 * @param uplo - 'U' if the upper triangle of A is stored, 'L' if the lower. The other is not referenced.
 * @param n - Order of A.
 * @param alpha - The factor of the product. If it is 0, A and x are not referenced.
 * @param ap - [in packed(uplo, n)] That triangle, column by column: n (n + 1) / 2 elements.{|| The imaginary parts of
 *   its diagonal are taken as 0.}
 * @param x - [in strided(n, incx)] A vector of n elements.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @param beta - The factor of y. If it is 0, y need not be set.
 * @param y - [inout strided(n, incy)] A vector of n elements; receives the result.
 * @param incy - Distance between the elements of y; not 0. If negative, they are taken from the far end.
 * @routines dspmv zspmv zhpmv
 * @category BLAS level 2
 */
export function spmv(
  call: MatrixCall,
  uplo: string,
  n: number,
  alpha: FieldScalar,
  ap: ArrayArgument,
  x: ArrayArgument,
  incx: number,
  beta: FieldScalar,
  y: ArrayArgument,
  incy: number,
): void {
  const part = call.uplo(1, uplo);
  call.integer(2, 'n', n, 0);
  checkedProduct(call, 6, n, n, { alpha, x, incx, beta, y, incy }, () =>
    productWith(call, packedTriangle(call, part, n, ap, 'in')),
  );
}

/**
 * Multiplies a {real symmetric|Hermitian} band matrix and a vector: y = alpha A x + beta y.
 *
 * @param uplo - 'U' if the upper triangle of A is stored, 'L' if the lower. The other is not referenced.
 * @param n - Order of A.
 * @param k - Number of diagonals on each side of the main one.
 * @param alpha - The factor of the product. If it is 0, A and x are not referenced.
 * @param a - [in triangleBand(uplo, n, k)] That triangle in band storage: the diagonal is row k + 1 for 'U', row 1 for
 *   'L'.{| The imaginary parts of its diagonal are taken as 0.}
 * @param lda - Leading dimension of `a`, at least k + 1.
 * @param x - [in strided(n, incx)] A vector of n elements.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @param beta - The factor of y. If it is 0, y need not be set.
 * @param y - [inout strided(n, incy)] A vector of n elements; receives the result.
 * @param incy - Distance between the elements of y; not 0. If negative, they are taken from the far end.
 * @routines dsbmv zhbmv
 * @category BLAS level 2
 */
export function sbmv(
  call: MatrixCall,
  uplo: string,
  n: number,
  k: number,
  alpha: FieldScalar,
  a: ArrayArgument,
  lda: number,
  x: ArrayArgument,
  incx: number,
  beta: FieldScalar,
  y: ArrayArgument,
  incy: number,
): void {
  const part = call.uplo(1, uplo);
  call.integer(2, 'n', n, 0);
  call.integer(3, 'k', k, 0);
  call.leading(6, 'lda', lda, k + 1);
  checkedProduct(call, 8, n, n, { alpha, x, incx, beta, y, incy }, () =>
    productWith(call, bandTriangle(call, 'a', part, n, k, a, lda)),
  );
}
