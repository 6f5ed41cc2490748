/** Pieces and rearrangements of a call's matrices. */
import { abs, complex } from '../lib/scalar';
import type { Field, Operand } from './field';

export function identity(field: Field, n: number): Operand {
  const matrix = field.matrix(n);
  for (let j = 0; j < n; j++) matrix.data[field.width * (j + j * n)] = 1;
  return matrix;
}

/** A copy that is cut, or filled up with zeros, to another size. */
export function resized(field: Field, a: Operand, nrows: number, ncols = a.ncols): Operand {
  const result = field.matrix(nrows, ncols);
  const length = field.width * Math.min(nrows, a.nrows);
  for (let j = 0; j < Math.min(ncols, a.ncols); j++) {
    const start = field.width * j * a.nrows;
    result.data.set(a.data.subarray(start, start + length), field.width * j * nrows);
  }
  return result;
}

/** The columns from `first` to before `end`, which share their data with A. */
export function columnRange({ width }: Field, a: Operand, first: number, end = a.ncols): Operand {
  return { ...a, ncols: end - first, data: a.data.subarray(width * first * a.nrows, width * end * a.nrows) };
}

export function adjoint(field: Field, { nrows: m, ncols: n, data }: Operand): Operand {
  const { width } = field;
  const result = field.matrix(n, m);
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < m; i++) {
      result.data[width * (j + i * n)] = data[width * (i + j * m)];
      if (field.complex) result.data[2 * (j + i * n) + 1] = 0 - data[2 * (i + j * m) + 1];
    }
  }
  return result;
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

/**
 * Demands a matrix that is Hermitian up to the rounding errors of forming it, and puts the mean of its two triangles
 * into the lower one.
 *
 * @param scale - the size beside which the entries (i, j) and (j, i) are compared, if they are not larger themselves
 */
export function takeHermitian(field: Field, name: string, a: Operand, scale: (i: number, j: number) => number): void {
  const { nrows: n, data } = a;
  const { width } = field;
  const tolerance = (200 + 2 * n) * field.eps;
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) {
      const [below, above] = [width * (i + j * n), width * (j + i * n)];
      const [re, im] = [data[above] - data[below], field.complex ? -data[above + 1] - data[below + 1] : 0];
      if (re === 0 && im === 0) continue;
      const gap = abs(complex(re, im));
      if (gap > tolerance * Math.max(scale(i, j), Math.abs(data[below]))) {
        const [entry, mirror] = [`${name}[${i}][${j}]`, `${name}[${j}][${i}]`];
        const fault =
          i === j
            ? 'is not real'
            : `differs from ${field.complex ? 'the conjugate of ' : ''}${mirror} by ${gap.toPrecision(2)}`;
        throw new RangeError(
          `${field.who}: ${name} is not ${field.complex ? 'Hermitian' : 'symmetric'}: ${entry} ${fault}`,
        );
      }
      data[below] += re / 2;
      if (field.complex) data[below + 1] += im / 2;
    }
  }
}
