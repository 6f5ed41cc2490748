// Real and complex entries share every algorithm in hif/. An array of entries is interleaved if `complex`, and only
// the innermost loops tell the two apart.
import { hypot } from '../lib/scalar';

/** Storage for factors: single precision when `isMixed`, else double. */
export type Values = Float64Array | Float32Array;

export const EPSILON = 2 ** -52;

/** How many numbers an entry takes. */
export function widthOf(complex: boolean | undefined): 1 | 2 {
  return complex ? 2 : 1;
}

/** The modulus of entry `k`. */
export function modulus(data: Float64Array, k: number, complex: boolean | undefined): number {
  return complex ? hypot(data[2 * k], data[2 * k + 1]) : Math.abs(data[k]);
}

/** to[i] = from[k]. */
export function copyEntry(to: Float64Array, i: number, from: Float64Array, k: number, complex?: boolean): void {
  if (complex) {
    to[2 * i] = from[2 * k];
    to[2 * i + 1] = from[2 * k + 1];
  } else {
    to[i] = from[k];
  }
}

/** to[i] = a[j] · b[k]; the result may overwrite an operand. */
export function multiplyEntries(
  to: Float64Array,
  i: number,
  a: Float64Array,
  j: number,
  b: Values,
  k: number,
  complex: boolean | undefined,
): void {
  if (complex) {
    const re = a[2 * j] * b[2 * k] - a[2 * j + 1] * b[2 * k + 1];
    to[2 * i + 1] = a[2 * j] * b[2 * k + 1] + a[2 * j + 1] * b[2 * k];
    to[2 * i] = re;
  } else {
    to[i] = a[j] * b[k];
  }
}

/** to[i] += a[j] · b[k]. */
export function addProduct(
  to: Float64Array,
  i: number,
  a: Float64Array,
  j: number,
  b: Float64Array,
  k: number,
  complex: boolean | undefined,
): void {
  if (complex) {
    to[2 * i] += a[2 * j] * b[2 * k] - a[2 * j + 1] * b[2 * k + 1];
    to[2 * i + 1] += a[2 * j] * b[2 * k + 1] + a[2 * j + 1] * b[2 * k];
  } else {
    to[i] += a[j] * b[k];
  }
}

/** to[i] = a[j] / b[k]; the result may overwrite `a[j]`. */
export function divideEntries(
  to: Float64Array,
  i: number,
  a: Float64Array,
  j: number,
  b: Values,
  k: number,
  complex: boolean | undefined,
): void {
  if (complex) {
    const size = hypot(b[2 * k], b[2 * k + 1]);
    const cos = b[2 * k] / size;
    const sin = b[2 * k + 1] / size;
    const re = (a[2 * j] * cos + a[2 * j + 1] * sin) / size;
    to[2 * i + 1] = (a[2 * j + 1] * cos - a[2 * j] * sin) / size;
    to[2 * i] = re;
  } else {
    to[i] = a[j] / b[k];
  }
}

/** Conjugates a complex vector in place. */
export function conjugate(x: Float64Array): void {
  for (let k = 1; k < x.length; k += 2) x[k] = -x[k];
}

/** A longer array that starts with the same elements. */
export function extended<T extends Int32Array | Float64Array>(array: T, length: number): T {
  const longer = array instanceof Int32Array ? new Int32Array(length) : new Float64Array(length);
  longer.set(array);
  return longer as T;
}
