import type { CsrMatrix, DenseEntry } from '../sparse/csr';

/** A dense matrix in one column-major array, as the LAPACK routines take it with a leading dimension of `nrows`. */
export interface DenseMatrix {
  nrows: number;
  ncols: number;
  /** Entry (i, j) is `data[i + j * nrows]`; a complex one takes two places, the real part first. */
  data: Float64Array | Float32Array;
  complex?: boolean;
}

/** A sparse matrix as a list of entries, counted from 0. Entries at the same place add up. */
export interface CoordinateMatrix {
  nrows: number;
  ncols: number;
  /** The row of each entry. */
  rows: Int32Array;
  /** The column of each entry. */
  cols: Int32Array;
  /** The value of each entry; a complex one takes two places, the real part first. */
  values: Float64Array;
  complex?: boolean;
}

/** What a reader returns. Both triangles of a symmetric matrix are filled in. */
export type MatrixFile =
  | (DenseMatrix & { format: 'array'; data: Float64Array; complex: boolean })
  | (CoordinateMatrix & { format: 'coordinate'; complex: boolean });

/** How to read a matrix. `decimal`, `headerRows` and `labelColumns` concern tables only, and are detected when left out. */
export interface ReadOptions {
  /** Refuse a matrix with more rows or columns than this. The default, and the most, is 10,000,000. */
  maxOrder?: number;
  /** The decimal mark. The other mark may then group thousands. */
  decimal?: '.' | ',';
  /** How many lines to pass over as title and header, not counting blank lines and comments. */
  headerRows?: number;
  /** How many columns to pass over as row labels. */
  labelColumns?: number;
  /** Is told when the file was read in one way, but could be meant in another. */
  onWarning?: (message: string) => void;
}

/** A matrix entry: a real number, `{ re, im }` or `[re, im]`. */
export type Entry = DenseEntry;

/** A column-major array with its shape, `[rows, columns]`. Complex data is interleaved, or one of stdlib's arrays. */
export interface ShapedArray {
  data: ArrayLike<number> | { length: number; get(index: number): Entry | undefined };
  shape: readonly number[];
  complex?: boolean;
}

/** The matrices of ml-matrix, mathjs and stdlib's ndarray, known by their shape alone. */
export type ForeignMatrix =
  | { rows: number; columns: number; get(row: number, column: number): number }
  | { size(): number[]; toArray(): unknown }
  | { shape: ArrayLike<number>; get(...indices: number[]): unknown };

/** Whatever the everyday functions take as a matrix. An array of arrays is an array of rows. */
export type MatrixLike =
  readonly ArrayLike<Entry>[] | DenseMatrix | ShapedArray | CoordinateMatrix | CsrMatrix | ForeignMatrix;
