import { rotate } from '../../blas/core/level1';
import type { ArrayArgument, Call } from '../../lib/precision/call';
import type { ComplexInput } from '../../lib/scalar';

/**
 * Applies a plane rotation with a complex sine: (x, y) becomes (c x + s y, c y − conj(s) x).
 *
 * @param n - Number of elements.
 * @param x - [inout strided(n, incx)] The first vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - [inout strided(n, incy)] The second vector.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @param c - [real] The cosine.
 * @param s - The sine.
 * @routines zrot
 * @category Auxiliaries
 */
export function rot(
  call: Call,
  n: number,
  x: ArrayArgument,
  incx: number,
  y: ArrayArgument,
  incy: number,
  c: number,
  s: ComplexInput,
): void {
  call.sizes({ n, incx, incy });
  const [cosine, sine] = [call.real('c', c), call.complex('s', s)];
  const X = call.vector('x', x, n, 'inout', call.width, incx);
  const Y = call.vector('y', y, n, 'inout', call.width, incy);
  rotate(n, X, Y, cosine, sine);
}
