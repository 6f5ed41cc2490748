/** The choice between methods that are each right for most problems, by how well they solve the caller's own. */
import type { LapackError } from '../dense/errors';
import type { Field } from '../dense/field';

/** An answer with its relative residual, measured in the caller's coordinates. */
export interface Attempt<T> {
  answer: T;
  error: number;
}

export function better<T>(first: Attempt<T> | null, second: Attempt<T>): Attempt<T> {
  return !first || Number.isNaN(first.error) || second.error < first.error ? second : first;
}

/** Tries the methods in turn until one's error is `good`, and keeps the best. Null if none finds an answer. */
export function bestAttempt<T>(good: number, methods: (() => Attempt<T> | null)[]): Attempt<T> | null {
  let best: Attempt<T> | null = null;
  for (const method of methods) {
    const attempt = method();
    if (attempt) best = better(best, attempt);
    if (best && best.error <= good) break;
  }
  return best;
}

/** The error for an attempt that is the best, but not good enough. */
export function inaccurate(field: Field, { error }: Attempt<unknown>): LapackError {
  return field.noAnswer(`no accurate answer was found: the relative residual stays at ${error.toPrecision(2)}`);
}
