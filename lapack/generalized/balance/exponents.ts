/**
 * Ward's scaling of a pencil: the exponents r and c that minimise the sum of (rᵢ + cⱼ + log₁₀ |xᵢⱼ|)² over the nonzero
 * entries of A and B. Vectors here hold r and then c.
 */
import type { Pencil } from '../pencil';

/** The exponents are rounded in the end, so a step that changes none by this much is the last. */
const RESOLUTION = 0.5;

/** Solves the normal equations for a pencil of order m roughly, by preconditioned conjugate gradients. */
export function balancingExponents(m: number, pencil: Pencil): number[] {
  const { weights, residual } = normalEquations(m, pencil);
  const exponents = zeros(2 * m);
  let direction = zeros(2 * m);
  for (let iteration = 0, previous = Infinity; iteration < m + 2; iteration++) {
    const gradient = solveAsIfDense(m, residual);
    const size = innerProduct(residual, gradient);
    direction = direction.map((old, k) => gradient[k] + (size / previous) * old);
    const image = multiply(m, weights, direction);
    const step = size / innerProduct(direction, image);
    if (!Number.isFinite(step)) break;
    for (let k = 0; k < 2 * m; k++) {
      exponents[k] += step * direction[k];
      residual[k] -= step * image[k];
    }
    if (direction.every((x) => Math.abs(step * x) < RESOLUTION)) break;
    previous = size;
  }
  return exponents;
}

const zeros = (length: number): number[] => new Array<number>(length).fill(0);
const total = (x: number[]): number => x.reduce((sum, term) => sum + term, 0);
const innerProduct = (x: number[], y: number[]): number => x.reduce((sum, term, k) => sum + term * y[k], 0);

/** How many terms each position has, and the right-hand side. NaN and Inf have no say. */
function normalEquations(m: number, { a, b }: Pencil): { weights: Uint8Array; residual: number[] } {
  const weights = new Uint8Array(m * m);
  const residual = zeros(2 * m);
  for (const x of [a, b]) {
    for (let j = 0; j < m; j++) {
      for (let i = 0; i < m; i++) {
        const magnitude = Math.log10(x.abs1(i, j));
        if (!Number.isFinite(magnitude)) continue;
        weights[i + j * m]++;
        residual[i] -= magnitude;
        residual[m + j] -= magnitude;
      }
    }
  }
  return { weights, residual };
}

/** The matrix of the normal equations times x. */
function multiply(m: number, weights: Uint8Array, x: number[]): number[] {
  const product = zeros(2 * m);
  for (let j = 0; j < m; j++) {
    for (let i = 0; i < m; i++) {
      const term = weights[i + j * m] * (x[i] + x[m + j]);
      product[i] += term;
      product[m + j] += term;
    }
  }
  return product;
}

/** The preconditioner: the pseudo-inverse of the equations of a pencil without zeros, times x. */
function solveAsIfDense(m: number, x: number[]): number[] {
  const sums = [total(x.slice(0, m)), total(x.slice(m))];
  const shifts = sums.map((own, half) => (sums[1 - half] - 3 * own) / (8 * m * m));
  return x.map((term, k) => term / (2 * m) + shifts[k < m ? 0 : 1]);
}
