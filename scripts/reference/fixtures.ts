// Seeded cases whose reference results are recorded, and the comparison with those records.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Library } from './native';
import type { Precision } from './signatures';

export const FIXTURES = join(__dirname, '../../test/fixtures');
export const PRECISIONS: Precision[] = ['d', 'z', 's', 'c'];

export type Output = number | boolean | ArrayLike<number | boolean>;
/** Returns nothing in a precision to which it does not apply. */
export type Case = (lib: Library, precision: Precision) => Record<string, Output> | undefined;
/** JSON has no NaN or Infinity, so these are strings. */
export type Recorded = (number | string)[];

const isDouble = (precision: Precision): boolean => precision === 'd' || precision === 'z';
const entries = (output: Output): number[] => Array.from(typeof output === 'object' ? output : [output], Number);

export const caseFiles = (): string[] =>
  readdirSync(join(FIXTURES, 'cases'))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.slice(0, -3));

/** The cases of a file: each exported function, and each entry of an exported object. */
export function casesOf(module: Record<string, Case | Record<string, Case>>): [string, Case][] {
  return Object.entries(module).flatMap(([name, value]): [string, Case][] =>
    typeof value === 'function' ? [[name, value]] : Object.entries(value),
  );
}

/** Keeps three digits more than the comparison looks at. */
export function record(output: Output, precision: Precision): Recorded {
  return entries(output).map((value) => {
    if (!Number.isFinite(value)) return String(value);
    const rounded = Number(value.toPrecision(isDouble(precision) ? 13 : 7));
    return Number.isSafeInteger(value) || !Number.isFinite(rounded) ? value : rounded;
  });
}

/**
 * Describes the first entry of `actual` that disagrees with `expected`, if there is one. Integer arrays, NaN and
 * Infinity must match exactly, the rest to 1e-9 of the largest entry in double precision and 2e-3 in single.
 */
export function disagreement(actual: Output, expected: Output | Recorded, precision: Precision): string | undefined {
  const [got, want] = [entries(actual), entries(expected as Output)];
  if (got.length !== want.length) return `has ${got.length} entries, the reference ${want.length}`;
  const largest = want.reduce((max, value) => (Number.isFinite(value) ? Math.max(max, Math.abs(value)) : max), 0);
  const isInteger = /^(Int|Uint)/.test(actual.constructor.name);
  const tolerance = isInteger ? 0 : (isDouble(precision) ? 1e-9 : 2e-3) * largest;
  const i = got.findIndex((value, k) => !Object.is(value, want[k]) && !(Math.abs(value - want[k]) <= tolerance));
  return i < 0 ? undefined : `entry ${i} is ${got[i]}, the reference has ${want[i]}`;
}
