import { Call } from '../../lib/precision/call';
import { stored } from '../../lib/precision/machine';
import { REAL } from '../../lib/precision/views';

/**
 * The sum of two numbers, rounded to the working precision. Fortran calls it to keep a sum out of a wider register.
 *
 * @param a - The first term.
 * @param b - The second term.
 * @returns a + b.
 * @category Auxiliaries
 */
export function dlamc3(a: number, b: number): number {
  const call = new Call('dlamc3', REAL);
  return stored(call.real('a', a) + call.real('b', b));
}
