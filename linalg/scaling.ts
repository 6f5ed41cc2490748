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

/** Calls `visit` with each real number's place and its row or column. */
function forEachPart({ width }: Field, a: Operand, by: Direction, visit: (k: number, line: number) => void): void {
  for (let j = 0, k = 0; j < a.ncols; j++) {
    for (let i = 0; i < a.nrows; i++) for (let part = 0; part < width; part++) visit(k++, by === 'rows' ? i : j);
  }
}

export function divideLines(field: Field, a: Operand, by: Direction, divisors: ArrayLike<number>): void {
  forEachPart(field, a, by, (k, line) => (a.data[k] /= divisors[line]));
}

export function multiplyLines(field: Field, a: Operand, by: Direction, factors: ArrayLike<number>): void {
  forEachPart(field, a, by, (k, line) => (a.data[k] *= factors[line]));
}

/**
 * Brings each row or column to size 1, so that a choice of units does not pass for singularity. Returns the divisors.
 *
 * @param lossless - leave a line larger if its least entry would otherwise underflow
 */
export function equilibrate(field: Field, a: Operand, by: Direction, lossless = false): Float64Array {
  const sizes = new Float64Array(by === 'rows' ? a.nrows : a.ncols);
  forEachPart(field, a, by, (k, line) => (sizes[line] = Math.max(sizes[line], Math.abs(a.data[k]))));
  if (lossless) {
    const least = leastNormal(field);
    const room = (part: number): number => Math.max(1, Math.abs(part) / least);
    forEachPart(field, a, by, (k, line) => a.data[k] && (sizes[line] = Math.min(sizes[line], room(a.data[k]))));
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
