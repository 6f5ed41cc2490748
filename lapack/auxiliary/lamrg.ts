import type { Call } from '../../lib/precision/call';

/**
 * Finds the permutation that merges two sorted lists into one in increasing order. Of equal numbers, those of the first
 * list come first.
 *
 * @param n1 - Length of the first list.
 * @param n2 - Length of the second.
 * @param a - [in n1 + n2] The first list, and then the second.
 * @param dtrd1 - 1 if the first list increases, -1 if it decreases.
 * @param dtrd2 - The same for the second.
 * @param index - [out n1 + n2] Receives the places in `a`, from 1, of the numbers in increasing order.
 * @routines dlamrg
 * @category Auxiliaries
 */
export function lamrg(
  call: Call,
  n1: number,
  n2: number,
  a: Float64Array,
  dtrd1: number,
  dtrd2: number,
  index: Int32Array,
): void {
  call.sizes({ n1, n2, dtrd1, dtrd2 });
  if (n1 < 0 || n2 < 0) throw new RangeError(`${call.name}: n1 and n2 must be at least 0, but got ${n1} and ${n2}`);
  call.array('a', a, n1 + n2);
  call.integers('index', index, n1 + n2);
  const first = (k: number): number => (dtrd1 > 0 ? k : n1 - 1 - k);
  const second = (k: number): number => n1 + (dtrd2 > 0 ? k : n2 - 1 - k);
  for (let i = 0, j = 0; i + j < n1 + n2;) {
    const takesFirst = j === n2 || (i < n1 && a[first(i)] <= a[second(j)]);
    index[i + j] = 1 + (takesFirst ? first(i++) : second(j++));
  }
}
