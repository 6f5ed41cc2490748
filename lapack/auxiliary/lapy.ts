import type { Call } from '../../lib/precision/call';
import { stored } from '../../lib/precision/machine';
import { hypot } from '../../lib/scalar';

/**
 * √(x² + y²), without needless overflow or underflow.
 *
 * @param x - [real] The first term.
 * @param y - [real] The second term.
 * @returns The length; NaN if a term is.
 * @routines dlapy2
 * @category Auxiliaries
 */
export function lapy2(call: Call, x: number, y: number): number {
  return stored(hypot(call.real('x', x), call.real('y', y)));
}

/**
 * √(x² + y² + z²), without needless overflow or underflow.
 *
 * @param x - [real] The first term.
 * @param y - [real] The second term.
 * @param z - [real] The third term.
 * @returns The length; NaN if a term is.
 * @routines dlapy3
 * @category Auxiliaries
 */
export function lapy3(call: Call, x: number, y: number, z: number): number {
  return stored(hypot(hypot(call.real('x', x), call.real('y', y)), call.real('z', z)));
}
