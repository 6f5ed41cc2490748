// Seeded inputs in ordinary typed arrays.
import type { Precision } from '../reference/signatures';

export type RealArray = Float64Array | Float32Array;

export const isComplex = (p: Precision): boolean => p === 'c' || p === 'z';

/** `count` elements of precision `p`. */
export const zeros = (p: Precision, count: number): RealArray =>
  new (p === 'd' || p === 'z' ? Float64Array : Float32Array)(isComplex(p) ? 2 * count : count);

/** Uniform in (-1, 1), from Park and Miller's generator. */
export function randomEntries(p: Precision, count: number, seed: number): RealArray {
  const modulus = 2 ** 31 - 1;
  const x = zeros(p, count);
  let state = (1 + seed) * 123456789;
  for (let i = 0; i < x.length; i++) {
    state = ((state % modulus) * 48271) % modulus;
    x[i] = (2 * state) / modulus - 1;
  }
  return x;
}

/** The matrices A and B of every job of order `n`. */
export const matrixA = (p: Precision, n: number): RealArray => randomEntries(p, n * n, 1);
export const matrixB = (p: Precision, n: number): RealArray => randomEntries(p, n * n, 999331);
