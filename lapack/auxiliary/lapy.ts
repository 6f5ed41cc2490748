import { Call } from '../../lib/precision/call';
import { stored } from '../../lib/precision/machine';
import { REAL } from '../../lib/precision/views';
import { hypot } from '../../lib/scalar';

/**
 * √(x² + y²), without needless overflow or underflow.
 *
 * @param x - The first term.
 * @param y - The second term.
 * @returns The length; NaN if a term is.
 * @category Auxiliaries
 */
export function dlapy2(x: number, y: number): number {
  const call = new Call('dlapy2', REAL);
  return stored(hypot(call.real('x', x), call.real('y', y)));
}

/**
 * √(x² + y² + z²), without needless overflow or underflow.
 *
 * @param x - The first term.
 * @param y - The second term.
 * @param z - The third term.
 * @returns The length; NaN if a term is.
 * @category Auxiliaries
 */
export function dlapy3(x: number, y: number, z: number): number {
  const call = new Call('dlapy3', REAL);
  return stored(hypot(hypot(call.real('x', x), call.real('y', y)), call.real('z', z)));
}
