import type { ArrayArgument, ComplexArray } from '../../lib/precision/call';
import { stored } from '../../lib/precision/machine';
import { COMPLEX, REAL } from '../../lib/precision/views';
import { imagPart, realPart, type Scalar } from '../../lib/scalar';
import { dot } from '../core/level1';
import { VectorCall } from './vector-call';
import { complexDotLoop, dotLoop } from '../core/loops';
import { isDirect } from '../direct';

function checkedDot(
  call: VectorCall,
  conjugated: boolean,
  n: number,
  x: ArrayArgument,
  incx: number,
  y: ArrayArgument,
  incy: number,
): [re: number, im: number] {
  const X = call.strided('x', x, incx, 'in');
  const Y = call.strided('y', y, incy, 'in');
  return pair(call.compute(() => dot(n, X, Y, conjugated)));
}

function pair(product: Scalar): [re: number, im: number] {
  return [stored(realPart(product)), stored(imagPart(product))];
}

/**
 * The inner product xᵀ y of two real vectors.
 *
 * @param n - Number of elements.
 * @param x - [in strided(n, incx)] The first vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - [in strided(n, incy)] The second vector.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @returns The product; 0 if n is not positive.
 * @category BLAS level 1
 */
export function ddot(n: number, x: Float64Array | null, incx: number, y: Float64Array | null, incy: number): number {
  if (isDirect(n, x, incx, REAL) && isDirect(n, y, incy, REAL)) return stored(dotLoop(n, x, 0, incx, y, 0, incy));
  return checkedDot(new VectorCall('ddot', REAL, n), false, n, x, incx, y, incy)[0];
}

/**
 * The inner product xᴴ y of two complex vectors, with x conjugated.
 *
 * @param n - Number of elements.
 * @param x - [in strided(n, incx)] The first vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - [in strided(n, incy)] The second vector.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @returns The product; 0 if n is not positive.
 * @category BLAS level 1
 */
export function zdotc(
  n: number,
  x: ComplexArray | null,
  incx: number,
  y: ComplexArray | null,
  incy: number,
): [re: number, im: number] {
  if (isDirect(n, x, incx, COMPLEX) && isDirect(n, y, incy, COMPLEX))
    return pair(complexDotLoop(n, -1, x, 0, 2 * incx, y, 0, 2 * incy));
  return checkedDot(new VectorCall('zdotc', COMPLEX, n), true, n, x, incx, y, incy);
}

/**
 * The product xᵀ y of two complex vectors, with neither conjugated.
 *
 * @param n - Number of elements.
 * @param x - [in strided(n, incx)] The first vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - [in strided(n, incy)] The second vector.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @returns The product; 0 if n is not positive.
 * @category BLAS level 1
 */
export function zdotu(
  n: number,
  x: ComplexArray | null,
  incx: number,
  y: ComplexArray | null,
  incy: number,
): [re: number, im: number] {
  if (isDirect(n, x, incx, COMPLEX) && isDirect(n, y, incy, COMPLEX))
    return pair(complexDotLoop(n, 1, x, 0, 2 * incx, y, 0, 2 * incy));
  return checkedDot(new VectorCall('zdotu', COMPLEX, n), false, n, x, incx, y, incy);
}
