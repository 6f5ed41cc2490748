import { sumOfSquares } from '../../blas/core/norms';
import type { ArrayArgument, Call } from '../../lib/precision/call';
import { IS_DOUBLE } from '../../lib/precision/machine';
import type { Vector } from '../../lib/precision/views';

/** Blue's thresholds, between which squares are safe, and the units in which sums outside them are kept. */
const TINY = IS_DOUBLE ? 2 ** -511 : 2 ** -63;
const HUGE = IS_DOUBLE ? 2 ** 486 : 2 ** 52;
const TINY_UNIT = IS_DOUBLE ? 2 ** -537 : 2 ** -75;
const HUGE_UNIT = IS_DOUBLE ? 2 ** 538 : 2 ** 76;

/** The largest term picks the unit of the sum; what underflows in that unit is below the rounding error. */
function unitFor(n: number, x: Vector, largest: number): number {
  for (let i = 0; i < n; i++) {
    for (let p = x.at(i), end = p + x.width; p < end; p++) largest = Math.max(largest, Math.abs(x.data[p]));
  }
  return largest > HUGE ? HUGE_UNIT : largest > 0 && largest < TINY ? TINY_UNIT : 1;
}

/** Adds the squares of x to scale[0]² sum[0]. */
function addSquares(n: number, x: Vector, scale: Float64Array, sum: Float64Array): void {
  const before = Math.abs(scale[0]) * Math.sqrt(sum[0]);
  const plain = sumOfSquares(n, x, 1);
  // The plain sum mostly shows that the largest term lies between the thresholds.
  const unit = before <= HUGE && plain < HUGE * HUGE && plain > 4 * n * TINY * TINY ? 1 : unitFor(n, x, before);
  const ratio = scale[0] / unit;
  sum[0] = ratio * (ratio * sum[0]) + (unit === 1 ? plain : sumOfSquares(n, x, 1 / unit));
  scale[0] = unit;
}

/**
 * Adds the squared {elements of a real|moduli of a complex} vector to the sum scale² · sumsq, without overflow or
 * needless underflow.
 *
 * @param n - Number of elements.
 * @param x - [in strided(n, incx)] The vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param scale - [inout] Element 0 holds the scale, and receives a new one: 1 unless the terms are huge or tiny.
 * @param sumsq - [inout] Element 0 holds the scaled sum, and receives the new one.
 * @routines dlassq zlassq
 * @category Auxiliaries
 */
export function lassq(
  call: Call,
  n: number,
  x: ArrayArgument,
  incx: number,
  scale: Float64Array,
  sumsq: Float64Array,
): void {
  call.sizes({ n, incx });
  const X = call.vector('x', x, n, 'in', call.width, incx);
  call.array('scale', scale, 1);
  call.array('sumsq', sumsq, 1);
  if (Number.isNaN(scale[0]) || Number.isNaN(sumsq[0])) return;
  if (scale[0] === 0 || sumsq[0] === 0) [scale[0], sumsq[0]] = [1, 0];
  if (n > 0) addSquares(n, X, scale, sumsq);
}
