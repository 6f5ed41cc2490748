/** One way to walk the entries of every kind of matrix that callers hand in. */
import type { CsrMatrix } from '../sparse/csr';
import { describe, typedArrayName } from '../lib/arguments';
import type { CoordinateMatrix, ShapedArray } from './types';

type Visit = (i: number, j: number, re: number, im: number) => void;
type RawVisit = (i: number, j: number, entry: unknown) => void;

/** A caller's matrix, of which only the shape has been checked yet. */
export interface Source {
  nrows: number;
  ncols: number;
  /** Whether it is stored in single precision. */
  single: boolean;
  /** Whether it is declared complex; otherwise its entries tell. */
  complex?: boolean;
  /** Whether it lists only some places, and perhaps one of them twice. */
  sparse?: boolean;
  /** Whether it has one dimension only, and is taken as a column. */
  vector?: boolean;
  /** Its rows, if it is a list of them. */
  rows?: ArrayLike<unknown>[];
  walk(visit: RawVisit): void;
}

type Fields = Record<string, unknown>;

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || typedArrayName(value) !== undefined;
}

function hasMethod<Name extends string>(
  value: unknown,
  name: Name,
): value is Record<Name, (...indices: number[]) => unknown> {
  return typeof (value as Fields | null | undefined)?.[name] === 'function';
}

function isSingle(array: unknown): boolean {
  return typedArrayName(array) === 'Float32Array';
}

function gridSource(shape: ArrayLike<number>, single: boolean, entry: (i: number, j: number) => unknown): Source {
  const vector = shape.length === 1;
  const [nrows, ncols] = [shape[0], vector ? 1 : shape[1]];
  const walk = (visit: RawVisit): void => {
    for (let j = 0; j < ncols; j++) for (let i = 0; i < nrows; i++) visit(i, j, entry(i, j));
  };
  return { nrows, ncols, single, vector, walk };
}

function checkedShape(subject: string, shape: ArrayLike<unknown>): number[] {
  const sizes = Array.from(shape);
  if (sizes.length < 1 || sizes.length > 2) throw new RangeError(`${subject} has ${sizes.length} dimensions, not 2`);
  if (sizes.every((size) => Number.isInteger(size) && (size as number) >= 0)) return sizes as number[];
  throw new TypeError(`${subject} needs whole numbers as its sizes, but got ${sizes.map(describe).join(' and ')}`);
}

function listSource(subject: string, list: ArrayLike<unknown>): Source {
  if (list.length > 0 && !isList(list[0])) return gridSource([list.length], isSingle(list), (i) => list[i]);
  const rows = Array.from(list as ArrayLike<ArrayLike<unknown>>);
  const ncols = rows[0]?.length ?? 0;
  rows.forEach((row, i) => {
    if (!isList(row)) throw new TypeError(`${subject}[${i}] must be a row, but got ${describe(row)}`);
    if (row.length !== ncols) {
      throw new RangeError(`${subject} is ragged: row ${i} has length ${row.length}, but row 0 has length ${ncols}`);
    }
  });
  return { ...gridSource([rows.length, ncols], rows.length > 0 && rows.every(isSingle), (i, j) => rows[i][j]), rows };
}

function checkLength(subject: string, array: unknown, needed: number, atLeast = false): void {
  if (!isList(array) && !hasMethod(array, 'get')) {
    throw new TypeError(`${subject} must be an array, but got ${describe(array)}`);
  }
  const { length } = array as ArrayLike<unknown>;
  if (atLeast ? length >= needed : length === needed) return;
  const hint = length === 2 * needed ? '; set complex: true if it is interleaved' : '';
  throw new RangeError(`${subject} needs ${needed} elements, but has ${length}${hint}`);
}

function storedEntry(data: ArrayLike<number>, k: number, complex: boolean | undefined): unknown {
  return complex ? { re: data[2 * k], im: data[2 * k + 1] } : data[k];
}

function columnMajorSource(subject: string, { data, complex }: Omit<ShapedArray, 'shape'>, shape: number[]): Source {
  const [nrows, ncols = 1] = shape;
  if (hasMethod(data, 'get')) {
    checkLength(`${subject}.data`, data, nrows * ncols);
    return gridSource(shape, (data as Fields).BYTES_PER_ELEMENT === 8, (i, j) => data.get(i + j * nrows));
  }
  checkLength(`${subject}.data`, data, (complex ? 2 : 1) * nrows * ncols);
  const entry = (i: number, j: number): unknown => storedEntry(data as ArrayLike<number>, i + j * nrows, complex);
  return { ...gridSource(shape, isSingle(data), entry), complex };
}

function coordinateSource(subject: string, matrix: CoordinateMatrix): Source {
  const { nrows, ncols, rows, cols, values, complex } = matrix;
  checkLength(`${subject}.cols`, cols, rows.length);
  checkLength(`${subject}.values`, values, (complex ? 2 : 1) * rows.length);
  const walk = (visit: RawVisit): void => {
    for (let k = 0; k < rows.length; k++) visit(rows[k], cols[k], storedEntry(values, k, complex));
  };
  return { nrows, ncols, single: false, sparse: true, complex, walk };
}

function csrSource(subject: string, { nrows, ncols, indptr, indices, data, complex }: CsrMatrix): Source {
  checkLength(`${subject}.indptr`, indptr, nrows + 1);
  if (indptr[0] !== 0 || indptr.some((start, i) => i > 0 && !(start >= indptr[i - 1]))) {
    throw new RangeError(`${subject}.indptr must start at 0 and never decrease`);
  }
  checkLength(`${subject}.indices`, indices, indptr[nrows], true);
  checkLength(`${subject}.data`, data, (complex ? 2 : 1) * indices.length);
  const walk = (visit: RawVisit): void => {
    for (let i = 0; i < nrows; i++) {
      for (let k = indptr[i]; k < indptr[i + 1]; k++) visit(i, indices[k], storedEntry(data, k, complex));
    }
  };
  return { nrows, ncols, single: false, sparse: true, complex, walk };
}

function foreignSource(subject: string, matrix: Fields): Source | null {
  if (hasMethod(matrix, 'size') && hasMethod(matrix, 'toArray')) {
    // mathjs: expanding a sparse matrix waits until its size has been accepted.
    const shape = checkedShape(subject, matrix.size() as number[]);
    const walk = (visit: RawVisit): void => listSource(subject, matrix.toArray() as unknown[]).walk(visit);
    return { ...gridSource(shape, false, () => 0), walk };
  }
  const { shape, rows, columns, dtype } = matrix;
  if (!hasMethod(matrix, 'get')) return null;
  if (!isList(shape) && typeof rows !== 'number') return null;
  const sizes = checkedShape(subject, isList(shape) ? shape : [rows, columns]);
  const single = ['float32', 'complex64'].includes(String(dtype));
  return gridSource(sizes, single, (i, j) => (sizes.length === 1 ? matrix.get(i) : matrix.get(i, j)));
}

function objectSource(subject: string, matrix: Fields): Source | null {
  const foreign = foreignSource(subject, matrix);
  if (foreign) return foreign;
  if (isList(matrix.shape) && 'data' in matrix) {
    if (['stride', 'strides'].some((key) => key in matrix) || matrix.order === 'row-major') {
      throw new TypeError(`${subject} has strides or an order, but plain data must be packed by columns`);
    }
    return columnMajorSource(subject, matrix as unknown as ShapedArray, checkedShape(subject, matrix.shape));
  }
  if (!('nrows' in matrix)) return null;
  const shape = checkedShape(subject, [matrix.nrows, matrix.ncols]);
  if ('indptr' in matrix) return csrSource(subject, matrix as unknown as CsrMatrix);
  if (isList(matrix.rows)) return coordinateSource(subject, matrix as unknown as CoordinateMatrix);
  return columnMajorSource(subject, matrix as unknown as ShapedArray, shape);
}

/** Whether an argument is meant as a matrix, as opposed to options. */
export function isMatrixLike(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return isList(value) || ['data', 'nrows', 'get'].some((key) => key in value);
}

/** Recognises a matrix. `subject` starts each error message, as in "eig: A". */
export function sourceOf(subject: string, matrix: unknown): Source {
  if (isList(matrix)) return listSource(subject, matrix);
  const source = typeof matrix === 'object' && matrix !== null ? objectSource(subject, matrix as Fields) : null;
  if (source) return source;
  throw new TypeError(`${subject} must be an array of rows or { data, shape }, but got ${describe(matrix)}`);
}

/** Visits every entry as two finite numbers, and returns whether the matrix is complex. */
export function forEachEntry(subject: string, source: Source, visit: Visit): boolean {
  const { nrows, ncols, sparse, vector } = source;
  const place = (i: number, j: number): string =>
    vector ? `${subject}[${i}]` : `${subject}[${i}][${j}] (row ${i}, column ${j}, counted from 0)`;
  let complex = Boolean(source.complex);
  source.walk((i, j, entry) => {
    if (sparse && !(Number.isInteger(i) && Number.isInteger(j) && i >= 0 && j >= 0 && i < nrows && j < ncols)) {
      throw new RangeError(`${place(i, j)} lies outside the ${nrows}×${ncols} matrix`);
    }
    let re = entry;
    let im: unknown = 0;
    if (typeof entry === 'object' && entry !== null) {
      complex = true;
      [re, im] = Array.isArray(entry) && entry.length === 2 ? entry : [(entry as Fields).re, (entry as Fields).im];
    }
    if (typeof re !== 'number' || typeof im !== 'number') {
      throw new TypeError(`${place(i, j)} must be a number or { re, im }, but got ${describe(entry)}`);
    }
    if (!Number.isFinite(re) || !Number.isFinite(im)) {
      throw new RangeError(`${place(i, j)} is ${Number.isFinite(re) ? im : re}`);
    }
    visit(i, j, re, im);
  });
  return complex;
}
