/** Scalings by powers of two, which round nothing. */
import type { Field, Operand } from '../dense/field';
import { largestMagnitude } from '../dense/norms';

type Direction = 'rows' | 'columns';

/** The power of two at or just below a size; 1 for zero. */
export function powerOfTwoNear(size: number): number {
  return size > 0 ? 2 ** Math.min(1023, Math.floor(Math.log2(size))) : 1;
}

/** The least positive number of full precision. */
export function leastNormal(field: Field): number {
  return field.single ? 2 ** -126 : 2 ** -1022;
}

/** The row or column of the k-th entry. */
const lineOf = (k: number, nrows: number, by: Direction): number => (by === 'rows' ? k % nrows : Math.floor(k / nrows));

export function divideLines(
  { width }: Field,
  { nrows, ncols, data }: Operand,
  by: Direction,
  divisors: ArrayLike<number>,
): void {
  const [height, shift] = [width * nrows, width - 1];
  for (let j = 0, k = 0; j < ncols; j++) {
    if (by === 'rows') for (let i = 0; i < height; i++) data[k++] /= divisors[i >> shift];
    else if (divisors[j] === 1) k += height;
    else for (let i = 0, divisor = divisors[j]; i < height; i++) data[k++] /= divisor;
  }
}

export function multiplyLines(
  { width }: Field,
  { nrows, data }: Operand,
  by: Direction,
  factors: ArrayLike<number>,
): void {
  for (let k = 0; k < data.length; k++) data[k] *= factors[lineOf(k >> (width - 1), nrows, by)];
}

/** The largest real or imaginary part in each row or column. */
export function lineSizes({ width }: Field, { nrows, ncols, data }: Operand, by: Direction): Float64Array {
  const [height, shift] = [width * nrows, width - 1];
  const sizes = new Float64Array(by === 'rows' ? nrows : ncols);
  for (let j = 0, k = 0; j < ncols; j++) {
    for (let i = 0; i < height; i++) {
      const size = Math.abs(data[k++]);
      const line = by === 'rows' ? i >> shift : j;
      if (size > sizes[line]) sizes[line] = size;
    }
  }
  return sizes;
}

/**
 * Brings each row or column to size 1, so that a choice of units does not pass for singularity. Returns the divisors.
 *
 * @param lossless - leave a line larger if its least entry would otherwise underflow
 */
export function equilibrate(field: Field, a: Operand, by: Direction, lossless = false): Float64Array {
  const sizes = lineSizes(field, a, by);
  if (lossless) {
    const least = leastNormal(field);
    a.data.forEach((part, k) => {
      const line = lineOf(k >> (field.width - 1), a.nrows, by);
      if (part !== 0) sizes[line] = Math.min(sizes[line], Math.max(1, Math.abs(part) / least));
    });
  }
  const divisors = sizes.map(powerOfTwoNear);
  divideLines(field, a, by, divisors);
  return divisors;
}

/** Brings the largest entry to size 1, and returns the divisor. */
export function normalise({ data }: Operand): number {
  const divisor = powerOfTwoNear(largestMagnitude(data));
  for (let k = 0; k < data.length; k++) data[k] /= divisor;
  return divisor;
}
