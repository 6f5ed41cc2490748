import { Accumulator, appendRow } from '../../sparse/accumulator';
import type { CsrMatrix } from '../../sparse/csr';
import { copyEntry, EPSILON, modulus, multiplyEntries, widthOf } from '../../sparse/entries';
import { keepLargest } from '../../sparse/select';
import { blankIndices, blankValues, type double, type int } from '../../sparse/storage';
import { allocateCsr, identityPermutation, positionsIn, rowsOf, trimmed, type VectorSet } from '../../sparse/transform';
import { guessCapacity, quotaOf, type Lines } from './lines';

/** An entry of C that cancels to this share of its size has left nothing but rounding error. */
const CANCELLATION = 16 * EPSILON;
/** One in so many rows of S is formed beforehand, to learn how much room all of them take. */
const SAMPLING = 32;

/** Gives the index −1 to all but the `quota` largest of the entries from `from` up to `to`. */
function markSurplus(a: CsrMatrix, from: int, to: int, quota: int, entries: Int32Array, sizes: Float64Array): void {
  for (let k = from; k < to; k++) {
    entries[k - from] = k;
    sizes[k - from] = modulus(a.data, k, a.complex) || 0;
  }
  for (let t = keepLargest(entries, sizes, to - from, quota); t < to - from; t++) a.indices[entries[t]] = -1;
}

/** Cuts row i of `a`, which belongs to line m + i of Â, in place to the largest entries that its budget allows. */
export function cutToBudget(a: CsrMatrix, lines: Lines, m: int, alpha: double): CsrMatrix {
  const { nrows, ncols, indptr, indices, data, complex } = a;
  const entries = blankIndices(ncols);
  const sizes = blankValues(ncols);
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
  return trimmed(a);
}

/** How many entries of row `i` have a column that `target` keeps. */
function countKept({ indptr, indices }: CsrMatrix, i: int, target: Int32Array): int {
  let count = 0;
  // Adds 1 unless the target is negative. A branch here would go either way at random.
  for (let k = indptr[i], end = indptr[i + 1]; k < end; k++) count += ~target[indices[k]] >>> 31;
  return count;
}

/** A block of Â = [B F; E C], where B has order m: F if the rows are leading, E if the columns are, or else C. */
export function blockOf(
  a: CsrMatrix,
  rows: Lines,
  columns: Lines,
  m: int,
  leadingRows: boolean,
  leadingColumns: boolean,
): CsrMatrix {
  const n = a.nrows;
  const first = leadingRows ? 0 : m;
  const height = leadingRows ? m : n - m;
  const width = leadingColumns ? m : n - m;
  const target = positionsIn(columns.order, leadingColumns ? 0 : m, n);
  for (let k = m; leadingColumns && k < n; k++) target[columns.order[k]] = -1;
  // A block of just the right size is stored without a copy.
  let entries = 0;
  for (let k = 0; k < height; k++) entries += countKept(a, rows.order[first + k], target);
  const block = allocateCsr(height, width, entries, a.complex);
  const row = new Accumulator(width, Boolean(a.complex));
  const source = rowsOf(a);
  for (let k = 0; k < height; k++) {
    row.load(source, rows.order[first + k], rows.scale, columns.scale, target);
    appendRow(block, k, row);
  }
  return block;
}

/** Notes the modulus of each entry, in the order of the pattern, and returns their number. */
function measure({ pattern, values, count, complex }: Accumulator, sizes: Float64Array): int {
  for (let t = 0; t < count; t++) sizes[t] = modulus(values, pattern[t], complex);
  return count;
}

/** Zeroes what is only rounding error, which the next scaling would otherwise blow up into a pivot. */
function clearCancelled({ pattern, values, complex }: Accumulator, sizes: Float64Array, count: int): void {
  const width = widthOf(complex);
  for (let t = 0; t < count; t++) {
    const j = pattern[t];
    if (modulus(values, j, complex) <= CANCELLATION * sizes[t]) values.fill(0, width * j, width * (j + 1));
  }
}

/** What a level leaves of Â: S = C − L_E D U_F. */
export interface Remainder {
  /** C. */
  corner: CsrMatrix;
  /** L_E. */
  lowerBorder: CsrMatrix;
  pivots: Float64Array;
  /** U_F. */
  upperBorder: CsrMatrix;
}

/** Forms the rows of S, one at a time. */
export class SchurRows {
  private readonly row: Accumulator;
  private readonly upper: VectorSet;
  // C is scaled and ordered already.
  private readonly corner: VectorSet;
  private readonly ones: Float64Array;
  private readonly inPlace: Int32Array;
  // One row of L_E D.
  private readonly which: Int32Array;
  private readonly weights: Float64Array;
  private readonly sizes: Float64Array;

  constructor(private readonly remainder: Remainder) {
    const { nrows: size, ncols: m, complex } = remainder.lowerBorder;
    this.row = new Accumulator(size, Boolean(complex));
    this.upper = rowsOf(remainder.upperBorder);
    this.corner = rowsOf(remainder.corner);
    this.ones = blankValues(size).fill(1);
    this.inPlace = identityPermutation(size);
    this.which = blankIndices(m);
    this.weights = blankValues(widthOf(complex) * m);
    this.sizes = blankValues(size);
  }

  form(i: int): Accumulator {
    const { row, which, weights, sizes } = this;
    const { lowerBorder, pivots } = this.remainder;
    const { indptr, indices, data, complex } = lowerBorder;
    const count = indptr[i + 1] - indptr[i];
    for (let t = 0, k = indptr[i]; t < count; t++, k++) {
      which[t] = indices[k];
      multiplyEntries(weights, t, data, k, pivots, indices[k], complex);
    }
    row.load(this.corner, i, this.ones, this.ones, this.inPlace);
    const given = measure(row, sizes);
    row.subtract(this.upper, which, weights, count);
    clearCancelled(row, sizes, given);
    return row;
  }
}

/** S, with nothing dropped. */
export function schurComplement(remainder: Remainder): CsrMatrix {
  const { nrows: size, complex } = remainder.lowerBorder;
  const rows = new SchurRows(remainder);
  const order: double = size;
  let sampled: double = 0;
  for (let i = 0; i < size; i += SAMPLING) sampled += rows.form(i).count;
  const schur = allocateCsr(size, size, guessCapacity(1.1 * SAMPLING * sampled + order, order * order), complex);
  for (let i = 0; i < size; i++) appendRow(schur, i, rows.form(i));
  return trimmed(schur);
}
