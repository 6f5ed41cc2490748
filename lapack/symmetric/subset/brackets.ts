/** Intervals around eigenvalues, and their bisection, for any way of counting the eigenvalues up to a point. */
import { type Doubles, doubles } from '../../../lib/doubles';

/** The interval (low, high], which holds the eigenvalues with the 0-based ranks from `below` to before `through`. */
export interface Bracket {
  low: number;
  high: number;
  below: number;
  through: number;
}

/** Points that one pass counts at: their chains of divisions overlap in the processor. */
export const BATCH = 4;

/** Overwrites each of the `BATCH` points with the number of eigenvalues up to it. */
export type Counter = (points: Doubles) => void;

export const middle = ({ low, high }: Bracket): number => (low + high) / 2;

export const magnitude = ({ low, high }: Bracket): number => Math.max(-low, high);

/** The bracket that should hold the eigenvalue of that rank, if it is within `error` of `value`. */
export function bracketAround(rank: number, value: number, error: number): Bracket {
  return { low: value - error, high: value + error, below: rank, through: rank + 1 };
}

/** Widens each bracket, none of which is empty, until it does hold its eigenvalues. */
export function confirm(counter: Counter, brackets: readonly Bracket[]): void {
  const points = doubles(BATCH);
  const open = [...brackets];
  while (open.length > 0) {
    const batch = open.splice(-BATCH / 2);
    for (let i = 0; i < batch.length; i++) {
      points[2 * i] = batch[i].low;
      points[2 * i + 1] = batch[i].high;
    }
    counter(points);
    for (let i = 0; i < batch.length; i++) {
      const bracket = batch[i];
      const step = 4 * (bracket.high - bracket.low);
      const isTooHigh = points[2 * i] > bracket.below;
      const isTooLow = points[2 * i + 1] < bracket.through;
      if (isTooHigh) bracket.low -= step;
      if (isTooLow) bracket.high += step;
      if ((isTooHigh || isTooLow) && step > 0 && step < Infinity) open.push(bracket);
    }
  }
}

/**
 * Halves each bracket in place until it is narrow. Where both halves are wanted, the upper one becomes a new bracket.
 * Returns them all, in any order.
 *
 * @param wants - Whether a half with these ranks is of interest. If the lower one is not, the upper one is kept.
 */
export function bisect(
  counter: Counter,
  brackets: readonly Bracket[],
  isNarrow: (bracket: Bracket) => boolean,
  wants = (below: number, through: number): boolean => below < through,
): Bracket[] {
  const points = doubles(BATCH);
  const all = [...brackets];
  const active: Bracket[] = [];
  for (let next = 0; ;) {
    for (; next < all.length && active.length < BATCH; next++) if (!isNarrow(all[next])) active.push(all[next]);
    if (active.length === 0) return all;
    for (let i = 0; i < BATCH; i++) points[i] = middle(active[Math.min(i, active.length - 1)]);
    counter(points);
    for (let i = active.length - 1; i >= 0; i--) {
      const bracket = active[i];
      const { high, below, through } = bracket;
      const cut = middle(bracket);
      const count = Math.min(Math.max(points[i] | 0, below), through);
      if (wants(below, count)) {
        if (wants(count, through)) all.push({ low: cut, high, below: count, through });
        bracket.high = cut;
        bracket.through = count;
      } else {
        bracket.low = cut;
        bracket.below = count;
      }
      if (isNarrow(bracket)) active.splice(i, 1);
    }
  }
}
