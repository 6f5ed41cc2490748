import { ilaenvOverride } from '../tuning';
import { IS_DOUBLE } from './machine';
import { REAL, type Width } from './views';

/** The ISPEC values that `setIlaenv` can override. */
export const BLOCK_SIZE = 1;
export const MIN_BLOCK_SIZE = 2;
export const CROSSOVER = 3;
export const SMALL_QR_ORDER = 12;
export const DEFLATION_WINDOW = 13;
export const NIBBLE = 14;
export const SHIFT_COUNT = 15;
export const ACCUMULATION = 16;

/**
 * A tuning parameter: what the installed override says, made a non-negative integer, or else `preferred`. The caller
 * clamps it to what its algorithm can use.
 *
 * @param routine - The name without its precision letter, as the reference passes it to ILAENV: 'GEHRD'.
 * @param sizes - ILAENV's N1 to N4; missing ones are -1.
 */
export function tuned(
  ispec: number,
  width: Width,
  routine: string,
  preferred: number,
  sizes: readonly number[],
  opts = ' ',
): number {
  const override = ilaenvOverride();
  if (override === null) return preferred;
  const letter = (IS_DOUBLE ? 'DZ' : 'SC')[width === REAL ? 0 : 1];
  const [n1 = -1, n2 = -1, n3 = -1, n4 = -1] = sizes;
  const value = override(ispec, letter + routine, opts, n1, n2, n3, n4);
  return typeof value === 'number' && !Number.isNaN(value)
    ? Math.min(Math.max(Math.trunc(value), 0), 2 ** 30)
    : preferred;
}
