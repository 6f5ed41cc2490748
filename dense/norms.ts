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
  for (let k = 0; k < data.length; k++) {
    const size = Math.abs(data[k]);
    // The test is rarely true, and costs less than `max`, which keeps a NaN.
    if (!(size <= largest)) largest = Math.max(largest, size);
  }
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

/** The largest sums of moduli in a column and in a row: ‖A‖₁ and ‖A‖∞. */
export function sumNorms({ complex }: Field, { nrows, ncols, data }: Operand): { one: number; infinity: number } {
  const ofRows = new Float64Array(nrows);
  let one = 0;
  for (let j = 0, k = 0; j < ncols; j++) {
    let sum = 0;
    for (let i = 0; i < nrows; i++, k++) {
      const size = complex ? hypot(data[2 * k], data[2 * k + 1]) : Math.abs(data[k]);
      sum += size;
      ofRows[i] += size;
    }
    one = Math.max(one, sum);
  }
  return { one, infinity: largestMagnitude(ofRows) };
}
