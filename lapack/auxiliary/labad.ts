import type { Call } from '../../lib/precision/call';

/**
 * Narrows the underflow and overflow thresholds on machines with a lopsided exponent range. IEEE arithmetic is not one
 * of them, so both stay as they are; the routine exists for ported code.
 *
 * @param small - [inout] Element 0 is the underflow threshold.
 * @param large - [inout] Element 0 is the overflow threshold.
 * @routines dlabad
 * @category Auxiliaries
 */
export function labad(call: Call, small: Float64Array, large: Float64Array): void {
  call.array('small', small, 1);
  call.array('large', large, 1);
}
