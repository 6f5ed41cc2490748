import type { ArrayArgument, ComplexArray } from '../../lib/precision/call';
import { COMPLEX, REAL } from '../../lib/precision/views';
import { type ComplexInput, isZero, type Scalar } from '../../lib/scalar';
import { axpy } from '../core/level1';
import { VectorCall } from './vector-call';

function checkedAxpy(
  call: VectorCall,
  n: number,
  alpha: Scalar,
  x: ArrayArgument,
  incx: number,
  y: ArrayArgument,
  incy: number,
): void {
  const acts = !isZero(alpha);
  const X = call.strided('x', x, incx, 'in', acts);
  const Y = call.strided('y', y, incy, 'inout', acts);
  if (acts) call.compute(() => axpy(n, alpha, X, Y));
}

/**
 * Adds a multiple of one real vector to another: y = alpha x + y.
 *
 * @param n - Number of elements.
 * @param alpha - The factor. If it is 0, neither vector is referenced.
 * @param x - The vector to add.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - The vector to update.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @category BLAS level 1
 */
export function daxpy(
  n: number,
  alpha: number,
  x: Float64Array | null,
  incx: number,
  y: Float64Array | null,
  incy: number,
): void {
  const call = new VectorCall('daxpy', REAL, n);
  checkedAxpy(call, n, call.real('alpha', alpha), x, incx, y, incy);
}

/**
 * Adds a multiple of one complex vector to another: y = alpha x + y.
 *
 * @param n - Number of elements.
 * @param alpha - The factor. If it is 0, neither vector is referenced.
 * @param x - The vector to add.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - The vector to update.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @category BLAS level 1
 */
export function zaxpy(
  n: number,
  alpha: ComplexInput,
  x: ComplexArray | null,
  incx: number,
  y: ComplexArray | null,
  incy: number,
): void {
  const call = new VectorCall('zaxpy', COMPLEX, n);
  checkedAxpy(call, n, call.complex('alpha', alpha), x, incx, y, incy);
}
