// What the stages of HIF ask of their host. Compiled to WebAssembly, they get hif/bridge/host.assembly.ts instead.

/** A 32-bit integer. A file that is compiled to WebAssembly says `int` or `double`, and never a bare `number`. */
export type int = number;

/** A floating-point number. */
export type double = number;

/** Storage for factors: single precision when `isMixed`, else double. */
export type Values = Float64Array | Float32Array;

const MAX_ENTRIES = 2 ** 31 - 1;

/** A whole number that was computed in floating point. */
export function integer(whole: double): int {
  return whole;
}

/** An array whose elements may be anything until they are written. */
export function blankIndices(length: int): Int32Array {
  return new Int32Array(length);
}

/** Likewise. */
export function blankValues(length: int): Float64Array {
  return new Float64Array(length);
}

/** Says that an array which this stage made is no longer needed. Here that is left to the garbage collector. */
export const release: (array: Int32Array | Float64Array) => void = () => {};

/** A longer array that starts with the same elements, in place of one that this stage made. The rest is blank. */
export function extended<T extends Int32Array | Float64Array>(array: T, length: int): T {
  const longer = array instanceof Int32Array ? new Int32Array(length) : new Float64Array(length);
  longer.set(array);
  return longer as T;
}

/** The first `length` elements, in place of an array that this stage made. */
export function truncated<T extends Int32Array | Float64Array>(array: T, length: int): T {
  return length === array.length ? array : (array.slice(0, length) as T);
}

/** The capacity to grow to when `needed` entries no longer fit. */
export function grownCapacity(needed: int): int {
  if (needed > MAX_ENTRIES) {
    throw new RangeError(`HIF: a factor needs more than ${MAX_ENTRIES} entries; lower alpha or raise tau`);
  }
  return Math.min(2 * needed, MAX_ENTRIES);
}
