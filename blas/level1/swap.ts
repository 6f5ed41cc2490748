import type { ArrayArgument, ComplexArray } from '../../lib/precision/call';
import { COMPLEX, REAL, type Width } from '../../lib/precision/views';
import { swap } from '../core/level1';
import { VectorCall } from './vector-call';

function checkedSwap(
  name: string,
  width: Width,
  n: number,
  x: ArrayArgument,
  incx: number,
  y: ArrayArgument,
  incy: number,
): void {
  const call = new VectorCall(name, width, n);
  const X = call.strided('x', x, incx, 'inout');
  const Y = call.strided('y', y, incy, 'inout');
  call.compute(() => swap(n, X, Y));
}

/**
 * Exchanges two real vectors.
 *
 * @param n - Number of elements.
 * @param x - The first vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - The second vector.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @category BLAS level 1
 */
export function dswap(n: number, x: Float64Array | null, incx: number, y: Float64Array | null, incy: number): void {
  checkedSwap('dswap', REAL, n, x, incx, y, incy);
}

/**
 * Exchanges two complex vectors.
 *
 * @param n - Number of elements.
 * @param x - The first vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - The second vector.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @category BLAS level 1
 */
export function zswap(n: number, x: ComplexArray | null, incx: number, y: ComplexArray | null, incy: number): void {
  checkedSwap('zswap', COMPLEX, n, x, incx, y, incy);
}
