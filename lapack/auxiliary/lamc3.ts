import type { Call } from '../../lib/precision/call';
import { stored } from '../../lib/precision/machine';

/**
 * The sum of two numbers, rounded to the working precision. Fortran calls it to keep a sum out of a wider register.
 *
 * @param a - [real] The first term.
 * @param b - [real] The second term.
 * @returns a + b.
 * @routines dlamc3
 * @category Auxiliaries
 */
export function lamc3(call: Call, a: number, b: number): number {
  return stored(call.real('a', a) + call.real('b', b));
}
