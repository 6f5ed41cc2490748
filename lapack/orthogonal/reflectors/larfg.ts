import { scale } from '../../../blas/core/level1';
import { norm2 } from '../../../blas/core/norms';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { EPS, SAFE_MAX, SAFE_MIN } from '../../../lib/precision/machine';
import { type Vector } from '../../../lib/precision/views';
import { abs, copySign, div, hypot, imagPart, mul, realPart, type Scalar, sub } from '../../../lib/scalar';

/** Near either end of the range, 1 / (α − β) would overflow or lose digits: a vector of this length is scaled first. */
export function reflectorScaling(length: number): number {
  return length < SAFE_MIN / EPS ? EPS / SAFE_MIN : length > SAFE_MAX / 4 ? EPS : 1;
}

/**
 * Finds the reflector H = I − τ v vᴴ, v = (1, tail), for which Hᴴ (α, x) = (β, 0) with β real, and returns τ.
 * β overwrites α, which is element 0 of `head`; the tail overwrites the n − 1 elements of x.
 */
export function makeReflector(n: number, head: Vector, x: Vector = head.from(1)): Scalar {
  if (n <= 0) return 0;
  let alpha = head.value(0);
  const tailNorm = norm2(n - 1, x);
  if (tailNorm === 0 && imagPart(alpha) === 0) return 0;

  let length = hypot(abs(alpha), tailNorm);
  const scaling = reflectorScaling(length);
  if (scaling !== 1) {
    scale(n - 1, scaling, x);
    alpha = mul(alpha, scaling);
    length = hypot(abs(alpha), norm2(n - 1, x));
  }
  const beta = -copySign(length, realPart(alpha));
  scale(n - 1, div(1, sub(alpha, beta)), x);
  head.setValue(0, beta / scaling);
  return div(sub(beta, alpha), beta);
}

/**
 * Generates the elementary reflector H = I − τ v v{ᵀ|ᴴ}, with v(1) = 1,
 * {that maps (α, x) to (β, 0)|for which Hᴴ maps (α, x) to (β, 0) with β real}.
 *
 * @param n - Order of H.
 * @param alpha - [inout] In element 0: α on entry, β on exit.
 * @param x - [inout strided(n - 1, incx)] The n − 1 elements to annihilate; on exit, v(2:n).
 * @param incx - Stride of `x`.
 * @param tau - [out] Receives τ in element 0: 0 if x is zero {already, else between 1 and 2|and α real already}.
 * @routines dlarfg zlarfg
 * @category Householder transformations
 */
export function larfg(call: Call, n: number, alpha: FieldArray, x: ArrayArgument, incx: number, tau: FieldArray): void {
  call.sizes({ n, incx });
  const head = call.vector('alpha', alpha, Math.min(n, 1), 'inout');
  const tail = call.vector('x', x, n - 1, 'inout', call.width, incx);
  const factor = call.vector('tau', tau, 1, 'out');
  call.run(0, () => factor.setValue(0, makeReflector(n, head, tail)));
}
