/** The sizes of a matrix and its entries. */
import { hypot } from '../lib/scalar';
import type { Reals } from './calls';
import type { Field, Operand } from './field';

/** The moduli of the entries, by columns. */
export function moduli({ complex }: Field, { nrows, ncols, data }: Operand): Float64Array {
  const sizes = new Float64Array(nrows * ncols);
  for (let k = 0; k < sizes.length; k++) {
    sizes[k] = complex ? hypot(data[2 * k], data[2 * k + 1]) : Math.abs(data[k]);
  }
  return sizes;
}

export function isFiniteMatrix({ data }: Operand): boolean {
  return data.every(Number.isFinite);
}

export function largestMagnitude(data: Reals): number {
  let largest = 0;
  for (let k = 0; k < data.length; k++) largest = Math.max(largest, Math.abs(data[k]));
  return largest;
}

/** `factor` times the 2-norm of a vector or the Frobenius norm of a matrix, overflowing only if that product does. */
export function norm(data: Reals, factor = 1): number {
  const largest = largestMagnitude(data);
  if (largest === 0) return 0;
  let sum = 0;
  for (let k = 0; k < data.length; k++) sum += (data[k] / largest) ** 2;
  return largest * (factor * Math.sqrt(sum));
}
