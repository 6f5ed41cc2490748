import type { Call } from '../../lib/precision/call';
import { stored } from '../../lib/precision/machine';
import { type ComplexInput, complexQuotient } from '../../lib/scalar';

/**
 * Divides complex numbers given in parts, p + iq = (a + ib) / (c + id), without needless overflow or underflow.
 *
 * @param a - [real] Real part of the dividend.
 * @param b - [real] Imaginary part of the dividend.
 * @param c - [real] Real part of the divisor.
 * @param d - [real] Imaginary part of the divisor.
 * @param p - [out] Element 0 receives the real part of the quotient.
 * @param q - [out] Element 0 receives its imaginary part.
 * @routines dladiv
 * @category Auxiliaries
 */
export function realLadiv(
  call: Call,
  a: number,
  b: number,
  c: number,
  d: number,
  p: Float64Array,
  q: Float64Array,
): void {
  const { re, im } = complexQuotient(call.real('a', a), call.real('b', b), call.real('c', c), call.real('d', d));
  call.array('p', p, 1);
  call.array('q', q, 1);
  p[0] = re;
  q[0] = im;
}

/**
 * Divides complex numbers without needless overflow or underflow.
 *
 * @param x - The dividend.
 * @param y - The divisor.
 * @returns x / y.
 * @routines zladiv
 * @category Auxiliaries
 */
export function complexLadiv(call: Call, x: ComplexInput, y: ComplexInput): [re: number, im: number] {
  const [top, bottom] = [call.complex('x', x), call.complex('y', y)];
  const { re, im } = complexQuotient(top.re, top.im, bottom.re, bottom.im);
  return [stored(re), stored(im)];
}
