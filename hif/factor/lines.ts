import { integer, type double, type int } from '../../sparse/storage';

const LARGEST_GUESS: double = 134217728; // 2²⁷

/** The rows of a level's matrix Â, or its columns. Â itself is never formed: lines are scaled as they are read. */
export interface Lines {
  /** Line k of Â is line `order[k]` of the level's input. */
  order: Int32Array;
  /** The scale factor of each line of the input. */
  scale: Float64Array;
  /** The fill budget of each line of the input, which it keeps through all levels. */
  budget: Int32Array;
}

export function linesOf(order: Int32Array, scale: Float64Array, budget: Int32Array): Lines {
  return { order, scale, budget };
}

/** How many entries line `k` of Â may keep under the fill factor `alpha`. */
export function quotaOf(lines: Lines, k: int, alpha: double): int {
  return integer(Math.min(Math.ceil(alpha * lines.budget[lines.order[k]]), lines.order.length));
}

/** How many entries the first `count` lines of Â may keep together. */
export function totalQuota(lines: Lines, count: int, alpha: double): double {
  let total: double = 0;
  for (let k = 0; k < count; k++) total += quotaOf(lines, k, alpha);
  return total;
}

/** The entries to start a growing array with, given an estimate and a bound on what it will hold. */
export function guessCapacity(estimate: double, bound: double): int {
  return integer(Math.ceil(Math.min(Math.min(estimate, bound), LARGEST_GUESS)));
}
