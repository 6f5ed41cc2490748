import type { double, Values, int } from './storage';

/** Compressed rows in either precision. */
export interface SparseRows {
  readonly nrows: int;
  readonly indptr: Int32Array;
  readonly indices: Int32Array;
  readonly data: Values;
}

// In both products the vector that runs along the rows of A starts at entry 0, and the one that runs along its columns
// at entry `offset`. With x = y and a strictly upper triangular A they solve with I − sign·A and its transpose, because
// each goes through the rows in the order that substitution needs.

/** y += sign · A x, from the last row to the first. */
export function addProductByRows(
  y: Float64Array,
  sign: double,
  a: SparseRows,
  x: Float64Array,
  offset: int,
  complex: boolean,
): void {
  const { nrows, indptr, indices, data } = a;
  for (let i = nrows - 1; i >= 0; i--) {
    const end = indptr[i + 1];
    let re: double = 0;
    if (complex) {
      let im: double = 0;
      for (let k = indptr[i]; k < end; k++) {
        const j = 2 * (offset + indices[k]);
        re += data[2 * k] * x[j] - data[2 * k + 1] * x[j + 1];
        im += data[2 * k] * x[j + 1] + data[2 * k + 1] * x[j];
      }
      y[2 * i] += sign * re;
      y[2 * i + 1] += sign * im;
    } else {
      for (let k = indptr[i]; k < end; k++) re += data[k] * x[offset + indices[k]];
      y[i] += sign * re;
    }
  }
}

/** y += sign · Aᵀ x, from the first row of A to the last. */
export function addProductByColumns(
  y: Float64Array,
  sign: double,
  a: SparseRows,
  x: Float64Array,
  offset: int,
  complex: boolean,
): void {
  const { nrows, indptr, indices, data } = a;
  for (let i = 0; i < nrows; i++) {
    const end = indptr[i + 1];
    if (complex) {
      const re = sign * x[2 * i];
      const im = sign * x[2 * i + 1];
      for (let k = indptr[i]; k < end; k++) {
        const j = 2 * (offset + indices[k]);
        y[j] += data[2 * k] * re - data[2 * k + 1] * im;
        y[j + 1] += data[2 * k] * im + data[2 * k + 1] * re;
      }
    } else {
      const weight = sign * x[i];
      for (let k = indptr[i]; k < end; k++) y[offset + indices[k]] += data[k] * weight;
    }
  }
}
