/** Argument types and tests that do not depend on the precision. */

/** A Fortran LOGICAL array. */
export type LogicalArray = Int32Array | Uint8Array | boolean[];

/** Stores a truth value in the kind that the array holds. */
export function setLogical(array: LogicalArray, i: number, value: boolean): void {
  if (Array.isArray(array)) array[i] = value;
  else array[i] = value ? 1 : 0;
}

/** The class name of a typed array from any realm; undefined for everything else. */
export function typedArrayName(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) ? (value as Int8Array)[Symbol.toStringTag] : undefined;
}

/** A value as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? (value.constructor?.name ?? 'an object') : String(value);
}

/** The first letter in upper case, which is all of an option that counts. */
export function firstLetter(option: string): string {
  const code = option.charCodeAt(0);
  return String.fromCharCode(code >= 97 && code <= 122 ? code - 32 : code);
}

/**
 * Tells whether two options start with the same letter, whatever its case.
 *
 * @param ca - The first option.
 * @param cb - The second option.
 * @alone
 * @category Auxiliaries
 */
export function lsame(ca: string, cb: string): boolean {
  if (typeof ca !== 'string' || typeof cb !== 'string') {
    throw new TypeError(`lsame: ca and cb must be strings, but got ${describe(ca)} and ${describe(cb)}`);
  }
  return firstLetter(ca) === firstLetter(cb);
}
