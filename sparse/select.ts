import type { double, int } from './storage';

function medianOfThree(a: double, b: double, c: double): double {
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
}

/**
 * Quickselect: rearranges the first `count` of `sizes`, and `items` along with them, so that the `quota` largest come
 * first. Returns how many that leaves. No size may be NaN.
 */
export function keepLargest(items: Int32Array, sizes: Float64Array, count: int, quota: int): int {
  if (count <= quota) return count;
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const split = medianOfThree(sizes[low], sizes[(low + high) >> 1], sizes[high]);
    let left = low;
    let right = high;
    while (left <= right) {
      while (sizes[left] > split) left++;
      while (sizes[right] < split) right--;
      if (left > right) break;
      const size = sizes[left];
      const item = items[left];
      sizes[left] = sizes[right];
      items[left++] = items[right];
      sizes[right] = size;
      items[right--] = item;
    }
    if (quota <= right) high = right;
    else if (quota > left) low = left;
    else break;
  }
  return quota;
}
