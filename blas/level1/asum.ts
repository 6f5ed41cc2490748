import { type ArrayArgument, BlasCall, type ComplexArray } from '../../lib/precision/call';
import { stored } from '../../lib/precision/machine';
import { COMPLEX, REAL } from '../../lib/precision/views';
import { abs1, type ComplexInput } from '../../lib/scalar';
import { sumAbs } from '../core/norms';
import { VectorCall } from './vector-call';
import { sumAbsLoop } from '../core/loops';
import { isDirect } from '../direct';

function checkedAsum(call: VectorCall, n: number, x: ArrayArgument, incx: number): number {
  const X = call.strided('x', x, incx, 'in', incx > 0);
  return incx > 0 ? stored(call.compute(() => sumAbs(n, X))) : 0;
}

/**
 * The sum of the absolute values of a real vector.
 *
 * @param n - Number of elements.
 * @param x - [in strided(n, incx)] The vector.
 * @param incx - Distance between the elements of x. Unless it is positive the result is 0, as in the reference.
 * @returns The sum; 0 if n is not positive.
 * @category BLAS level 1
 */
export function dasum(n: number, x: Float64Array | null, incx: number): number {
  if (isDirect(n, x, incx, REAL)) return stored(sumAbsLoop(n, REAL, x, 0, incx));
  return checkedAsum(new VectorCall('dasum', REAL, n), n, x, incx);
}

/**
 * The sum of |re| + |im| over a complex vector.
 *
 * @param n - Number of elements.
 * @param x - [in strided(n, incx)] The vector.
 * @param incx - Distance between the elements of x. Unless it is positive the result is 0, as in the reference.
 * @returns The sum; 0 if n is not positive.
 * @category BLAS level 1
 */
export function dzasum(n: number, x: ComplexArray | null, incx: number): number {
  if (isDirect(n, x, incx, COMPLEX)) return stored(sumAbsLoop(n, COMPLEX, x, 0, 2 * incx));
  return checkedAsum(new VectorCall('dzasum', COMPLEX, n), n, x, incx);
}

/**
 * The size of a complex number by which the BLAS compare.
 *
 * @param z - The number.
 * @returns |re| + |im|.
 * @category BLAS level 1
 */
export function dcabs1(z: ComplexInput): number {
  return stored(abs1(new BlasCall('dcabs1', COMPLEX).complex('z', z)));
}
