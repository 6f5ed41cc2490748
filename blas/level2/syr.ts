/** Updates of rank one and two of a symmetric or Hermitian matrix, in full and packed storage. */
import type { ArrayArgument, FieldScalar } from '../../lib/precision/call';
import { isZero } from '../../lib/scalar';
import { addSymmetricTerms } from '../core/symmetric-level2';
import type { MatrixCall } from '../matrix-call';
import { fullTriangle, packedTriangle } from '../stored-triangles';

type Strided = [array: ArrayArgument, increment: number];

/** @param y - Null for rank one. */
function checkedUpdate(
  call: MatrixCall,
  uplo: string,
  n: number,
  alpha: FieldScalar,
  x: Strided,
  y: Strided | null,
  target: { a: ArrayArgument; lda: number } | { ap: ArrayArgument },
): void {
  const part = call.uplo(1, uplo);
  call.integer(2, 'n', n, 0);
  call.increment(5, 'incx', x[1]);
  if (y) call.increment(7, 'incy', y[1]);
  if ('a' in target) call.leading(y ? 9 : 7, 'lda', target.lda, n);
  if (call.failed) return;

  const factor = call.hermitian && !y ? call.real('alpha', alpha as number) : call.scalar('alpha', alpha);
  if (n === 0 || isZero(factor)) return;
  const X = call.vector('x', x[0], n, 'in', call.width, x[1]);
  const Y = y && call.vector('y', y[0], n, 'in', call.width, y[1]);
  const storage =
    'a' in target
      ? fullTriangle(call, part, n, target.a, target.lda, 'inout')
      : packedTriangle(call, part, n, target.ap, 'inout');
  call.run(0, () => addSymmetricTerms(factor, X, Y, storage(), call.hermitian));
}

/**
 * Adds a term of rank one to a {real|complex} symmetric matrix: A = alpha x xᵀ + A.
 *
 * @param uplo - 'U' if the upper triangle of A is stored, 'L' if the lower. The other is not referenced.
 * @param n - Order of A.
 * @param alpha - The factor. If it is 0, no array is referenced.
 * @param x - [in strided(n, incx)] A vector of n elements.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @param a - [inout triangle(uplo, n)] The matrix to update.
 * @param lda - Leading dimension of A, at least max(1, n).
 * @routines dsyr zsyr
 * @category BLAS level 2
 */
export function checkedSyr(
  call: MatrixCall,
  uplo: string,
  n: number,
  alpha: FieldScalar,
  x: ArrayArgument,
  incx: number,
  a: ArrayArgument,
  lda: number,
): void {
  checkedUpdate(call, uplo, n, alpha, [x, incx], null, { a, lda });
}

/**
 * Adds a term of rank one to a Hermitian matrix: A = alpha x xᴴ + A.
 *
 * @param uplo - 'U' if the upper triangle of A is stored, 'L' if the lower. The other is not referenced.
 * @param n - Order of A.
 * @param alpha - [real] The real factor. If it is 0, no array is referenced.
 * @param x - [in strided(n, incx)] A vector of n elements.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @param a - [inout triangle(uplo, n)] The matrix to update. The imaginary parts of its diagonal are set to 0.
 * @param lda - Leading dimension of A, at least max(1, n).
 * @routines zher
 * @category BLAS level 2
 */
export function her(
  call: MatrixCall,
  uplo: string,
  n: number,
  alpha: number,
  x: ArrayArgument,
  incx: number,
  a: ArrayArgument,
  lda: number,
): void {
  checkedUpdate(call, uplo, n, alpha, [x, incx], null, { a, lda });
}

/**
 * Adds a term of rank two to a {real symmetric|Hermitian} matrix: A = {alpha (x yᵀ + y xᵀ)|alpha x yᴴ + conj(alpha) y
 * xᴴ} + A.
 *
 * @param uplo - 'U' if the upper triangle of A is stored, 'L' if the lower. The other is not referenced.
 * @param n - Order of A.
 * @param alpha - The factor. If it is 0, no array is referenced.
 * @param x - [in strided(n, incx)] A vector of n elements.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @param y - [in strided(n, incy)] A vector of n elements.
 * @param incy - Distance between the elements of y; not 0. If negative, they are taken from the far end.
 * @param a - [inout triangle(uplo, n)] The matrix to update.{| The imaginary parts of its diagonal are set to 0.}
 * @param lda - Leading dimension of A, at least max(1, n).
 * @routines dsyr2 zher2
 * @category BLAS level 2
 */
export function checkedSyr2(
  call: MatrixCall,
  uplo: string,
  n: number,
  alpha: FieldScalar,
  x: ArrayArgument,
  incx: number,
  y: ArrayArgument,
  incy: number,
  a: ArrayArgument,
  lda: number,
): void {
  checkedUpdate(call, uplo, n, alpha, [x, incx], [y, incy], { a, lda });
}

/**
 * Adds a term of rank one to a packed {real|complex} symmetric matrix: A = alpha x xᵀ + A.
 *
 * @param uplo - 'U' if the upper triangle of A is stored, 'L' if the lower. The other is not referenced.
 * @param n - Order of A.
 * @param alpha - The factor. If it is 0, no array is referenced.
 * @param x - [in strided(n, incx)] A vector of n elements.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @param ap - [inout packed(uplo, n)] That triangle, column by column: n (n + 1) / 2 elements.
 * @routines dspr zspr
 * @category BLAS level 2
 */
export function spr(
  call: MatrixCall,
  uplo: string,
  n: number,
  alpha: FieldScalar,
  x: ArrayArgument,
  incx: number,
  ap: ArrayArgument,
): void {
  checkedUpdate(call, uplo, n, alpha, [x, incx], null, { ap });
}

/**
 * Adds a term of rank one to a packed Hermitian matrix: A = alpha x xᴴ + A.
 *
 * @param uplo - 'U' if the upper triangle of A is stored, 'L' if the lower. The other is not referenced.
 * @param n - Order of A.
 * @param alpha - [real] The real factor. If it is 0, no array is referenced.
 * @param x - [in strided(n, incx)] A vector of n elements.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @param ap - [inout packed(uplo, n)] That triangle, column by column: n (n + 1) / 2 elements. The imaginary parts of
 *   its diagonal are set to 0.
 * @routines zhpr
 * @category BLAS level 2
 */
export function hpr(
  call: MatrixCall,
  uplo: string,
  n: number,
  alpha: number,
  x: ArrayArgument,
  incx: number,
  ap: ArrayArgument,
): void {
  checkedUpdate(call, uplo, n, alpha, [x, incx], null, { ap });
}

/**
 * Adds a term of rank two to a packed {real symmetric|Hermitian} matrix: A = {alpha (x yᵀ + y xᵀ)|alpha x yᴴ +
 * conj(alpha) y xᴴ} + A.
 *
 * @param uplo - 'U' if the upper triangle of A is stored, 'L' if the lower. The other is not referenced.
 * @param n - Order of A.
 * @param alpha - The factor. If it is 0, no array is referenced.
 * @param x - [in strided(n, incx)] A vector of n elements.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @param y - [in strided(n, incy)] A vector of n elements.
 * @param incy - Distance between the elements of y; not 0. If negative, they are taken from the far end.
 * @param ap - [inout packed(uplo, n)] That triangle, column by column: n (n + 1) / 2 elements.{| The imaginary parts of
 *   its diagonal are set to 0.}
 * @routines dspr2 zhpr2
 * @category BLAS level 2
 */
export function spr2(
  call: MatrixCall,
  uplo: string,
  n: number,
  alpha: FieldScalar,
  x: ArrayArgument,
  incx: number,
  y: ArrayArgument,
  incy: number,
  ap: ArrayArgument,
): void {
  checkedUpdate(call, uplo, n, alpha, [x, incx], [y, incy], { ap });
}
