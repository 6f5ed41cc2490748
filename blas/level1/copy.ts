import type { ArrayArgument, ComplexArray } from '../../lib/precision/call';
import { COMPLEX, REAL, type Width } from '../../lib/precision/views';
import { copy } from '../core/level1';
import { VectorCall } from './vector-call';

function checkedCopy(
  name: string,
  width: Width,
  n: number,
  x: ArrayArgument,
  incx: number,
  y: ArrayArgument,
  incy: number,
): void {
  const call = new VectorCall(name, width, n);
  const X = call.strided('x', x, incx, 'in');
  const Y = call.strided('y', y, incy, 'out');
  call.compute(() => copy(n, X, Y));
}

/**
 * Copies a real vector: y = x.
 *
 * @param n - Number of elements.
 * @param x - The source.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - The target.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @category BLAS level 1
 */
export function dcopy(n: number, x: Float64Array | null, incx: number, y: Float64Array | null, incy: number): void {
  checkedCopy('dcopy', REAL, n, x, incx, y, incy);
}

/**
 * Copies a complex vector: y = x.
 *
 * @param n - Number of elements.
 * @param x - The source.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - The target.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @category BLAS level 1
 */
export function zcopy(n: number, x: ComplexArray | null, incx: number, y: ComplexArray | null, incy: number): void {
  checkedCopy('zcopy', COMPLEX, n, x, incx, y, incy);
}
