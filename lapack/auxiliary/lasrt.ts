import type { Call } from '../../lib/precision/call';

/**
 * Sorts real numbers. NaN counts as the largest.
 *
 * @param id - 'I' for increasing order, 'D' for decreasing.
 * @param n - How many there are.
 * @param d - [inout n] The numbers, sorted in place.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dlasrt
 * @category Auxiliaries
 */
export function lasrt(call: Call, id: string, n: number, d: Float64Array): number {
  const order = call.option(1, 'id', id, ['I', 'D']);
  call.integer(2, 'n', n, 0);
  if (!call.proceed()) return call.info;
  const sorted = call.array('d', d, n).subarray(0, n).sort();
  if (order === 'D') sorted.reverse();
  return call.finish();
}
