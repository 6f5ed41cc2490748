/**
 * Inner products that mix the precisions, and so have no twin. They make their own checks, since a `Call` knows one
 * precision.
 */
import { describe, typedArrayName } from '../../lib/arguments';

function checkInteger(routine: string, name: string, value: number): void {
  if (!Number.isInteger(value))
    throw new TypeError(`${routine}: ${name} must be an integer, but got ${describe(value)}`);
}

/** Checks a vector of n > 0 elements, and returns the position of its first. */
function checkedStart(routine: string, name: string, n: number, array: Float32Array | null, increment: number): number {
  if (!array || typedArrayName(array) !== 'Float32Array') {
    throw new TypeError(`${routine}: ${name} must be a Float32Array, but got ${describe(array)}`);
  }
  const span = (n - 1) * Math.abs(increment);
  if (array.length <= span)
    throw new RangeError(`${routine}: ${name} needs ${span + 1} elements, but has ${array.length}`);
  return increment < 0 ? span : 0;
}

function addProducts(
  routine: string,
  n: number,
  sum: number,
  x: Float32Array | null,
  incx: number,
  y: Float32Array | null,
  incy: number,
): number {
  checkInteger(routine, 'n', n);
  checkInteger(routine, 'incx', incx);
  checkInteger(routine, 'incy', incy);
  if (n <= 0) return sum;
  let p = checkedStart(routine, 'x', n, x, incx);
  let q = checkedStart(routine, 'y', n, y, incy);
  for (; n > 0; n--, p += incx, q += incy) sum += x![p] * y![q];
  return sum;
}

/**
 * The inner product xᵀ y of two single-precision vectors, summed and returned in double precision.
 *
 * @param n - Number of elements.
 * @param x - [in strided(n, incx)] The first vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - [in strided(n, incy)] The second vector.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @returns The product; 0 if n is not positive.
 * @alone
 * @category BLAS level 1
 */
export function dsdot(n: number, x: Float32Array | null, incx: number, y: Float32Array | null, incy: number): number {
  return addProducts('dsdot', n, 0, x, incx, y, incy);
}

/**
 * sb + xᵀ y for two single-precision vectors, summed in double precision and then rounded to single.
 *
 * @param n - Number of elements.
 * @param sb - [single] The number to add.
 * @param x - [in strided(n, incx)] The first vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - [in strided(n, incy)] The second vector.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @returns [single] The sum; sb if n is not positive.
 * @alone
 * @category BLAS level 1
 */
export function sdsdot(
  n: number,
  sb: number,
  x: Float32Array | null,
  incx: number,
  y: Float32Array | null,
  incy: number,
): number {
  if (typeof sb !== 'number') throw new TypeError(`sdsdot: sb must be a number, but got ${describe(sb)}`);
  return Math.fround(addProducts('sdsdot', n, Math.fround(sb), x, incx, y, incy));
}
