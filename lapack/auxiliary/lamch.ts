import type { Call } from '../../lib/precision/call';
import { EPS, IS_DOUBLE, OVERFLOW, SAFE_MIN, ULP } from '../../lib/precision/machine';

const MACHINE: Readonly<Record<string, number>> = {
  E: EPS,
  P: ULP,
  S: SAFE_MIN,
  U: SAFE_MIN,
  O: OVERFLOW,
  B: 2,
  R: 1,
  N: IS_DOUBLE ? 53 : 24,
  M: IS_DOUBLE ? -1021 : -125,
  L: IS_DOUBLE ? 1024 : 128,
};

/**
 * A constant of the floating-point format.
 *
 * @param cmach - 'E' the unit roundoff; 'P' the spacing just above 1; 'S' and 'U' the smallest normal number; 'O' the
 *   largest finite one; 'B' the base; 'N' the digits of the significand; 'M' and 'L' the least and greatest exponent;
 *   'R' 1, since arithmetic rounds.
 * @returns The constant; 0 for any other letter.
 * @routines dlamch
 * @category Auxiliaries
 */
export function lamch(call: Call, cmach: string): number {
  return MACHINE[call.letter('cmach', cmach)] ?? 0;
}
