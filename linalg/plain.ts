import { describe, typedArrayName } from '../lib/arguments';
import { BOOLEAN, checkOptions } from './options';
import type { Switched } from './results';

type Method = (...args: never[]) => unknown;

/** A result without its functions, and with arrays in the place of typed arrays unless `Typed`. */
export type Plain<T, Typed = false> = T extends Float64Array | Float32Array | Int32Array
  ? Typed extends true
    ? T
    : number[]
  : T extends readonly (infer Item)[]
    ? Plain<Item, Typed>[]
    : T extends object
      ? { [Key in keyof T as T[Key] extends Method ? never : Key]: Plain<T[Key], Typed> }
      : T;

function dataOf(value: unknown, typed: boolean): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (typedArrayName(value)) return typed ? value : Array.from(value as Float64Array);
  if (Array.isArray(value)) return value.map((item) => dataOf(item, typed));
  const data: Record<string, unknown> = {};
  // The eigenvectors of a result are not enumerable.
  for (const name of Object.getOwnPropertyNames(value)) {
    const member = (value as Record<string, unknown>)[name];
    if (typeof member !== 'function') data[name] = dataOf(member, typed);
  }
  return data;
}

/**
 * The data of any result, eigenvectors included, without its functions: fit for `JSON.stringify` and `postMessage`.
 *
 * @param options - `typed: true` keeps the result's own typed arrays, which a worker can transfer but JSON cannot hold
 * @example
 * postMessage(toPlain(eig(a), { typed: true })); // { values, vectors: [{ re, im }], ... }
 */
export function toPlain<T extends object, const O extends { typed?: boolean } = object>(
  result: T,
  options?: O,
): Plain<T, Switched<O, 'typed', true, false>>;
export function toPlain(result: object, options: { typed?: boolean } = {}, ...surplus: unknown[]): unknown {
  checkOptions('toPlain', options, { typed: BOOLEAN }, surplus);
  if (typeof result === 'object' && result !== null) return dataOf(result, Boolean(options.typed));
  throw new TypeError(`toPlain: expected the result of a function, but got ${describe(result)}`);
}
