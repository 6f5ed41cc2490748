import { conjugate } from '../../blas/core/level1';
import { VectorCall } from '../../blas/level1/vector-call';
import type { ComplexArray } from '../../lib/precision/call';
import { COMPLEX } from '../../lib/precision/views';

/**
 * Conjugates a complex vector in place.
 *
 * @param n - Number of elements.
 * @param x - The vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @category Auxiliaries
 */
export function zlacgv(n: number, x: ComplexArray | null, incx: number): void {
  const call = new VectorCall('zlacgv', COMPLEX, n);
  const X = call.strided('x', x, incx, 'inout');
  call.compute(() => conjugate(n, X));
}
