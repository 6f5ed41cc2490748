import { typedArrayName } from '../lib/arguments';
import { imagPart, neg, realPart, type Scalar } from '../lib/scalar';

/** Checks the type and length of a caller's vector of `n` entries. */
export function checkLength(who: string, name: string, x: ArrayLike<number>, n: number, complex: boolean): void {
  if (!Array.isArray(x) && !ArrayBuffer.isView(x)) {
    throw new TypeError(`${who}: ${name} must be a Float64Array or an array of numbers`);
  }
  if (x.length === (complex ? 2 * n : n)) return;
  const needed = complex ? `${2 * n} elements (${n} complex entries, interleaved)` : `${n} elements`;
  throw new RangeError(`${who}: ${name} needs ${needed}, got ${x.length}`);
}

/** Checks a caller's vector, finiteness included, and returns it, as a copy unless it is a Float64Array. */
export function checkedVector(
  who: string,
  name: string,
  x: ArrayLike<number>,
  n: number,
  complex: boolean,
): Float64Array {
  checkLength(who, name, x, n, complex);
  if (typedArrayName(x) === 'Float64Array' && allFinite(x as Float64Array)) return x as Float64Array;
  for (let k = 0; k < x.length; k++) {
    if (!Number.isFinite(x[k])) throw new RangeError(`${who}: ${name}[${k}] is ${String(x[k])}, not a finite number`);
  }
  return Float64Array.from(x);
}

/** Checks a caller's output buffer, or allocates one. */
export function outputVector(
  who: string,
  name: string,
  x: Float64Array | undefined,
  n: number,
  complex: boolean,
): Float64Array {
  if (x === undefined) return new Float64Array(complex ? 2 * n : n);
  if (typedArrayName(x) !== 'Float64Array') throw new TypeError(`${who}: ${name} must be a Float64Array`);
  checkLength(who, name, x, n, complex);
  return x;
}

export function allFinite(x: Float64Array): boolean {
  for (let k = 0; k < x.length; k++) if (x[k] * 0 !== 0) return false;
  return true;
}

/** The 2-norm, scaled only if the plain sum of squares leaves the range. NaN if an entry is not finite. */
export function norm2(x: Float64Array): number {
  let sum = realDot(x, x);
  if (sum > 1e-280 && sum < Infinity) return Math.sqrt(sum);
  let largest = 0;
  for (let k = 0; k < x.length; k++) largest = Math.max(largest, Math.abs(x[k]));
  if (largest === 0) return 0;
  sum = 0;
  for (let k = 0; k < x.length; k++) sum += (x[k] / largest) ** 2;
  return largest * Math.sqrt(sum);
}

/** x /= divisor. */
export function divide(x: Float64Array, divisor: number): void {
  for (let k = 0; k < x.length; k++) x[k] /= divisor;
}

/** Divides each entry of a real or a complex vector by its own divisor. */
export function divideRows(x: Float64Array, divisors: Float64Array): void {
  const shift = x.length > divisors.length ? 1 : 0;
  for (let k = 0; k < x.length; k++) x[k] /= divisors[k >> shift];
}

/** Four entries a turn, here and in `realDot`, since V8 checks the arrays anew at each turn. */
function addRealMultiple(y: Float64Array, alpha: number, x: Float64Array): void {
  let k = 0;
  for (const end = y.length - 3; k < end; k += 4) {
    y[k] += alpha * x[k];
    y[k + 1] += alpha * x[k + 1];
    y[k + 2] += alpha * x[k + 2];
    y[k + 3] += alpha * x[k + 3];
  }
  for (; k < y.length; k++) y[k] += alpha * x[k];
}

/** y += alpha x. */
export function addMultiple(y: Float64Array, alpha: Scalar, x: Float64Array): void {
  const re = realPart(alpha);
  const im = imagPart(alpha);
  if (im === 0) return addRealMultiple(y, re, x);
  for (let k = 0; k < y.length; k += 2) {
    y[k] += re * x[k] - im * x[k + 1];
    y[k + 1] += re * x[k + 1] + im * x[k];
  }
}

/** The real part of xᴴ y. */
export function realDot(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  let k = 0;
  for (const end = x.length - 3; k < end; k += 4) {
    sum = sum + x[k] * y[k] + x[k + 1] * y[k + 1] + x[k + 2] * y[k + 2] + x[k + 3] * y[k + 3];
  }
  for (; k < x.length; k++) sum += x[k] * y[k];
  return sum;
}

/** Removes from `y` its part along the unit vector `v`, and returns the coefficient vᴴ y. */
export function projectOut(y: Float64Array, v: Float64Array, complex: boolean): Scalar {
  const re = realDot(v, y);
  let im = 0;
  if (complex) for (let k = 0; k < y.length; k += 2) im += v[k] * y[k + 1] - v[k + 1] * y[k];
  const coefficient = complex ? { re, im } : re;
  addMultiple(y, neg(coefficient), v);
  return coefficient;
}

/** Numbers in (−1, 1) from a xorshift generator, so that results repeat. */
export function uniformStream(seed: number): () => number {
  let state = 0x2545f491 ^ Math.imul(seed, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state / 2 ** 31;
  };
}
