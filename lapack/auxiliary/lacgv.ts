import { conjugate } from '../../blas/core/level1';
import type { ArrayArgument, Call } from '../../lib/precision/call';

/**
 * Conjugates a complex vector in place.
 *
 * @param n - Number of elements.
 * @param x - [inout strided(n, incx)] The vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @routines zlacgv
 * @category Auxiliaries
 */
export function lacgv(call: Call, n: number, x: ArrayArgument, incx: number): void {
  call.sizes({ n, incx });
  conjugate(n, call.vector('x', x, n, 'inout', call.width, incx));
}
