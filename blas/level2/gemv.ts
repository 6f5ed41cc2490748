/** The product of a general matrix and a vector, in full and band storage. */
import type { ArrayArgument, FieldScalar } from '../../lib/precision/call';
import { Matrix, Vector } from '../../lib/precision/views';
import { addProduct, gemv } from '../core/level2';
import { bandStorage } from '../core/storage';
import { isDirect, isDirectMatrix } from '../direct';
import type { MatrixCall } from '../matrix-call';
import { checkedProduct } from './product-operands';

/**
 * Multiplies a {real|complex} matrix and a vector: y = alpha op(A) x + beta y. If m or n is 0, y stays as it is.
 *
 * @param trans - op(A): 'N' for A, {'T' or 'C' for Aᵀ|'T' for Aᵀ, 'C' for Aᴴ}.
 * @param m - Number of rows of A.
 * @param n - Number of columns of A.
 * @param alpha - The factor of the product. If it is 0, A and x are not referenced.
 * @param a - [in matrix(m, n)] The matrix A.
 * @param lda - Leading dimension of A, at least max(1, m).
 * @param x - [in strided(trans == 'N' ? n : m, incx)] One element for each column of op(A).
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @param beta - The factor of y. If it is 0, y need not be set.
 * @param y - [inout strided(trans == 'N' ? m : n, incy)] One element for each row of op(A); receives the result.
 * @param incy - Distance between the elements of y; not 0. If negative, they are taken from the far end.
 * @routines dgemv zgemv
 * @category BLAS level 2
 */
export function checkedGemv(
  call: MatrixCall,
  trans: string,
  m: number,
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
  const op = call.trans(1, 'trans', trans);
  const { width } = call;
  if (
    !call.failed &&
    isDirectMatrix(m, n, a, lda, width) &&
    isDirect(op === 'N' ? n : m, x, incx, width) &&
    isDirect(op === 'N' ? m : n, y, incy, width)
  ) {
    const X = new Vector(x, 0, incx * width, width);
    const Y = new Vector(y, 0, incy * width, width);
    return gemv(
      op,
      m,
      n,
      call.scalar('alpha', alpha),
      new Matrix(a, 0, lda * width, width),
      X,
      call.scalar('beta', beta),
      Y,
    );
  }
  call.integer(2, 'm', m, 0);
  call.integer(3, 'n', n, 0);
  call.leading(6, 'lda', lda, m);
  checkedProduct(call, 8, op === 'N' ? m : n, op === 'N' ? n : m, { alpha, x, incx, beta, y, incy }, () => {
    const A = call.matrix('a', a, m, n, lda, 'in');
    return (factor, X, Y) => gemv(op, m, n, factor, A, X, 1, Y);
  });
}

/**
 * Multiplies a {real|complex} band matrix and a vector: y = alpha op(A) x + beta y. If m or n is 0, y stays as it is.
 *
 * @param trans - op(A): 'N' for A, {'T' or 'C' for Aᵀ|'T' for Aᵀ, 'C' for Aᴴ}.
 * @param m - Number of rows of A.
 * @param n - Number of columns of A.
 * @param kl - Number of subdiagonals.
 * @param ku - Number of superdiagonals.
 * @param alpha - The factor of the product. If it is 0, A and x are not referenced.
 * @param a - [in band(m, n, kl, ku)] A in band storage, with the diagonal in row ku + 1.
 * @param lda - Leading dimension of `a`, at least kl + ku + 1.
 * @param x - [in strided(trans == 'N' ? n : m, incx)] One element for each column of op(A).
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @param beta - The factor of y. If it is 0, y need not be set.
 * @param y - [inout strided(trans == 'N' ? m : n, incy)] One element for each row of op(A); receives the result.
 * @param incy - Distance between the elements of y; not 0. If negative, they are taken from the far end.
 * @routines dgbmv zgbmv
 * @category BLAS level 2
 */
export function gbmv(
  call: MatrixCall,
  trans: string,
  m: number,
  n: number,
  kl: number,
  ku: number,
  alpha: FieldScalar,
  a: ArrayArgument,
  lda: number,
  x: ArrayArgument,
  incx: number,
  beta: FieldScalar,
  y: ArrayArgument,
  incy: number,
): void {
  const op = call.trans(1, 'trans', trans);
  call.integer(2, 'm', m, 0);
  call.integer(3, 'n', n, 0);
  call.integer(4, 'kl', kl, 0);
  call.integer(5, 'ku', ku, 0);
  const height = kl + ku + 1;
  call.leading(8, 'lda', lda, height);
  checkedProduct(call, 10, op === 'N' ? m : n, op === 'N' ? n : m, { alpha, x, incx, beta, y, incy }, () => {
    const AB = call.matrix('a', a, height, n, lda, 'in');
    return (factor, X, Y) => addProduct(op, factor, bandStorage(m, n, kl, ku, AB), X, Y);
  });
}
