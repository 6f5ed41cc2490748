import { VectorCall } from '../../blas/level1/vector-call';
import type { ArrayArgument, ComplexArray } from '../../lib/precision/call';
import { COMPLEX, REAL } from '../../lib/precision/views';
import { rescaleVector } from './lascl';

function checkedRscl(call: VectorCall, n: number, sa: number, x: ArrayArgument, incx: number): void {
  const divisor = call.real('sa', sa);
  const X = call.strided('x', x, incx, 'inout', incx > 0);
  if (incx > 0) call.compute(() => rescaleVector(divisor, 1, n, X));
}

/**
 * Divides a real vector by a real number, even one whose reciprocal would overflow or underflow.
 *
 * @param n - Number of elements.
 * @param sa - The divisor.
 * @param x - The vector to divide.
 * @param incx - Distance between the elements of x. Unless it is positive nothing happens, as in the reference.
 * @category Auxiliaries
 */
export function drscl(n: number, sa: number, x: Float64Array | null, incx: number): void {
  checkedRscl(new VectorCall('drscl', REAL, n), n, sa, x, incx);
}

/**
 * Divides a complex vector by a real number, even one whose reciprocal would overflow or underflow.
 *
 * @param n - Number of elements.
 * @param sa - The divisor.
 * @param x - The vector to divide.
 * @param incx - Distance between the elements of x. Unless it is positive nothing happens, as in the reference.
 * @category Auxiliaries
 */
export function zdrscl(n: number, sa: number, x: ComplexArray | null, incx: number): void {
  checkedRscl(new VectorCall('zdrscl', COMPLEX, n), n, sa, x, incx);
}
