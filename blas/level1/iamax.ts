import type { ArrayArgument, ComplexArray } from '../../lib/precision/call';
import { COMPLEX, REAL } from '../../lib/precision/views';
import { argMaxAbs } from '../core/norms';
import { VectorCall } from './vector-call';
import { argMaxAbsLoop } from '../core/loops';
import { isDirect } from '../direct';

function checkedIamax(call: VectorCall, n: number, x: ArrayArgument, incx: number): number {
  const X = call.strided('x', x, incx, 'in', incx > 0);
  return n > 0 && incx > 0 ? 1 + call.compute(() => argMaxAbs(n, X)) : 0;
}

/**
 * Finds the first element of largest absolute value in a real vector.
 *
 * @param n - Number of elements.
 * @param x - [in strided(n, incx)] The vector.
 * @param incx - Distance between the elements of x. Unless it is positive the result is 0, as in the reference.
 * @returns [integer] Its 1-based index; 0 if n is not positive.
 * @category BLAS level 1
 */
export function idamax(n: number, x: Float64Array | null, incx: number): number {
  if (isDirect(n, x, incx, REAL)) return 1 + argMaxAbsLoop(n, REAL, x, 0, incx);
  return checkedIamax(new VectorCall('idamax', REAL, n), n, x, incx);
}

/**
 * Finds the first element of largest |re| + |im| in a complex vector.
 *
 * @param n - Number of elements.
 * @param x - [in strided(n, incx)] The vector.
 * @param incx - Distance between the elements of x. Unless it is positive the result is 0, as in the reference.
 * @returns [integer] Its 1-based index; 0 if n is not positive.
 * @category BLAS level 1
 */
export function izamax(n: number, x: ComplexArray | null, incx: number): number {
  if (isDirect(n, x, incx, COMPLEX)) return 1 + argMaxAbsLoop(n, COMPLEX, x, 0, 2 * incx);
  return checkedIamax(new VectorCall('izamax', COMPLEX, n), n, x, incx);
}
