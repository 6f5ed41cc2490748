/** Diagonal scalings that equilibrate a system. */
import type { Storage } from '../../../blas/core/storage';
import { SAFE_MAX, SAFE_MIN, stored, ULP } from '../../../lib/precision/machine';
import { COMPLEX, type Matrix, type Vector } from '../../../lib/precision/views';

/** Real, positive scale factors, with the ratio of the smallest to the largest. */
export interface Scaling {
  readonly factors: Vector;
  readonly ratio: number;
}

/** A = diag(factors) A. */
export function scaleRows(m: number, n: number, factors: Vector, a: Matrix): void {
  const { data, width } = a;
  const { data: f, offset, stride } = factors;
  for (let j = 0; j < n; j++) {
    for (let i = 0, p = a.at(0, j), q = offset; i < m; i++, p += width, q += stride) {
      data[p] *= f[q];
      if (width === COMPLEX) data[p + 1] *= f[q];
    }
  }
}

/** A = diag(r) A diag(c) in any storage, where factors that are not given are 1. */
export function scaleStored(a: Storage, r?: Vector, c?: Vector): void {
  const { data, width } = a.origin;
  for (let j = 0; j < a.columns; j++) {
    const right = c ? c.get(j) : 1;
    for (let i = a.first(j), end = a.end(j), p = a.at(i, j); i < end; i++, p += width) {
      const left = r ? r.get(i) : 1;
      data[p] = stored(data[p] * left) * right;
      if (width === COMPLEX) data[p + 1] = stored(data[p + 1] * left) * right;
    }
  }
}

/** The smallest and the largest of n reals. */
export function extremes(n: number, x: Vector): [smallest: number, largest: number] {
  let smallest = Infinity;
  let largest = -Infinity;
  for (let i = 0; i < n; i++) {
    smallest = Math.min(smallest, x.get(i));
    largest = Math.max(largest, x.get(i));
  }
  return [smallest, largest];
}

/** The ratio of the smallest of n positive numbers to the largest, each taken within the safe range. */
export function spread(n: number, x: Vector): number {
  const [smallest, largest] = extremes(n, x);
  return n === 0 ? 1 : stored(Math.max(smallest, SAFE_MIN) / Math.min(largest, SAFE_MAX));
}

/** The 1-based position of the first of n reals that is zero or negative, or 0. */
export function firstNonPositive(n: number, x: Vector): number {
  for (let i = 0; i < n; i++) if (x.get(i) <= 0) return i + 1;
  return 0;
}

/** Whether factors that differ by `ratio` are worth applying to a matrix whose largest entry is `largest`. */
export function isWorthScaling(ratio: number, largest = 1): boolean {
  return !(ratio >= stored(0.1) && largest >= SAFE_MIN / ULP && largest <= ULP / SAFE_MIN);
}

/** The power of two whose exponent is the integer part of `log2`, kept finite. */
export function powerOfTwo(log2: number): number {
  return Math.min(2 ** Math.trunc(stored(log2)), 2 * SAFE_MAX);
}
