import { BlasCall, type ComplexArray } from '../../lib/precision/call';
import { stored } from '../../lib/precision/machine';
import { COMPLEX, REAL } from '../../lib/precision/views';
import type { ComplexInput } from '../../lib/scalar';
import { complexGivens, realGivens } from '../core/givens';

/**
 * Finds the plane rotation [c s; −s c] that takes the real pair (a, b) to (r, 0), where r has the sign of the larger.
 *
 * @param a - [inout] Element 0 holds a, and receives r.
 * @param b - [inout] Element 0 holds b, and receives Stewart's code for the rotation: s if |a| > |b|, otherwise 1 / c,
 *   or 1 if c is 0.
 * @param c - [out] Element 0 receives the cosine.
 * @param s - [out] Element 0 receives the sine.
 * @category BLAS level 1
 */
export function drotg(a: Float64Array, b: Float64Array, c: Float64Array, s: Float64Array): void {
  const call = new BlasCall('drotg', REAL);
  const [f, g] = [call.array('a', a, 1)[0], call.array('b', b, 1)[0]];
  call.array('c', c, 1);
  call.array('s', s, 1);
  const firstLeads = Math.abs(f) > Math.abs(g) || g === 0;
  const rotation = firstLeads ? realGivens(f, g) : realGivens(g, f);
  const [cosine, sine] = firstLeads ? [rotation.c, rotation.s] : [stored(rotation.s), rotation.c];
  a[0] = rotation.r;
  b[0] = firstLeads ? sine : cosine === 0 ? 1 : 1 / cosine;
  c[0] = f === 0 && !firstLeads ? 0 : cosine;
  s[0] = sine;
}

/**
 * Finds the plane rotation [c s; −conj(s) c] that takes the complex pair (a, b) to (r, 0), where r has the phase of a.
 *
 * @param a - [inout] Element 0 holds a, and receives r.
 * @param b - The element to annihilate.
 * @param c - [out] Element 0 receives the cosine, which is real and never negative.
 * @param s - [out] Element 0 receives the sine.
 * @category BLAS level 1
 */
export function zrotg(a: ComplexArray, b: ComplexInput, c: Float64Array, s: ComplexArray): void {
  const call = new BlasCall('zrotg', COMPLEX);
  const first = call.vector('a', a, 1, 'inout');
  const rotation = complexGivens(first.value(0), call.complex('b', b));
  call.array('c', c, 1);
  call.vector('s', s, 1, 'out').setValue(0, rotation.s);
  first.setValue(0, rotation.r);
  c[0] = rotation.c;
}
