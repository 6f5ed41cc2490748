import type { CsrMatrix } from '../sparse/csr';
import type { Values } from '../sparse/storage';

/** A block of a level in compressed rows, unsorted, and interleaved if the matrix is complex. */
export interface HifBlock {
  readonly nrows: number;
  readonly indptr: Int32Array;
  readonly indices: Int32Array;
  readonly data: Float64Array | Float32Array;
}

/** The half of a level that belongs to its rows (s, p, L, E) or to its columns (t, q, U, F). */
export interface HifSide {
  /** s or t, indexed as the level's input. */
  readonly scale: Float64Array;
  /** p or q. */
  readonly order: Int32Array;
  /** Lᵀ or U without the unit diagonal: m rows. */
  readonly triangle: HifBlock;
  /** Eᵀ or F: m rows, and columns counted from the first deferred one. */
  readonly coupling: HifBlock;
}

/** A sparse level: (diag(s) A diag(t))[p, q] = [B F; E C] with B ≈ L D U. */
export interface HifLevel {
  /** The order of the level's input. */
  readonly n: number;
  /** The order of B. */
  readonly m: number;
  /** The diagonal of D. */
  readonly d: Float64Array | Float32Array;
  readonly rows: HifSide;
  /** The same object as `rows` on a symmetric level. */
  readonly columns: HifSide;
  /** Whether the level used rook pivoting. */
  readonly pivoting: boolean;
}

/** The last Schur complement, factored densely. */
export interface HifDenseLevel {
  readonly size: number;
  /** The numerical rank. */
  readonly rank: number;
  /** Column-major: the output of `geqp3`, or the eigenvectors if symmetric. Empty for a large block of zeros. */
  readonly data: Float64Array | Float32Array;
}

/** The levels of a HIF preconditioner. Nothing in them may be changed. */
export interface HifFactors {
  readonly levels: readonly HifLevel[];
  /** Null if the sparse levels leave nothing over. */
  readonly dense: HifDenseLevel | null;
}

/** The first `length` values in an array of their own, in single precision if `mixed`. */
export function storedValues(values: Float64Array, length: number, mixed: boolean): Values {
  if (!mixed) return values.length === length ? values : values.slice(0, length);
  const single = new Float32Array(values.subarray(0, length));
  for (let k = 0; k < length; k++) {
    if (Math.abs(single[k]) === Infinity) {
      throw new RangeError(`HIF: a factor holds ${values[k]}, too large for single precision; scale the matrix`);
    }
  }
  return single;
}

/** A matrix that has no spare capacity, in single precision if `mixed`. */
export function storedBlock({ nrows, indptr, indices, data }: CsrMatrix, mixed: boolean): HifBlock {
  return { nrows, indptr, indices, data: storedValues(data, data.length, mixed) };
}
