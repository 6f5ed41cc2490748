import type { ArrayArgument, ComplexArray } from '../../lib/precision/call';
import { COMPLEX, REAL } from '../../lib/precision/views';
import { type ComplexInput, inputIm, inputRe, isComplexInput, isOne, type Scalar } from '../../lib/scalar';
import { scale } from '../core/level1';
import { VectorCall } from './vector-call';
import { complexScaleLoop, scaleLoop } from '../core/loops';
import { isDirect } from '../direct';
import { stored } from '../../lib/precision/machine';

function checkedScal(call: VectorCall, n: number, alpha: Scalar, x: ArrayArgument, incx: number): void {
  const X = call.strided('x', x, incx, 'inout', incx > 0);
  // A complex product with 1 would spread Inf into NaN.
  if (incx > 0 && !isOne(alpha)) call.compute(() => scale(n, alpha, X));
}

/**
 * Scales a real vector: x = alpha x.
 *
 * @param n - Number of elements.
 * @param alpha - [real] The factor. 0 does not clear NaN or Inf.
 * @param x - [inout strided(n, incx)] The vector to scale.
 * @param incx - Distance between the elements of x. Unless it is positive nothing happens, as in the reference.
 * @category BLAS level 1
 */
export function dscal(n: number, alpha: number, x: Float64Array | null, incx: number): void {
  if (typeof alpha === 'number' && isDirect(n, x, incx, REAL)) return scaleLoop(n, REAL, stored(alpha), x, 0, incx);
  const call = new VectorCall('dscal', REAL, n);
  checkedScal(call, n, call.real('alpha', alpha), x, incx);
}

/**
 * Scales a complex vector by a complex factor: x = alpha x.
 *
 * @param n - Number of elements.
 * @param alpha - The factor. 0 does not clear NaN or Inf.
 * @param x - [inout strided(n, incx)] The vector to scale.
 * @param incx - Distance between the elements of x. Unless it is positive nothing happens, as in the reference.
 * @category BLAS level 1
 */
export function zscal(n: number, alpha: ComplexInput, x: ComplexArray | null, incx: number): void {
  if (isComplexInput(alpha) && isDirect(n, x, incx, COMPLEX)) {
    const re = stored(inputRe(alpha));
    const im = stored(inputIm(alpha));
    if (re !== 1 || im !== 0) return complexScaleLoop(n, re, im, x, 0, 2 * incx);
  }
  const call = new VectorCall('zscal', COMPLEX, n);
  checkedScal(call, n, call.complex('alpha', alpha), x, incx);
}

/**
 * Scales a complex vector by a real factor: x = alpha x.
 *
 * @param n - Number of elements.
 * @param alpha - [real] The factor. 0 does not clear NaN or Inf.
 * @param x - [inout strided(n, incx)] The vector to scale.
 * @param incx - Distance between the elements of x. Unless it is positive nothing happens, as in the reference.
 * @category BLAS level 1
 */
export function zdscal(n: number, alpha: number, x: ComplexArray | null, incx: number): void {
  if (typeof alpha === 'number' && isDirect(n, x, incx, COMPLEX)) {
    return scaleLoop(n, COMPLEX, stored(alpha), x, 0, 2 * incx);
  }
  const call = new VectorCall('zdscal', COMPLEX, n);
  checkedScal(call, n, call.real('alpha', alpha), x, incx);
}
