/** What Fortran programs ask of their machine and compiler. */
import { lsame } from '../../lib/arguments';
import type { Call } from '../../lib/precision/call';

/**
 * Tells whether a number is NaN.
 *
 * @param din - [real] The number.
 * @returns True for NaN alone.
 * @routines disnan
 * @category Auxiliaries
 */
export function isnan(call: Call, din: number): boolean {
  return Number.isNaN(call.real('din', din));
}

/**
 * Reads a clock for timing: the processor time that this process has spent outside the system, or in a browser the time
 * that has passed.
 *
 * @returns Seconds since a fixed moment.
 * @category Auxiliaries
 */
export function dsecnd(): number {
  // Some hosts imitate `process`, with a count that stays 0.
  return (globalThis.process?.cpuUsage?.().user || 1e3 * performance.now()) / 1e6;
}

/**
 * Tests whether infinities, and NaN, arise and spread as IEEE 754 says. In JavaScript they do.
 *
 * @param ispec - 0 to test infinities, 1 to test NaN too.
 * @param zero - [single] 0.
 * @param one - [single] 1.
 * @returns [integer] 1 if they do, else 0.
 * @routines ieeeck
 * @alone
 * @category Auxiliaries
 */
export function checkArithmetic(call: Call, ispec: number, zero: number, one: number): number {
  call.sizes({ ispec });
  const infinity = call.real('one', one) / call.real('zero', zero);
  const hasInfinity = infinity > one && -one / zero < zero && one / (one - infinity) === zero;
  const hasNaN = [infinity - infinity, infinity / infinity, infinity * zero].every(Number.isNaN);
  return hasInfinity && (ispec === 0 || hasNaN) ? 1 : 0;
}

/**
 * Tells whether two strings start with the same n characters, whatever the case of their letters.
 *
 * @param n - Number of characters.
 * @param ca - The first string.
 * @param cb - The second string.
 * @returns Whether they do; false if either is shorter than n.
 * @routines lsamen
 * @alone
 * @category Auxiliaries
 */
export function startAlike(call: Call, n: number, ca: string, cb: string): boolean {
  call.sizes({ n });
  call.letter('ca', ca);
  call.letter('cb', cb);
  if (ca.length < n || cb.length < n) return false;
  for (let i = 0; i < n; i++) if (!lsame(ca[i], cb[i])) return false;
  return true;
}
