import { Accumulator, collectRows } from '../sparse/accumulator';
import type { CsrMatrix } from '../sparse/csr';
import { copyEntry, modulus, multiplyEntries } from '../sparse/entries';
import { keepLargest } from '../sparse/select';
import { allocateCsr, entryCount, positionsIn, transpose } from '../sparse/transform';
import { loadLine, quotaOf, type Lines } from './lines';

/** Cuts row i of `a`, which belongs to line m + i of Â, to the largest entries that the line's budget allows. */
export function cutToBudget(a: CsrMatrix, lines: Lines, m: number, alpha: number): CsrMatrix {
  const { nrows, ncols, indptr, indices, data, complex } = a;
  const result = allocateCsr(nrows, ncols, entryCount(a), complex);
  const entries = new Int32Array(ncols);
  const sizes = new Float64Array(ncols);
  for (let i = 0, at = 0; i < nrows; i++) {
    const count = indptr[i + 1] - indptr[i];
    for (let t = 0; t < count; t++) {
      entries[t] = indptr[i] + t;
      sizes[t] = modulus(data, indptr[i] + t, complex) || 0;
    }
    const kept = keepLargest(entries, sizes, count, quotaOf(lines, m + i, alpha));
    for (let t = 0; t < kept; t++, at++) {
      result.indices[at] = indices[entries[t]];
      copyEntry(result.data, at, data, entries[t], complex);
    }
    result.indptr[i + 1] = at;
  }
  return result;
}

/** For each line of the input its place among the deferred lines; negative for the `m` accepted ones. */
function deferredPositions(lines: Lines, m: number): Int32Array {
  return positionsIn(lines.order.subarray(m), lines.order.length);
}

/** The first `m` lines of Â where they cross the deferred ones: F if they are rows, Eᵀ if they are columns. */
export function couplingBlock(lines: Lines, crossing: Lines, m: number): CsrMatrix {
  const target = deferredPositions(crossing, m);
  const line = new Accumulator(target.length - m, Boolean(lines.matrix.complex));
  return collectRows(m, line, entryCount(lines.matrix) >> 1, (k) => loadLine(line, lines, k, crossing, target));
}

/** S = C − L_E D U_F, with nothing dropped. `lowerBorder` is L_E and `upperBorder` is the transpose of U_F. */
export function schurComplement(
  rows: Lines,
  columns: Lines,
  lowerBorder: CsrMatrix,
  pivots: Float64Array,
  upperBorder: CsrMatrix,
): CsrMatrix {
  const { nrows: size, ncols: m, indptr, indices, data, complex } = lowerBorder;
  const weights = new Float64Array(data.length);
  for (let k = 0; k < indptr[size]; k++) multiplyEntries(weights, k, data, k, pivots, indices[k], complex);
  const upper = transpose(upperBorder);
  const vectors = { starts: upper.indptr, ends: upper.indptr.subarray(1), indices: upper.indices, data: upper.data };
  const target = deferredPositions(columns, m);
  const row = new Accumulator(size, Boolean(complex));
  return collectRows(size, row, Math.min(size * size, 4 * indptr[size] + size, 2 ** 28), (i) => {
    loadLine(row, rows, m + i, columns, target);
    row.subtract(vectors, indices, weights, indptr[i], indptr[i + 1]);
  });
}
