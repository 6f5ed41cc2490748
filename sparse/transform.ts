import type { CsrMatrix } from './csr';
import { copyEntry, modulus, widthOf } from './entries';
import { blankIndices, blankValues, release, truncated, type double, type int } from './storage';

/** A matrix with room for `capacity` entries and every row still empty. */
export function allocateCsr(nrows: int, ncols: int, capacity: int, complex: boolean | undefined): CsrMatrix {
  const data = blankValues(widthOf(complex) * capacity);
  const indptr = new Int32Array(nrows + 1);
  return { nrows, ncols, indptr, indices: blankIndices(capacity), data, complex: Boolean(complex) };
}

export function entryCount(a: CsrMatrix): int {
  return a.indptr[a.nrows];
}

/** A matrix that this stage made, without its spare capacity. */
export function trimmed(a: CsrMatrix): CsrMatrix {
  a.indices = truncated(a.indices, entryCount(a));
  a.data = truncated(a.data, widthOf(a.complex) * entryCount(a));
  return a;
}

/** Sparse vectors in shared arrays; vector `j` runs from `starts[j]` up to `ends[j]`. */
export interface VectorSet {
  starts: Int32Array;
  ends: Int32Array;
  indices: Int32Array;
  data: Float64Array;
}

export function rowsOf({ indptr, indices, data }: CsrMatrix): VectorSet {
  return { starts: indptr, ends: indptr.subarray(1), indices, data };
}

/** How many of the first `count` vectors, each of the given `length`, have an entry at each index. */
export function indexCounts({ starts, ends, indices }: VectorSet, count: int, length: int): Int32Array {
  const counts = new Int32Array(length);
  for (let i = 0; i < count; i++) for (let k = starts[i], end = ends[i]; k < end; k++) counts[indices[k]]++;
  return counts;
}

/** Where each of the vectors with these numbers of entries starts, and where the last one ends. */
function runningTotals(counts: Int32Array): Int32Array {
  const totals = new Int32Array(counts.length + 1);
  for (let i = 0; i < counts.length; i++) totals[i + 1] = totals[i] + counts[i];
  return totals;
}

/** The matrix of `length` rows whose columns are the first `count` vectors. If their `data` is empty, so is its. */
export function transposeVectors(vectors: VectorSet, count: int, length: int, complex: boolean): CsrMatrix {
  const { starts, ends, indices, data } = vectors;
  const next = indexCounts(vectors, count, length);
  const indptr = runningTotals(next);
  const hasValues = data.length > 0;
  const values = blankValues(hasValues ? widthOf(complex) * indptr[length] : 0);
  const columns = blankIndices(indptr[length]);
  for (let i = 0; i < length; i++) next[i] = indptr[i];
  for (let j = 0; j < count; j++) {
    for (let k = starts[j], end = ends[j]; k < end; k++) {
      const i = indices[k];
      const slot = next[i];
      next[i] = slot + 1;
      columns[slot] = j;
      if (hasValues) copyEntry(values, slot, data, k, complex);
    }
  }
  release(next);
  return { nrows: length, ncols: count, indptr, indices: columns, data: values, complex };
}

/** The transpose, not conjugated. */
export function transpose(a: CsrMatrix): CsrMatrix {
  return transposeVectors(rowsOf(a), a.nrows, a.ncols, Boolean(a.complex));
}

/** The transpose without its values, so `data` is empty. */
export function transposedPattern(a: CsrMatrix): CsrMatrix {
  const { starts, ends, indices } = rowsOf(a);
  return transposeVectors({ starts, ends, indices, data: blankValues(0) }, a.nrows, a.ncols, false);
}

/** The matrix without stored zeros, made complex if `complex`. It shares the arrays of `a` if they will do. */
export function nonzerosOf(a: CsrMatrix, complex: boolean): CsrMatrix {
  const { nrows, ncols, indptr, indices, data } = a;
  if (complex === Boolean(a.complex) && !data.includes(0)) return { nrows, ncols, indptr, indices, data, complex };
  const result = allocateCsr(nrows, ncols, entryCount(a), complex);
  const stride = complex && !a.complex ? 2 : 1;
  let size = 0;
  for (let i = 0; i < nrows; i++) {
    for (let k = indptr[i]; k < indptr[i + 1]; k++) {
      if (modulus(data, k, a.complex) === 0) continue;
      result.indices[size] = indices[k];
      copyEntry(result.data, stride * size++, data, k, a.complex);
    }
    result.indptr[i + 1] = size;
  }
  return result;
}

/** The largest modulus in each row. */
export function rowMaxima({ nrows, indptr, data, complex }: CsrMatrix): Float64Array {
  const maxima = new Float64Array(nrows);
  for (let i = 0; i < nrows; i++) {
    let largest: double = 0;
    for (let k = indptr[i], end = indptr[i + 1]; k < end; k++) {
      const size = modulus(data, k, complex);
      if (size > largest) largest = size;
    }
    maxima[i] = largest;
  }
  return maxima;
}

/** The largest modulus in each column. */
export function columnMaxima(a: CsrMatrix): Float64Array {
  const { indices, data, complex } = a;
  const maxima = new Float64Array(a.ncols);
  for (let k = 0, end = entryCount(a); k < end; k++) {
    const size = modulus(data, k, complex);
    if (size > maxima[indices[k]]) maxima[indices[k]] = size;
  }
  return maxima;
}

/** Where the entry (i, j) is stored, or −1. Rows need not be sorted. */
export function findEntry({ indptr, indices }: CsrMatrix, i: int, j: int): int {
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

export function identityPermutation(n: int): Int32Array {
  const order = new Int32Array(n);
  for (let i = 0; i < n; i++) order[i] = i;
  return order;
}

/** The position of each of 0, …, n − 1 in `order`, counted from `first`. It is −1 for those before, or left out. */
export function positionsIn(order: Int32Array, first: int, n: int): Int32Array {
  const position = blankIndices(n).fill(-1);
  for (let k = first; k < order.length; k++) position[order[k]] = k - first;
  return position;
}

/** source[order]. */
export function gather(source: Int32Array, order: Int32Array): Int32Array {
  const result = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) result[k] = source[order[k]];
  return result;
}

/** ‖A‖₁, or ‖Aᴴ‖₁ if `adjoint`. */
export function matrixNorm1({ nrows, indptr, indices, data, complex }: CsrMatrix, adjoint: boolean): double {
  const sums = new Float64Array(nrows);
  for (let i = 0; i < nrows; i++) {
    for (let k = indptr[i]; k < indptr[i + 1]; k++) sums[adjoint ? i : indices[k]] += modulus(data, k, complex);
  }
  return sums.reduce((largest, sum) => Math.max(largest, sum), 0);
}
