import { scale } from '../../blas/core/level1';
import type { ArrayArgument, Call, FieldScalar } from '../../lib/precision/call';
import { EPS, SAFE_MAX, SAFE_MIN } from '../../lib/precision/machine';
import type { Vector } from '../../lib/precision/views';
import { div, imagPart, mul, realPart, type Scalar } from '../../lib/scalar';
import { rescaleVector } from './lascl';

/** x = x / a. Near either end of the range, a power of two is split off a, so that the rest has an accurate reciprocal. */
function divideVector(n: number, a: Scalar, x: Vector): void {
  const [re, im] = [Math.abs(realPart(a)), Math.abs(imagPart(a))];
  const size = Math.max(re, im);
  if (im === 0) rescaleVector(realPart(a), 1, n, x);
  else if (size === Infinity) scale(n, re === im ? NaN : 0, x);
  else if (size < SAFE_MIN / EPS) {
    scale(n, 1 / EPS ** 2, x);
    scale(n, div(1, mul(a, 1 / EPS ** 2)), x);
  } else if (size > SAFE_MAX * EPS) {
    scale(n, div(1, mul(a, EPS ** 2)), x);
    scale(n, EPS ** 2, x);
  } else scale(n, div(1, a), x);
}

/**
 * Divides a complex vector by a complex number, even one whose reciprocal would overflow or underflow.
 *
 * @param n - Number of elements.
 * @param a - The divisor.
 * @param x - [inout strided(n, incx)] The vector to divide.
 * @param incx - Distance between the elements of x. Unless it is positive nothing happens.
 * @routines zrscl
 * @category Auxiliaries
 */
export function complexRscl(call: Call, n: number, a: FieldScalar, x: ArrayArgument, incx: number): void {
  const divisor = call.scalar('a', a);
  call.sizes({ n, incx });
  if (n <= 0 || incx <= 0) return;
  const vector = call.vector('x', x, n, 'inout', call.width, incx);
  call.run(0, () => divideVector(n, divisor, vector));
}
