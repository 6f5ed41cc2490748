import { isMatrixLike } from '../io/source';
import { describe } from '../lib/arguments';

/** What an option may be: one of the listed values, or anything that its user goes on to check. */
type Allowed = readonly unknown[] | 'checked later';

/** The option of the functions whose results can be large. */
export interface TypedOption {
  /** Return each matrix as one column-major typed array, `{ nrows, ncols, data, complex }`, instead of as rows. */
  typed?: boolean;
}

export const BOOLEAN = [true, false] as const;

/** Refuses a matrix among the arguments that follow a function's own, which would otherwise be left out in silence. */
export function checkSurplus(who: string, surplus: unknown[]): void {
  if (surplus.some(isMatrixLike)) throw new TypeError(`${who}: got a matrix more than it takes`);
}

/** The arguments after the matrix of a function that takes one: none if they are the key and list that `map` adds. */
export function exceptFromMap(rest: unknown[]): unknown[] {
  return Number.isInteger(rest[0]) || typeof rest[0] === 'string' ? [] : rest;
}

/** The options of a function whose only one is `typed`, from the arguments after its matrices. */
export function typedOption(who: string, [options, ...surplus]: unknown[]): TypedOption {
  checkOptions(who, options ?? {}, { typed: BOOLEAN }, surplus);
  return options ?? {};
}

/** Refuses unknown options and values, since a misspelt one would otherwise be ignored in silence. */
export function checkOptions(who: string, options: unknown, known: Record<string, Allowed>, surplus: unknown[]): void {
  checkSurplus(who, [options, ...surplus]);
  if (typeof options !== 'object' || options === null) {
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
