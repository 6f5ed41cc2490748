import type { ArrayArgument, ComplexArray } from '../../lib/precision/call';
import { COMPLEX, REAL } from '../../lib/precision/views';
import { type ComplexInput, inputIm, inputRe, isComplexInput, isZero, type Scalar } from '../../lib/scalar';
import { axpy } from '../core/level1';
import { VectorCall } from './vector-call';
import { axpyLoop, complexAxpyLoop } from '../core/loops';
import { isDirect } from '../direct';
import { stored } from '../../lib/precision/machine';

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
 * @param alpha - [real] The factor. If it is 0, neither vector is referenced.
 * @param x - [in strided(n, incx)] The vector to add.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - [inout strided(n, incy)] The vector to update.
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
  if (typeof alpha === 'number' && stored(alpha) !== 0 && isDirect(n, x, incx, REAL) && isDirect(n, y, incy, REAL)) {
    return axpyLoop(n, stored(alpha), x, 0, incx, y, 0, incy);
  }
  const call = new VectorCall('daxpy', REAL, n);
  checkedAxpy(call, n, call.real('alpha', alpha), x, incx, y, incy);
}

/**
 * Adds a multiple of one complex vector to another: y = alpha x + y.
 *
 * @param n - Number of elements.
 * @param alpha - The factor. If it is 0, neither vector is referenced.
 * @param x - [in strided(n, incx)] The vector to add.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - [inout strided(n, incy)] The vector to update.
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
  if (isComplexInput(alpha) && isDirect(n, x, incx, COMPLEX) && isDirect(n, y, incy, COMPLEX)) {
    const re = stored(inputRe(alpha));
    const im = stored(inputIm(alpha));
    if (re !== 0 || im !== 0) return complexAxpyLoop(n, re, im, x, 0, 2 * incx, y, 0, 2 * incy);
  }
  const call = new VectorCall('zaxpy', COMPLEX, n);
  checkedAxpy(call, n, call.complex('alpha', alpha), x, incx, y, incy);
}
