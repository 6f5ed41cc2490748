import { Call } from '../../lib/precision/call';
import { REAL } from '../../lib/precision/views';

/**
 * Narrows the underflow and overflow thresholds on machines with a lopsided exponent range. IEEE arithmetic is not one
 * of them, so both stay as they are; the routine exists for ported code.
 *
 * @param small - Element 0 is the underflow threshold.
 * @param large - Element 0 is the overflow threshold.
 * @category Auxiliaries
 */
export function dlabad(small: Float64Array, large: Float64Array): void {
  const call = new Call('dlabad', REAL);
  call.array('small', small, 1);
  call.array('large', large, 1);
}
