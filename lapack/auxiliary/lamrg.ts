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
  const [step1, step2] = [dtrd1 > 0 ? 1 : -1, dtrd2 > 0 ? 1 : -1];
  let first = step1 > 0 ? 0 : n1 - 1;
  let second = step2 > 0 ? n1 : n1 + n2 - 1;
  for (let k = 0, left1 = n1, left2 = n2; left1 + left2 > 0; k++) {
    if (left2 === 0 || (left1 > 0 && a[first] <= a[second])) {
      index[k] = first + 1;
      first += step1;
      left1--;
    } else {
      index[k] = second + 1;
      second += step2;
      left2--;
    }
  }
}
