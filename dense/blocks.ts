/** The entries, blocks and triangles of a matrix. */
import { type Complex, imagPart, realPart, type Scalar } from '../lib/scalar';
import type { Reals } from './calls';
import type { Field, Operand, View } from './field';

/** The array and leading dimension of a matrix, which a routine may not need. */
export function stored(matrix: View): [Reals, number];
export function stored(matrix?: View | null): [Reals | null, number];
export function stored(matrix?: View | null): [Reals | null, number] {
  return matrix ? [matrix.data, matrix.ld] : [null, 1];
}

export function copyOf(matrix: Operand): Operand {
  return { ...matrix, data: matrix.data.slice() };
}

export function identity(field: Field, n: number): Operand {
  const matrix = field.matrix(n);
  for (let j = 0; j < n; j++) matrix.data[field.width * (j + j * n)] = 1;
  return matrix;
}

export function entry(field: Field, a: View, i: number, j = i): Complex {
  return field.entryAt(a.data, i + j * a.ld);
}

/** A real field keeps the real part. */
export function setEntry({ width }: Field, a: View, i: number, j: number, value: Scalar): void {
  const k = width * (i + j * a.ld);
  a.data[k] = realPart(value);
  if (width === 2) a.data[k + 1] = imagPart(value);
}

export function diagonalOf(field: Field, t: View): Complex[] {
  return Array.from({ length: t.nrows }, (_, j) => entry(field, t, j));
}

/** The block that starts at row `top` and column `left`, which shares its data with A. */
export function view({ width }: Field, a: View, top: number, left: number, nrows: number, ncols: number): View {
  return { nrows, ncols, data: a.data.subarray(width * (top + left * a.ld)), ld: a.ld };
}

/** A copy of that block. */
export function block(field: Field, a: View, top: number, left: number, nrows: number, ncols: number): Operand {
  return resized(field, view(field, a, top, left, nrows, ncols), nrows);
}

export function setBlock({ width }: Field, a: View, top: number, left: number, part: View): void {
  if (part.nrows === 0) return;
  for (let j = 0; j < part.ncols; j++) {
    const start = width * j * part.ld;
    a.data.set(part.data.subarray(start, start + width * part.nrows), width * (top + (left + j) * a.ld));
  }
}

/** A copy that is cut, or filled up with zeros, to another size. */
export function resized(field: Field, a: View, nrows: number, ncols = a.ncols): Operand {
  const result = field.matrix(nrows, ncols);
  setBlock(field, result, 0, 0, { ...a, nrows: Math.min(nrows, a.nrows), ncols: Math.min(ncols, a.ncols) });
  return result;
}

/** The columns from `first` to before `end`, which share their data with A. */
export function columnRange({ width }: Field, a: Operand, first: number, end = a.ncols): Operand {
  return { ...a, ncols: end - first, data: a.data.subarray(width * first * a.nrows, width * end * a.nrows) };
}

export function reverseColumns(field: Field, a: Operand): Operand {
  const reversed = field.matrix(a.nrows, a.ncols);
  for (let j = 0; j < a.ncols; j++) setBlock(field, reversed, 0, a.ncols - 1 - j, columnRange(field, a, j, j + 1));
  return reversed;
}

/** Clears what lies outside one triangle of A, and returns A. */
export function keepTriangle({ width }: Field, a: Operand, triangle: 'upper' | 'lower'): Operand {
  const m = a.nrows;
  for (let j = 0; j < a.ncols; j++) {
    const [first, end] = triangle === 'upper' ? [j + 1, m] : [0, Math.min(j, m)];
    a.data.fill(0, width * (first + j * m), width * (end + j * m));
  }
  return a;
}

export function isUpperTriangular({ width }: Field, { nrows: n, data }: Operand): boolean {
  for (let j = 0; j < n; j++) {
    for (let k = width * (j * n + j + 1); k < width * (j + 1) * n; k++) if (data[k] !== 0) return false;
  }
  return true;
}

/** A as a matrix of another field: with zero imaginary parts, or without any. */
export function convert(from: Field, to: Field, a: Operand): Operand {
  if (from.complex === to.complex) return a;
  const result = to.matrix(a.nrows, a.ncols);
  for (let k = 0; k < a.nrows * a.ncols; k++) result.data[to.width * k] = a.data[from.width * k];
  return result;
}
