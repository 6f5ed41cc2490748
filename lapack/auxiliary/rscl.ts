import type { ArrayArgument, Call } from '../../lib/precision/call';
import { rescaleVector } from './lascl';

/**
 * Divides a {real|complex} vector by a real number, even one whose reciprocal would overflow or underflow.
 *
 * @param n - Number of elements.
 * @param sa - [real] The divisor.
 * @param x - [inout strided(n, incx) if incx > 0] The vector to divide.
 * @param incx - Distance between the elements of x. Unless it is positive nothing happens, as in the reference.
 * @routines drscl zdrscl
 * @category Auxiliaries
 */
export function rscl(call: Call, n: number, sa: number, x: ArrayArgument, incx: number): void {
  call.sizes({ n, incx });
  const divisor = call.real('sa', sa);
  if (incx > 0) rescaleVector(divisor, 1, n, call.vector('x', x, n, 'inout', call.width, incx));
}
