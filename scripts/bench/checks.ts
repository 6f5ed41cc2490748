// Checks of timed results. They multiply by one random vector, so they see every entry at a cost of only O(n²).
import type { Precision } from '../reference/signatures';
import { randomEntries, type RealArray } from './inputs';

/** Interleaved complex numbers: a vector, or a square matrix by columns. */
type Complex = Float64Array;

export const tolerance = (p: Precision): number => (p === 'd' || p === 'z' ? 1e-11 : 1e-3);

export function demand(holds: boolean, fault: string): void {
  if (!holds) throw new Error(`wrong result: ${fault}`);
}

export function interleave(re: ArrayLike<number>, im?: ArrayLike<number>): Complex {
  const z = new Float64Array(2 * re.length);
  for (let i = 0; i < re.length; i++) {
    z[2 * i] = re[i];
    if (im) z[2 * i + 1] = im[i];
  }
  return z;
}

export const asComplex = (x: RealArray, p: Precision): Complex =>
  p === 'd' || p === 's' ? interleave(x) : new Float64Array(x);

/** Unpacks real storage, where two columns hold the real and imaginary part of a conjugate pair's first vector. */
export function unpackPairs(v: RealArray, wi: ArrayLike<number>): Complex {
  const n = wi.length;
  const z = interleave(v);
  for (let j = 0; j < n; j++) {
    if (wi[j] === 0) continue;
    for (let i = j * n; i < (j + 1) * n; i++) {
      z[2 * (i + n)] = v[i];
      z[2 * i + 1] = v[i + n];
      z[2 * (i + n) + 1] = -v[i + n];
    }
    j++;
  }
  return z;
}

const norm = (x: Complex): number => Math.sqrt(x.reduce((sum, value) => sum + value * value, 0));
const distance = (x: Complex, y: Complex): number => norm(x.map((value, i) => value - y[i]));

function multiply(a: Complex, x: Complex, adjoint = false): Complex {
  const n = x.length / 2;
  const y = new Float64Array(2 * n);
  for (let j = 0, k = 0; j < n; j++) {
    for (let i = 0; i < n; i++, k += 2) {
      const from = 2 * (adjoint ? i : j);
      const to = 2 * (adjoint ? j : i);
      const im = adjoint ? -a[k + 1] : a[k + 1];
      y[to] += a[k] * x[from] - im * x[from + 1];
      y[to + 1] += a[k] * x[from + 1] + im * x[from];
    }
  }
  return y;
}

function multiplyEntries(d: Complex, x: Complex, conjugate: boolean): Complex {
  const sign = conjugate ? -1 : 1;
  return x.map((_, i) => (i % 2 ? d[i - 1] * x[i] + sign * d[i] * x[i - 1] : d[i] * x[i] - sign * d[i + 1] * x[i + 1]));
}

/** Checks C = A B. */
export function checkProduct(p: Precision, a: Complex, b: Complex, c: Complex): void {
  const x = randomEntries('z', Math.sqrt(a.length / 2), 0) as Complex;
  const expected = multiply(a, multiply(b, x));
  const error = distance(multiply(c, x), expected) / norm(expected);
  demand(error <= tolerance(p), `the product is off by ${error}`);
}

/** Checks A x = b by its backward error. */
export function checkSolution(p: Precision, a: Complex, x: Complex, b: Complex): void {
  const error = distance(multiply(a, x), b) / (norm(a) * norm(x));
  demand(error <= tolerance(p), `the backward error is ${error}`);
}

/** The eigenvalues alpha / beta of the pencil (A, B); B and beta are left out for a single matrix. */
export interface Spectrum {
  a: Complex;
  b?: Complex;
  alpha: Complex;
  beta?: Complex;
}

/** Checks beta A v = alpha B v, or its adjoint for left vectors, and that no vector is small. */
export function checkEigenvectors(p: Precision, { a, b, alpha, beta }: Spectrum, v: Complex, left = false): void {
  const n = alpha.length / 2;
  for (let j = 0; j < n; j++)
    demand(norm(v.subarray(2 * j * n, 2 * (j + 1) * n)) > 0.5, `vector ${j + 1} is too small`);
  const weights = randomEntries('z', n, 0) as Complex;
  const x = multiply(v, beta ? multiplyEntries(beta, weights, left) : weights);
  const y = multiply(v, multiplyEntries(alpha, weights, left));
  const ax = multiply(a, x, left);
  const residual = distance(ax, b ? multiply(b, y, left) : y) / norm(ax);
  demand(residual <= tolerance(p), `the relative residual is ${residual}`);
}
