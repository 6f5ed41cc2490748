import type { CsrMatrix } from './csr';
import { copyEntry, modulus, widthOf } from './entries';

/** A matrix with room for `capacity` entries and every row still empty. */
export function allocateCsr(nrows: number, ncols: number, capacity: number, complex: boolean | undefined): CsrMatrix {
  const data = new Float64Array(widthOf(complex) * capacity);
  const indptr = new Int32Array(nrows + 1);
  return { nrows, ncols, indptr, indices: new Int32Array(capacity), data, complex: Boolean(complex) };
}

export function entryCount(a: { readonly nrows: number; readonly indptr: Int32Array }): number {
  return a.indptr[a.nrows];
}

/** The entries of each column. */
export function columnCounts(a: CsrMatrix): Int32Array {
  const { indices } = a;
  const counts = new Int32Array(a.ncols);
  for (let k = 0, end = entryCount(a); k < end; k++) counts[indices[k]]++;
  return counts;
}

/** A matrix with room for exactly `counts[i]` entries in row i. */
export function allocateRows(counts: Int32Array, ncols: number, complex: boolean | undefined): CsrMatrix {
  const indptr = new Int32Array(counts.length + 1);
  for (let i = 0; i < counts.length; i++) indptr[i + 1] = indptr[i] + counts[i];
  const result = allocateCsr(counts.length, ncols, indptr[counts.length], complex);
  result.indptr = indptr;
  return result;
}

/** The transpose, not conjugated. */
export function transpose(a: CsrMatrix): CsrMatrix {
  const { nrows, indptr, indices, data, complex } = a;
  const result = allocateRows(columnCounts(a), nrows, complex);
  const { indices: rows, data: values } = result;
  const next = result.indptr.slice();
  for (let i = 0; i < nrows; i++) {
    for (let k = indptr[i], end = indptr[i + 1]; k < end; k++) {
      const slot = next[indices[k]]++;
      rows[slot] = i;
      copyEntry(values, slot, data, k, complex);
    }
  }
  return result;
}

/** A copy without stored zeros, made complex if `complex`. */
export function nonzerosOf(a: CsrMatrix, complex: boolean): CsrMatrix {
  const result = allocateCsr(a.nrows, a.ncols, entryCount(a), complex);
  const stride = complex && !a.complex ? 2 : 1;
  let size = 0;
  for (let i = 0; i < a.nrows; i++) {
    for (let k = a.indptr[i]; k < a.indptr[i + 1]; k++) {
      if (modulus(a.data, k, a.complex) === 0) continue;
      result.indices[size] = a.indices[k];
      copyEntry(result.data, stride * size++, a.data, k, a.complex);
    }
    result.indptr[i + 1] = size;
  }
  return result;
}

/** The largest modulus in each row. */
export function rowMaxima({ nrows, indptr, data, complex }: CsrMatrix): Float64Array {
  const maxima = new Float64Array(nrows);
  for (let i = 0; i < nrows; i++) {
    let largest = 0;
    for (let k = indptr[i], end = indptr[i + 1]; k < end; k++) {
      const size = modulus(data, k, complex);
      if (size > largest) largest = size;
    }
    maxima[i] = largest;
  }
  return maxima;
}

/** Where the entry (i, j) is stored, or −1. Rows need not be sorted. */
export function findEntry({ indptr, indices }: CsrMatrix, i: number, j: number): number {
  for (let k = indptr[i], end = indptr[i + 1]; k < end; k++) if (indices[k] === j) return k;
  return -1;
}

/** The matrix as a column-major array. */
export function toColumnMajor({ nrows, ncols, indptr, indices, data, complex }: CsrMatrix): Float64Array {
  const dense = new Float64Array(widthOf(complex) * nrows * ncols);
  for (let i = 0; i < nrows; i++) {
    for (let k = indptr[i]; k < indptr[i + 1]; k++) copyEntry(dense, i + indices[k] * nrows, data, k, complex);
  }
  return dense;
}

export function identityPermutation(n: number): Int32Array {
  const order = new Int32Array(n);
  for (let i = 0; i < n; i++) order[i] = i;
  return order;
}

/** The position of each of 0, …, n − 1 in `order`, or −1 for those it leaves out. */
export function positionsIn(order: Int32Array, n: number = order.length): Int32Array {
  const position = new Int32Array(n).fill(-1);
  for (let k = 0; k < order.length; k++) position[order[k]] = k;
  return position;
}

/** source[order]. */
export function gather(source: Int32Array, order: Int32Array): Int32Array {
  const result = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) result[k] = source[order[k]];
  return result;
}
