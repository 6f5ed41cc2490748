/**
 * Arithmetic in place on single elements of either field, each named by a vector and an index. Unlike `Scalar` arithmetic
 * it allocates nothing, which counts where a step has little other work, as along a narrow band. A `sign` of -1
 * conjugates the element of a.
 */
import { COMPLEX, REAL, type Vector } from '../../lib/precision/views';
import { complexQuotient, imagPart, realPart } from '../../lib/scalar';
import { complexAxpy, dot, realAxpy, realDot } from './level1';

/** y[i] = x[j]. */
export function copyElement(y: Vector, i: number, x: Vector, j: number): void {
  y.set(i, x.get(j));
  if (y.width === COMPLEX) y.data[y.at(i) + 1] = x.imag(j);
}

/** Exchanges y[i] and x[j]. */
export function swapElements(y: Vector, i: number, x: Vector, j: number): void {
  for (let p = y.at(i), q = x.at(j), end = p + y.width; p < end; p++, q++) {
    const held = y.data[p];
    y.data[p] = x.data[q];
    x.data[q] = held;
  }
}

/** y[i] /= a[j], where a may be real although y is not. */
export function divideElement(y: Vector, i: number, a: Vector, j: number, sign = 1): void {
  if (a.width === COMPLEX) return divideByComplex(y, i, a, j, sign);
  const p = y.at(i);
  const divisor = a.get(j);
  y.data[p] /= divisor;
  if (y.width === COMPLEX) y.data[p + 1] /= divisor;
}

function divideByComplex(y: Vector, i: number, a: Vector, j: number, sign: number): void {
  const { re, im } = complexQuotient(y.get(i), y.imag(i), a.get(j), sign * a.imag(j));
  y.setComplex(i, re, im);
}

/** y −= x[k] a, for vectors a and y of n elements. */
export function subtractMultiple(n: number, y: Vector, a: Vector, x: Vector, k: number): void {
  if (y.width === REAL) realAxpy(n, -x.get(k), a, y);
  else complexAxpy(n, -x.get(k), -x.imag(k), a, y);
}

/** y[i] −= aᵀ x, for vectors a and x of n elements. */
export function subtractDot(n: number, y: Vector, i: number, a: Vector, x: Vector, sign = 1): void {
  if (y.width === REAL) y.data[y.at(i)] -= realDot(n, a, x);
  else {
    const product = dot(n, a, x, sign < 0);
    y.setComplex(i, y.get(i) - realPart(product), y.imag(i) - imagPart(product));
  }
}
