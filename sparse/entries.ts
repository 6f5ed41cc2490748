// Real and complex entries share every algorithm in hif/. An array of entries is interleaved if `complex`, and only
// the innermost loops tell the two apart.
import { hypot } from '../lib/scalar';
import type { double, Values, int } from './storage';

export const EPSILON = Number.EPSILON;

/** How many numbers an entry takes. */
export function widthOf(complex: boolean | undefined): int {
  return complex ? 2 : 1;
}

/** The modulus of entry `k`. @inline */
export function modulus(data: Float64Array, k: int, complex: boolean | undefined): double {
  return complex ? hypot(data[2 * k], data[2 * k + 1]) : Math.abs(data[k]);
}

/** to[i] = from[k]. @inline */
export function copyEntry(to: Float64Array, i: int, from: Float64Array, k: int, complex: boolean | undefined): void {
  if (complex) {
    to[2 * i] = from[2 * k];
    to[2 * i + 1] = from[2 * k + 1];
  } else {
    to[i] = from[k];
  }
}

/** to[i] = a[j] · b[k]; the result may overwrite an operand. @inline */
export function multiplyEntries(
  to: Float64Array,
  i: int,
  a: Float64Array,
  j: int,
  b: Values,
  k: int,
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

/** to[i] += a[j] · b[k]. @inline */
export function addProduct(
  to: Float64Array,
  i: int,
  a: Float64Array,
  j: int,
  b: Float64Array,
  k: int,
  complex: boolean | undefined,
): void {
  if (complex) {
    to[2 * i] += a[2 * j] * b[2 * k] - a[2 * j + 1] * b[2 * k + 1];
    to[2 * i + 1] += a[2 * j] * b[2 * k + 1] + a[2 * j + 1] * b[2 * k];
  } else {
    to[i] += a[j] * b[k];
  }
}

/** to[i] = a[j] / b[k]; the result may overwrite `a[j]`. @inline */
export function divideEntries(
  to: Float64Array,
  i: int,
  a: Float64Array,
  j: int,
  b: Values,
  k: int,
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
