import { allFinite } from './vectors';

/** A sparse matrix in compressed rows, 0-based as in SciPy. */
export interface CsrMatrix {
  nrows: number;
  ncols: number;
  /** Row `i` owns the entries from `indptr[i]` up to, but not including, `indptr[i + 1]`. */
  indptr: Int32Array;
  /** The column of each entry. */
  indices: Int32Array;
  /** The value of each entry. */
  data: Float64Array;
  /** Whether `data`, and every vector used with this matrix, interleaves real and imaginary parts. */
  complex?: boolean;
}

/** An entry of a dense matrix: a real number, `[re, im]` or `{ re, im }`. */
export type DenseEntry = number | readonly [number, number] | { readonly re: number; readonly im: number };

const MAX_DIMENSION = 2 ** 30 - 1;

function checkDimension(who: string, name: string, value: number): void {
  if (!Number.isInteger(value)) throw new TypeError(`${who}: ${name} must be an integer, got ${String(value)}`);
  if (value < 0 || value > MAX_DIMENSION) {
    throw new RangeError(`${who}: ${name} must be between 0 and ${MAX_DIMENSION}, got ${value}`);
  }
}

function checkArray(who: string, name: string, array: ArrayLike<number>): void {
  if (!Array.isArray(array) && !ArrayBuffer.isView(array)) throw new TypeError(`${who}: ${name} must be an array`);
}

function checkIndices(who: string, name: string, indices: ArrayLike<number>, count: number, limit: number): void {
  for (let k = 0; k < count; k++) {
    const index = indices[k];
    if (!(Number.isInteger(index) && index >= 0 && index < limit)) {
      throw new RangeError(`${who}: ${name}[${k}] is ${index}, but indices run from 0 to ${limit - 1}`);
    }
  }
}

function checkFinite(who: string, name: string, a: CsrMatrix): void {
  if (allFinite(a.data)) return;
  const width = a.complex ? 2 : 1;
  for (let i = 0; i < a.nrows; i++) {
    for (let k = width * a.indptr[i]; k < width * a.indptr[i + 1]; k++) {
      if (Number.isFinite(a.data[k])) continue;
      const column = a.indices[Math.floor(k / width)];
      throw new RangeError(`${who}: ${name} has ${a.data[k]} in row ${i}, column ${column} (counted from 0)`);
    }
  }
}

/** Stable counting sort of the entry numbers in `order` (all of them if null) by `keys`. */
function sortByKey(keys: ArrayLike<number>, count: number, limit: number, order: Int32Array | null): Int32Array {
  const next = new Int32Array(limit + 1);
  for (let k = 0; k < count; k++) next[keys[k] + 1]++;
  for (let key = 0; key < limit; key++) next[key + 1] += next[key];
  const sorted = new Int32Array(count);
  for (let k = 0; k < count; k++) {
    const entry = order ? order[k] : k;
    sorted[next[keys[entry]]++] = entry;
  }
  return sorted;
}

function assemble(
  nrows: number,
  ncols: number,
  rows: ArrayLike<number>,
  cols: ArrayLike<number>,
  values: ArrayLike<number>,
  complex: boolean,
): CsrMatrix {
  const width = complex ? 2 : 1;
  const order = sortByKey(rows, rows.length, nrows, sortByKey(cols, rows.length, ncols, null));
  const indptr = new Int32Array(nrows + 1);
  const indices = new Int32Array(order.length);
  const data = new Float64Array(width * order.length);
  let size = 0;
  for (let k = 0; k < order.length; k++) {
    const entry = order[k];
    if (k === 0 || rows[entry] !== rows[order[k - 1]] || cols[entry] !== indices[size - 1]) {
      indices[size++] = cols[entry];
      indptr[rows[entry] + 1]++;
    }
    for (let part = 0; part < width; part++) data[width * (size - 1) + part] += values[width * entry + part];
  }
  for (let i = 0; i < nrows; i++) indptr[i + 1] += indptr[i];
  if (size === order.length) return { nrows, ncols, indptr, indices, data, complex };
  return { nrows, ncols, indptr, indices: indices.slice(0, size), data: data.slice(0, width * size), complex };
}

/**
 * Builds a sparse matrix from its entries, given in any order. Entries at the same place are summed.
 *
 * @param nrows - number of rows
 * @param ncols - number of columns
 * @param rows - the row of each entry, from 0
 * @param cols - the column of each entry, from 0
 * @param values - the value of each entry; real and imaginary parts interleaved if `options.complex`
 * @throws RangeError if the lengths disagree, an index is out of range or a value is not finite
 */
export function csrFromTriplets(
  nrows: number,
  ncols: number,
  rows: ArrayLike<number>,
  cols: ArrayLike<number>,
  values: ArrayLike<number>,
  options: { complex?: boolean } = {},
): CsrMatrix {
  const who = 'csrFromTriplets';
  const complex = Boolean(options.complex);
  checkDimension(who, 'nrows', nrows);
  checkDimension(who, 'ncols', ncols);
  checkArray(who, 'rows', rows);
  checkArray(who, 'cols', cols);
  checkArray(who, 'values', values);
  const count = rows.length;
  const needed = complex ? 2 * count : count;
  if (cols.length !== count) throw new RangeError(`${who}: rows has ${count} elements, but cols has ${cols.length}`);
  if (values.length !== needed) {
    throw new RangeError(`${who}: values needs ${needed} elements for ${count} entries, got ${values.length}`);
  }
  checkIndices(who, 'rows', rows, count, nrows);
  checkIndices(who, 'cols', cols, count, ncols);
  for (let k = 0; k < needed; k++) {
    if (typeof values[k] !== 'number') throw new TypeError(`${who}: values[${k}] is not a number`);
  }
  const matrix = assemble(nrows, ncols, rows, cols, values, complex);
  checkFinite(who, 'the matrix', matrix);
  return matrix;
}

function partsOf(entry: DenseEntry): readonly unknown[] {
  if (typeof entry !== 'object' || entry === null) return [entry, 0];
  return 're' in entry ? [entry.re, entry.im] : entry;
}

/**
 * Builds a sparse matrix from dense rows, leaving out the zeros. It is complex if any entry is written as
 * `[re, im]` or `{ re, im }`.
 *
 * @throws RangeError if the rows differ in length or a value is not finite
 */
export function csrFromDense(rows: readonly ArrayLike<DenseEntry>[]): CsrMatrix {
  const who = 'csrFromDense';
  if (!Array.isArray(rows)) throw new TypeError(`${who}: expected an array of rows`);
  const ncols = rows[0]?.length ?? 0;
  const rowOf: number[] = [];
  const columnOf: number[] = [];
  const pairs: number[] = [];
  let complex = false;
  for (let i = 0; i < rows.length; i++) {
    checkArray(who, `row ${i}`, rows[i]);
    if (rows[i].length !== ncols) {
      throw new RangeError(`${who}: row ${i} has ${rows[i].length} entries, but row 0 has ${ncols}`);
    }
    for (let j = 0; j < ncols; j++) {
      const [re, im] = Array.from(partsOf(rows[i][j]));
      if (typeof re !== 'number' || typeof im !== 'number') {
        throw new TypeError(`${who}: the entry in row ${i}, column ${j} (counted from 0) is not a number`);
      }
      complex ||= typeof rows[i][j] !== 'number';
      if (re === 0 && im === 0) continue;
      rowOf.push(i);
      columnOf.push(j);
      pairs.push(re, im);
    }
  }
  const values = complex ? pairs : pairs.filter((_, k) => k % 2 === 0);
  const matrix = assemble(rows.length, ncols, rowOf, columnOf, values, complex);
  checkFinite(who, 'the matrix', matrix);
  return matrix;
}

function checkStructure(who: string, name: string, a: CsrMatrix): void {
  if (typeof a !== 'object' || a === null || !('indptr' in a)) {
    throw new TypeError(`${who}: ${name} must be a CsrMatrix; build one with csrFromTriplets or csrFromDense`);
  }
  checkDimension(who, `${name}.nrows`, a.nrows);
  checkDimension(who, `${name}.ncols`, a.ncols);
  for (const field of ['indptr', 'indices', 'data'] as const) checkArray(who, `${name}.${field}`, a[field]);
  const { nrows, indptr } = a;
  if (indptr.length !== nrows + 1) {
    throw new RangeError(`${who}: ${name}.indptr needs ${nrows + 1} elements, got ${indptr.length}`);
  }
  if (indptr[0] !== 0) throw new RangeError(`${who}: ${name}.indptr[0] must be 0, got ${indptr[0]}`);
  for (let i = 1; i <= nrows; i++) {
    if (!(Number.isInteger(indptr[i]) && indptr[i] >= indptr[i - 1])) {
      throw new RangeError(`${who}: ${name}.indptr[${i}] is ${indptr[i]}, after ${indptr[i - 1]}`);
    }
  }
  const count = indptr[nrows];
  const needed = a.complex ? 2 * count : count;
  if (a.indices.length < count) {
    throw new RangeError(`${who}: ${name}.indices needs ${count} elements, got ${a.indices.length}`);
  }
  const complexButNotMarked = count > 0 && a.indices.length === count && a.data.length === 2 * count && !a.complex;
  if (a.data.length < needed || complexButNotMarked) {
    const hint = complexButNotMarked ? '; set complex: true if it is interleaved' : '';
    throw new RangeError(`${who}: ${name}.data needs ${needed} elements, got ${a.data.length}${hint}`);
  }
}

function checkColumns(who: string, name: string, a: CsrMatrix): void {
  const { nrows, indptr } = a;
  for (let i = 0; i < nrows; i++) {
    for (let k = indptr[i]; k < indptr[i + 1]; k++) {
      const j = a.indices[k];
      if (Number.isInteger(j) && j >= 0 && j < a.ncols) continue;
      throw new RangeError(
        `${who}: ${name}.indices[${k}] in row ${i} is ${j}, but columns run from 0 to ${a.ncols - 1}`,
      );
    }
  }
}

/** Whether the arrays have the right types, and the columns of each row rise and are in range. */
function isCanonical({ nrows, ncols, indptr, indices, data }: CsrMatrix): boolean {
  if (!(indptr instanceof Int32Array && indices instanceof Int32Array && data instanceof Float64Array)) return false;
  for (let i = 0; i < nrows; i++) {
    let last = -1;
    for (let k = indptr[i], end = indptr[i + 1]; k < end; k++) {
      const j = indices[k];
      if (j <= last || j >= ncols) return false;
      last = j;
    }
  }
  return true;
}

/** Checks a caller's square matrix and returns it, or a copy if its rows had to be sorted or duplicates summed. */
export function checkedSquare(who: string, name: string, a: CsrMatrix): CsrMatrix {
  checkStructure(who, name, a);
  const isReady = isCanonical(a);
  if (!isReady) checkColumns(who, name, a);
  if (a.nrows !== a.ncols) throw new RangeError(`${who}: ${name} must be square, got ${a.nrows}×${a.ncols}`);
  let canonical = a;
  if (!isReady) {
    const rows = new Int32Array(a.indptr[a.nrows]);
    for (let i = 0; i < a.nrows; i++) rows.fill(i, a.indptr[i], a.indptr[i + 1]);
    canonical = assemble(a.nrows, a.ncols, rows, a.indices, a.data, Boolean(a.complex));
  }
  checkFinite(who, name, canonical);
  return canonical;
}
