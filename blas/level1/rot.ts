import type { ArrayArgument, ComplexArray } from '../../lib/precision/call';
import { COMPLEX, REAL } from '../../lib/precision/views';
import type { Scalar } from '../../lib/scalar';
import { rotate } from '../core/level1';
import { VectorCall } from './vector-call';
import { complexRotateLoop, rotateLoop } from '../core/loops';
import { isDirect } from '../direct';
import { stored } from '../../lib/precision/machine';

/** The entry of every plane rotation, LAPACK's with a complex sine included. */
export function checkedRot(
  call: VectorCall,
  n: number,
  x: ArrayArgument,
  incx: number,
  y: ArrayArgument,
  incy: number,
  c: number,
  s: Scalar,
): void {
  const cosine = call.real('c', c);
  const X = call.strided('x', x, incx, 'inout');
  const Y = call.strided('y', y, incy, 'inout');
  call.compute(() => rotate(n, X, Y, cosine, s));
}

/**
 * Applies a real plane rotation to two real vectors: (x, y) becomes (c x + s y, c y − s x).
 *
 * @param n - Number of elements.
 * @param x - [inout strided(n, incx)] The first vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - [inout strided(n, incy)] The second vector.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @param c - [real] The cosine.
 * @param s - [real] The sine.
 * @category BLAS level 1
 */
export function drot(
  n: number,
  x: Float64Array | null,
  incx: number,
  y: Float64Array | null,
  incy: number,
  c: number,
  s: number,
): void {
  if (typeof c === 'number' && typeof s === 'number' && isDirect(n, x, incx, REAL) && isDirect(n, y, incy, REAL)) {
    return rotateLoop(n, stored(c), stored(s), x, 0, incx, y, 0, incy);
  }
  const call = new VectorCall('drot', REAL, n);
  checkedRot(call, n, x, incx, y, incy, c, call.real('s', s));
}

/**
 * Applies a real plane rotation to two complex vectors: (x, y) becomes (c x + s y, c y − s x).
 *
 * @param n - Number of elements.
 * @param x - [inout strided(n, incx)] The first vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - [inout strided(n, incy)] The second vector.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @param c - [real] The cosine.
 * @param s - [real] The sine.
 * @category BLAS level 1
 */
export function zdrot(
  n: number,
  x: ComplexArray | null,
  incx: number,
  y: ComplexArray | null,
  incy: number,
  c: number,
  s: number,
): void {
  if (
    typeof c === 'number' &&
    typeof s === 'number' &&
    isDirect(n, x, incx, COMPLEX) &&
    isDirect(n, y, incy, COMPLEX)
  ) {
    return complexRotateLoop(n, stored(c), stored(s), 0, x, 0, 2 * incx, y, 0, 2 * incy);
  }
  const call = new VectorCall('zdrot', COMPLEX, n);
  checkedRot(call, n, x, incx, y, incy, c, call.real('s', s));
}
