/** The choice between methods that are each right for most problems, by how well they solve the caller's own. */

/** An answer with its relative residual, measured in the caller's coordinates. */
export interface Attempt<T> {
  answer: T;
  error: number;
}

/** Tries the methods in turn until one's error is `good`, and keeps the best. Null if none finds an answer. */
export function bestAttempt<T>(good: number, methods: (() => Attempt<T> | null)[]): Attempt<T> | null {
  let best: Attempt<T> | null = null;
  for (const method of methods) {
    const attempt = method();
    if (attempt && (!best || attempt.error < best.error)) best = attempt;
    if (best && best.error <= good) break;
  }
  return best;
}
