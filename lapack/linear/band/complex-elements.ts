/** Arithmetic in place on single complex elements, each given as its array and the position of its real part. */
import { complexQuotient } from '../../../lib/scalar';

/** y[p] −= (re + i im) x[q]. */
export function subtractComplex(y: Float64Array, p: number, re: number, im: number, x: Float64Array, q: number): void {
  const u = x[q];
  const v = x[q + 1];
  y[p] -= re * u - im * v;
  y[p + 1] -= re * v + im * u;
}

/** y[p] /= re + i im. */
export function divideComplex(y: Float64Array, p: number, re: number, im: number): void {
  const quotient = complexQuotient(y[p], y[p + 1], re, im);
  y[p] = quotient.re;
  y[p + 1] = quotient.im;
}

export function swapComplex(y: Float64Array, p: number, x: Float64Array, q: number): void {
  const re = y[p];
  const im = y[p + 1];
  y[p] = x[q];
  y[p + 1] = x[q + 1];
  x[q] = re;
  x[q + 1] = im;
}
