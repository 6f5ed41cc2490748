import type { CsrMatrix } from '../../sparse/csr';
import { modulus, widthOf } from '../../sparse/entries';

/** The factors of diag(row) A diag(column). */
export interface Scaling {
  row: Float64Array;
  column: Float64Array;
}

const RUIZ_SWEEPS = 5;

export function unitScaling(n: number): Scaling {
  return { row: new Float64Array(n).fill(1), column: new Float64Array(n).fill(1) };
}

/** 1/size where that is finite; an empty line is left as it is. */
export function reciprocal(size: number): number {
  return size > 0 ? Math.min(1 / size, Number.MAX_VALUE) : 1;
}

/** The largest modulus in each row and each column of the scaled matrix. */
function scaledMaxima({ nrows, indptr, indices, data, complex }: CsrMatrix, scaling: Scaling): Scaling {
  const row = new Float64Array(nrows);
  const column = new Float64Array(nrows);
  for (let i = 0; i < nrows; i++) {
    for (let k = indptr[i]; k < indptr[i + 1]; k++) {
      const j = indices[k];
      const size = scaling.row[i] * modulus(data, k, complex) * scaling.column[j];
      if (size > row[i]) row[i] = size;
      if (size > column[j]) column[j] = size;
    }
  }
  return { row, column };
}

/** Rescales one side so that each of its lines has a largest entry of modulus 1. */
export function normalize(a: CsrMatrix, scaling: Scaling, side: keyof Scaling): void {
  scaledMaxima(a, scaling)[side].forEach((size, i) => (scaling[side][i] *= reciprocal(size)));
}

/** Divides by the row maxima, then by the column maxima. */
export function maximumScaling(a: CsrMatrix): Scaling {
  const scaling = unitScaling(a.nrows);
  normalize(a, scaling, 'row');
  normalize(a, scaling, 'column');
  return scaling;
}

/** Ruiz's iteration: divides rows and columns at once by the square roots of their maxima. */
export function ruizScaling(a: CsrMatrix): Scaling {
  const scaling = unitScaling(a.nrows);
  for (let sweep = 0; sweep < RUIZ_SWEEPS; sweep++) {
    const maxima = scaledMaxima(a, scaling);
    for (let i = 0; i < a.nrows; i++) {
      scaling.row[i] *= reciprocal(Math.sqrt(maxima.row[i]));
      scaling.column[i] *= reciprocal(Math.sqrt(maxima.column[i]));
    }
  }
  return scaling;
}

/** diag(row) A diag(column), sharing the pattern of A. */
export function scaled(a: CsrMatrix, { row, column }: Scaling): CsrMatrix {
  const width = widthOf(a.complex);
  const data = new Float64Array(width * a.indptr[a.nrows]);
  for (let i = 0; i < a.nrows; i++) {
    for (let k = a.indptr[i]; k < a.indptr[i + 1]; k++) {
      for (let at = width * k; at < width * (k + 1); at++) data[at] = row[i] * a.data[at] * column[a.indices[k]];
    }
  }
  return { ...a, data };
}

/** Gives row `i` and column `j` the geometric mean of their two factors. */
export function equalize({ row, column }: Scaling, i: number, j: number): void {
  row[i] = column[j] = Math.sqrt(row[i]) * Math.sqrt(column[j]);
}
