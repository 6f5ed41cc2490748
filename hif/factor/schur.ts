import { Accumulator, appendRow } from '../../sparse/accumulator';
import type { CsrMatrix } from '../../sparse/csr';
import { copyEntry, EPSILON, modulus, multiplyEntries, widthOf } from '../../sparse/entries';
import { keepLargest } from '../../sparse/select';
import { allocateCsr, entryCount, positionsIn, rowsOf, transpose } from '../../sparse/transform';
import { guessCapacity, loadLine, quotaOf, type Lines } from './lines';

/** An entry of C that cancels to this share of its size has left nothing but rounding error. */
const CANCELLATION = 16 * EPSILON;

/** Gives the index −1 to all but the `quota` largest of the entries from `from` up to `to`. */
function markSurplus(
  a: CsrMatrix,
  from: number,
  to: number,
  quota: number,
  entries: Int32Array,
  sizes: Float64Array,
): void {
  for (let k = from; k < to; k++) {
    entries[k - from] = k;
    sizes[k - from] = modulus(a.data, k, a.complex) || 0;
  }
  for (let t = keepLargest(entries, sizes, to - from, quota); t < to - from; t++) a.indices[entries[t]] = -1;
}

/** Cuts row i of `a`, which belongs to line m + i of Â, to the largest entries that the line's budget allows. */
export function cutToBudget(a: CsrMatrix, lines: Lines, m: number, alpha: number): void {
  const { nrows, ncols, indptr, indices, data, complex } = a;
  const entries = new Int32Array(ncols);
  const sizes = new Float64Array(ncols);
  for (let i = 0, from = 0, kept = 0; i < nrows; i++) {
    const to = indptr[i + 1];
    const quota = quotaOf(lines, m + i, alpha);
    if (to - from > quota) markSurplus(a, from, to, quota, entries, sizes);
    for (; from < to; from++) {
      if (indices[from] < 0) continue;
      indices[kept] = indices[from];
      copyEntry(data, kept++, data, from, complex);
    }
    indptr[i + 1] = kept;
  }
}

/** For each line of the input its place among the deferred lines; negative for the `m` accepted ones. */
function deferredPositions(lines: Lines, m: number): Int32Array {
  return positionsIn(lines.order.subarray(m), lines.order.length);
}

/** How many entries of row `i` have a column that `target` keeps. */
function countKept({ indptr, indices }: CsrMatrix, i: number, target: Int32Array): number {
  let count = 0;
  // Adds 1 unless the target is negative. A branch here would go either way at random.
  for (let k = indptr[i], end = indptr[i + 1]; k < end; k++) count += ~target[indices[k]] >>> 31;
  return count;
}

/** The first `m` lines of Â where they cross the deferred ones: F if they are rows, Eᵀ if they are columns. */
export function couplingBlock(lines: Lines, crossing: Lines, m: number): CsrMatrix {
  const target = deferredPositions(crossing, m);
  const line = new Accumulator(target.length - m, Boolean(lines.matrix.complex));
  // A block of just the right size is stored without a copy.
  let entries = 0;
  for (let k = 0; k < m; k++) entries += countKept(lines.matrix, lines.order[k], target);
  const block = allocateCsr(m, target.length - m, entries, line.complex);
  for (let k = 0; k < m; k++) {
    loadLine(line, lines, k, crossing, target);
    appendRow(block, k, line);
  }
  return block;
}

function scaleColumns({ nrows, indptr, indices, data, complex }: CsrMatrix, factors: Float64Array): void {
  for (let k = 0; k < indptr[nrows]; k++) multiplyEntries(data, k, data, k, factors, indices[k], complex);
}

/** Notes the modulus of each entry, in the order of the pattern, and returns their number. */
function measure({ pattern, values, count, complex }: Accumulator, sizes: Float64Array): number {
  for (let t = 0; t < count; t++) sizes[t] = modulus(values, pattern[t], complex);
  return count;
}

/** Zeroes what is only rounding error, which the next scaling would otherwise blow up into a pivot. */
function clearCancelled({ pattern, values, complex }: Accumulator, sizes: Float64Array, count: number): void {
  const width = widthOf(complex);
  for (let t = 0; t < count; t++) {
    const j = pattern[t];
    if (modulus(values, j, complex) <= CANCELLATION * sizes[t]) values.fill(0, width * j, width * (j + 1));
  }
}

/** S = C − L_E D U_F, with nothing dropped. `lowerBorder` is L_E, which is overwritten, and `upperBorder` is U_Fᵀ. */
export function schurComplement(
  rows: Lines,
  columns: Lines,
  lowerBorder: CsrMatrix,
  pivots: Float64Array,
  upperBorder: CsrMatrix,
): CsrMatrix {
  const upper = rowsOf(transpose(upperBorder));
  scaleColumns(lowerBorder, pivots);
  const { nrows: size, ncols: m, indptr, indices, data, complex } = lowerBorder;
  const target = deferredPositions(columns, m);
  const row = new Accumulator(size, Boolean(complex));
  const sizes = new Float64Array(size);
  const schur = allocateCsr(
    size,
    size,
    guessCapacity(8 * indptr[size] + entryCount(rows.matrix), size * size),
    complex,
  );
  for (let i = 0; i < size; i++) {
    loadLine(row, rows, m + i, columns, target);
    const given = measure(row, sizes);
    row.subtract(upper, indices, data, indptr[i], indptr[i + 1]);
    clearCancelled(row, sizes, given);
    appendRow(schur, i, row);
  }
  return schur;
}
