import type { ArrayArgument, ComplexArray } from '../../lib/precision/call';
import { COMPLEX, REAL } from '../../lib/precision/views';
import { copy, swap } from '../core/level1';
import { VectorCall } from './vector-call';
import { copyLoop, swapLoop } from '../core/loops';
import { isDirect } from '../direct';

function checkedMove(
  call: VectorCall,
  core: typeof copy,
  n: number,
  x: ArrayArgument,
  incx: number,
  y: ArrayArgument,
  incy: number,
): void {
  const X = call.strided('x', x, incx, core === swap ? 'inout' : 'in');
  const Y = call.strided('y', y, incy, 'inout');
  call.compute(() => core(n, X, Y));
}

/**
 * Copies a real vector: y = x.
 *
 * @param n - Number of elements.
 * @param x - [in strided(n, incx)] The source.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - [out strided(n, incy)] The target.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @category BLAS level 1
 */
export function dcopy(n: number, x: Float64Array | null, incx: number, y: Float64Array | null, incy: number): void {
  if (isDirect(n, x, incx, REAL) && isDirect(n, y, incy, REAL)) return copyLoop(n, REAL, x, 0, incx, y, 0, incy);
  checkedMove(new VectorCall('dcopy', REAL, n), copy, n, x, incx, y, incy);
}

/**
 * Copies a complex vector: y = x.
 *
 * @param n - Number of elements.
 * @param x - [in strided(n, incx)] The source.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - [out strided(n, incy)] The target.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @category BLAS level 1
 */
export function zcopy(n: number, x: ComplexArray | null, incx: number, y: ComplexArray | null, incy: number): void {
  if (isDirect(n, x, incx, COMPLEX) && isDirect(n, y, incy, COMPLEX))
    return copyLoop(n, COMPLEX, x, 0, 2 * incx, y, 0, 2 * incy);
  checkedMove(new VectorCall('zcopy', COMPLEX, n), copy, n, x, incx, y, incy);
}

/**
 * Exchanges two real vectors.
 *
 * @param n - Number of elements.
 * @param x - [inout strided(n, incx)] The first vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - [inout strided(n, incy)] The second vector.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @category BLAS level 1
 */
export function dswap(n: number, x: Float64Array | null, incx: number, y: Float64Array | null, incy: number): void {
  if (isDirect(n, x, incx, REAL) && isDirect(n, y, incy, REAL)) return swapLoop(n, REAL, x, 0, incx, y, 0, incy);
  checkedMove(new VectorCall('dswap', REAL, n), swap, n, x, incx, y, incy);
}

/**
 * Exchanges two complex vectors.
 *
 * @param n - Number of elements.
 * @param x - [inout strided(n, incx)] The first vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - [inout strided(n, incy)] The second vector.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @category BLAS level 1
 */
export function zswap(n: number, x: ComplexArray | null, incx: number, y: ComplexArray | null, incy: number): void {
  if (isDirect(n, x, incx, COMPLEX) && isDirect(n, y, incy, COMPLEX))
    return swapLoop(n, COMPLEX, x, 0, 2 * incx, y, 0, 2 * incy);
  checkedMove(new VectorCall('zswap', COMPLEX, n), swap, n, x, incx, y, incy);
}
