/** The O(n²) operations of the matrix functions and equations. */
import { type Complex, hypot, imagPart, realPart, type Scalar } from '../../lib/scalar';
import { LapackError } from '../errors';
import type { Field, Operand } from '../field';
import { adjoint } from '../parts';
import { checkRange } from '../results';

export function entry(field: Field, a: Operand, i: number, j = i): Complex {
  return field.entryAt(a.data, i + j * a.ld);
}

/** A real field keeps the real part. */
export function setEntry({ width }: Field, a: Operand, i: number, j: number, value: Scalar): void {
  const k = width * (i + j * a.ld);
  a.data[k] = realPart(value);
  if (width === 2) a.data[k + 1] = imagPart(value);
}

/** A copy of the block that starts at row `top` and column `left`. */
export function block(field: Field, a: Operand, top: number, left: number, nrows: number, ncols: number): Operand {
  const part = field.matrix(nrows, ncols);
  for (let j = 0; j < ncols; j++) {
    const start = field.width * (top + (left + j) * a.ld);
    part.data.set(a.data.subarray(start, start + field.width * nrows), field.width * j * nrows);
  }
  return part;
}

export function setBlock({ width }: Field, a: Operand, top: number, left: number, part: Operand): void {
  const height = width * part.nrows;
  for (let j = 0; j < part.ncols; j++) {
    a.data.set(part.data.subarray(j * height, (j + 1) * height), width * (top + (left + j) * a.ld));
  }
}

/** The sum of matrices of one shape, each with a real weight. */
export function combine(field: Field, ...terms: [number, Operand][]): Operand {
  const sum = field.matrix(terms[0][1].nrows, terms[0][1].ncols);
  for (const [weight, { data }] of terms) for (let k = 0; k < data.length; k++) sum.data[k] += weight * data[k];
  return sum;
}

export function isAdjointOf(field: Field, a: Operand, b: Operand): boolean {
  return a.nrows === b.ncols && a.ncols === b.nrows && adjoint(field, a).data.every((x, k) => x === b.data[k]);
}

/** (A + Aᴴ) / 2, which is Hermitian to the last bit. */
export function hermitianPart(field: Field, a: Operand): Operand {
  const mirror = adjoint(field, a);
  return { ...a, data: a.data.map((x, k) => x / 2 + mirror.data[k] / 2) };
}

/** A as a matrix of another field: with zero imaginary parts, or without any. */
export function convert(from: Field, to: Field, a: Operand): Operand {
  if (from.complex === to.complex) return a;
  const result = to.matrix(a.nrows, a.ncols);
  for (let k = 0; k < a.nrows * a.ncols; k++) result.data[to.width * k] = a.data[from.width * k];
  return result;
}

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

/** The rows of an answer, which is refused if it has left the range of the field. Adding 0 turns −0 into 0. */
export function finiteRows<T>(field: Field, x: Operand, noun: 'solution' | 'result'): T[][] {
  checkRange(field, x.data, `the ${noun} overflows`);
  return field.rows({ ...x, data: x.data.map((part) => part + 0) });
}

/** The error for a problem without an answer. No routine has failed, so it carries the function's own name. */
export function noAnswer({ who }: Field, cause: string): LapackError {
  return new LapackError(`${who}: ${cause}`, who, 1);
}
