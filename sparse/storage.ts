// What the stages of HIF ask of their host. Compiled to WebAssembly, they get kernels/simd/storage.ts instead.

/** A floating-point number. In a file that is compiled to WebAssembly, a plain `number` is a 32-bit integer. */
export type double = number;

/** Storage for factors: single precision when `isMixed`, else double. */
export type Values = Float64Array | Float32Array;

const MAX_ENTRIES = 2 ** 31 - 1;

/** A whole number that was computed in floating point. */
export function integer(whole: double): number {
  return whole;
}

/** An array whose elements may be anything until they are written. */
export function blankIndices(length: number): Int32Array {
  return new Int32Array(length);
}

/** Likewise. */
export function blankValues(length: number): Float64Array {
  return new Float64Array(length);
}

/** Says that an array which this stage made is no longer needed. Here that is left to the garbage collector. */
export const release: (array: Int32Array | Float64Array) => void = () => {};

/** A longer array that starts with the same elements, in place of one that this stage made. The rest is blank. */
export function extended<T extends Int32Array | Float64Array>(array: T, length: number): T {
  const longer = array instanceof Int32Array ? new Int32Array(length) : new Float64Array(length);
  longer.set(array);
  return longer as T;
}

/** The first `length` elements, in place of an array that this stage made. */
export function truncated<T extends Int32Array | Float64Array>(array: T, length: number): T {
  return length === array.length ? array : (array.slice(0, length) as T);
}

/** The capacity to grow to when `needed` entries no longer fit. */
export function grownCapacity(needed: number): number {
  if (needed > MAX_ENTRIES) {
    throw new RangeError(`HIF: a factor needs more than ${MAX_ENTRIES} entries; lower alpha or raise tau`);
  }
  return Math.min(2 * needed, MAX_ENTRIES);
}
