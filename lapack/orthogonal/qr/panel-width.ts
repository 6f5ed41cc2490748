import { BLOCK_SIZE, tuned } from '../../../lib/precision/tuned';
import { REAL, type Width } from '../../../lib/precision/views';

/**
 * How many reflectors of the given order to apply at once.
 *
 * @param routine - The real routine's name for ILAENV, such as 'ORGQR'.
 */
export function panelWidth(routine: string, width: Width, order: number, sizes: number[], opts?: string): number {
  const preferred = order < 32 ? 1 : order < 128 ? 8 : order < 512 ? 32 : 64;
  const name = width === REAL ? routine : routine.replace('OR', 'UN');
  return Math.max(1, Math.min(tuned(BLOCK_SIZE, width, name, preferred, sizes, opts), 256));
}

/** Splits k reflectors into panels, in the order in which they are to be applied. */
export function panels(k: number, width: number, ascending = true): [first: number, count: number][] {
  const list: [number, number][] = [];
  for (let j = 0; j < k; j += width) list.push([j, Math.min(width, k - j)]);
  return ascending ? list : list.reverse();
}
