import { describe } from '../lib/arguments';

/** What an option may be: one of the listed values, or anything that its user goes on to check. */
type Allowed = readonly unknown[] | 'checked later';

export const BOOLEAN = [true, false] as const;

/** Refuses unknown options and values, since a misspelt one would otherwise be ignored in silence. */
export function checkOptions(who: string, options: unknown, known: Record<string, Allowed>): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(`${who}: options must be an object, but got ${describe(options)}`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(known, name)) {
      throw new TypeError(`${who}: unknown option ${describe(name)}; expected ${Object.keys(known).join(', ')}`);
    }
    const allowed = known[name];
    if (value === undefined || allowed === 'checked later' || allowed.includes(value)) continue;
    throw new TypeError(`${who}: ${name} must be ${allowed.map(describe).join(' or ')}, but got ${describe(value)}`);
  }
}

/** Demands a position on the diagonal of a matrix of order `n`. */
export function checkPosition(subject: string, position: number, n: number): void {
  if (Number.isInteger(position) && position >= 0 && position < n) return;
  throw new RangeError(`${subject} must be an integer from 0 to ${n - 1}, but got ${describe(position)}`);
}
