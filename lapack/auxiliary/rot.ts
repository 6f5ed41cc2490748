import { checkedRot } from '../../blas/level1/rot';
import { VectorCall } from '../../blas/level1/vector-call';
import type { ComplexArray } from '../../lib/precision/call';
import { COMPLEX } from '../../lib/precision/views';
import type { ComplexInput } from '../../lib/scalar';

/**
 * Applies a plane rotation with a complex sine: (x, y) becomes (c x + s y, c y − conj(s) x).
 *
 * @param n - Number of elements.
 * @param x - The first vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - The second vector.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @param c - The cosine.
 * @param s - The sine.
 * @category Auxiliaries
 */
export function zrot(
  n: number,
  x: ComplexArray | null,
  incx: number,
  y: ComplexArray | null,
  incy: number,
  c: number,
  s: ComplexInput,
): void {
  const call = new VectorCall('zrot', COMPLEX, n);
  checkedRot(call, n, x, incx, y, incy, c, call.complex('s', s));
}
