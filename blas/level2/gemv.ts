import type { ArrayArgument, ComplexArray } from '../../lib/precision/call';
import { COMPLEX, REAL } from '../../lib/precision/views';
import { type ComplexInput, isOne, isZero } from '../../lib/scalar';
import { gemv, scaleOrClear } from '../core/level2';
import { MatrixCall } from '../matrix-call';

function checkedGemv(
  call: MatrixCall,
  trans: string,
  m: number,
  n: number,
  alpha: ComplexInput | number,
  a: ArrayArgument,
  lda: number,
  x: ArrayArgument,
  incx: number,
  beta: ComplexInput | number,
  y: ArrayArgument,
  incy: number,
): void {
  const op = call.trans(1, 'trans', trans);
  call.integer(2, 'm', m, 0);
  call.integer(3, 'n', n, 0);
  call.leading(6, 'lda', lda, m);
  call.increment(8, 'incx', incx);
  call.increment(11, 'incy', incy);
  if (call.failed) return;

  const [factor, keep] = [call.scalar('alpha', alpha), call.scalar('beta', beta)];
  if (m === 0 || n === 0 || (isZero(factor) && isOne(keep))) return;
  const [rows, columns] = op === 'N' ? [m, n] : [n, m];
  const Y = call.vector('y', y, rows, 'inout', call.width, incy);
  if (isZero(factor)) return scaleOrClear(rows, keep, Y);
  const A = call.matrix('a', a, m, n, lda, 'in');
  const X = call.vector('x', x, columns, 'in', call.width, incx);
  call.runProduct(m, 1, n, () => gemv(op, m, n, factor, A, X, keep, Y));
}

/**
 * Multiplies a real matrix and a vector: y = alpha op(A) x + beta y. If m or n is 0, y stays as it is.
 *
 * @param trans - op(A): 'N' for A, 'T' or 'C' for Aᵀ.
 * @param m - Number of rows of A.
 * @param n - Number of columns of A.
 * @param alpha - The factor of the product. If it is 0, A and x are not referenced.
 * @param a - The matrix A.
 * @param lda - Leading dimension of A, at least max(1, m).
 * @param x - One element for each column of op(A).
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @param beta - The factor of y. If it is 0, y need not be set.
 * @param y - One element for each row of op(A); receives the result.
 * @param incy - Distance between the elements of y; not 0. If negative, they are taken from the far end.
 * @category BLAS level 2
 */
export function dgemv(
  trans: string,
  m: number,
  n: number,
  alpha: number,
  a: Float64Array | null,
  lda: number,
  x: Float64Array | null,
  incx: number,
  beta: number,
  y: Float64Array | null,
  incy: number,
): void {
  checkedGemv(new MatrixCall('dgemv', REAL), trans, m, n, alpha, a, lda, x, incx, beta, y, incy);
}

/**
 * Multiplies a complex matrix and a vector: y = alpha op(A) x + beta y. If m or n is 0, y stays as it is.
 *
 * @param trans - op(A): 'N' for A, 'T' for Aᵀ, 'C' for Aᴴ.
 * @param m - Number of rows of A.
 * @param n - Number of columns of A.
 * @param alpha - The factor of the product. If it is 0, A and x are not referenced.
 * @param a - The matrix A.
 * @param lda - Leading dimension of A, at least max(1, m).
 * @param x - One element for each column of op(A).
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @param beta - The factor of y. If it is 0, y need not be set.
 * @param y - One element for each row of op(A); receives the result.
 * @param incy - Distance between the elements of y; not 0. If negative, they are taken from the far end.
 * @category BLAS level 2
 */
export function zgemv(
  trans: string,
  m: number,
  n: number,
  alpha: ComplexInput,
  a: ComplexArray | null,
  lda: number,
  x: ComplexArray | null,
  incx: number,
  beta: ComplexInput,
  y: ComplexArray | null,
  incy: number,
): void {
  checkedGemv(new MatrixCall('zgemv', COMPLEX), trans, m, n, alpha, a, lda, x, incx, beta, y, incy);
}
