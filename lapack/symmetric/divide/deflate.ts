/** Finds what a rank-one change leaves as it is, which need not enter the secular equation. */
import type { Vector } from '../../../lib/precision/views';
import { hypot } from '../../../lib/scalar';

export interface Deflation {
  /** The poles of the secular equation, in increasing order. */
  readonly kept: number[];
  readonly deflated: number[];
}

/** The indices from `first` to before `end`, by increasing value; ties keep their order. */
export function ascendingOrder(first: number, end: number, values: Vector): number[] {
  const order: number[] = [];
  for (let j = first; j < end; j++) order.push(j);
  return order.sort((i, j) => values.get(i) - values.get(j));
}

/**
 * Deflates the poles whose weight in z is at most `negligible`, and those that are close to the next one.
 *
 * @param order - The poles' indices, by increasing value.
 * @param merge - Is offered the rotation (i, j) ← (c i + s j, c j − s i) that moves the weight of pole i to its
 *   neighbour j. If they are close enough, it applies that to the vectors and returns true.
 */
export function deflate(
  order: readonly number[],
  z: Vector,
  negligible: number,
  merge: (i: number, j: number, c: number, s: number) => boolean,
): Deflation {
  const kept: number[] = [];
  const deflated: number[] = [];
  for (const j of order) {
    if (Math.abs(z.get(j)) <= negligible) {
      deflated.push(j);
      continue;
    }
    if (kept.length > 0) {
      const i = kept[kept.length - 1];
      const length = hypot(z.get(i), z.get(j));
      if (merge(i, j, z.get(j) / length, -z.get(i) / length)) {
        z.set(i, 0);
        z.set(j, length);
        deflated.push(kept.pop()!);
      }
    }
    kept.push(j);
  }
  return { kept, deflated };
}
