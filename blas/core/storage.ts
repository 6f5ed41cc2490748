/** Full, band and packed storage behind one description, so that each algorithm on columns is written once. */
import { type Matrix, Vector } from '../../lib/precision/views';
import type { Uplo } from './options';

/**
 * The stored entries of a matrix. In every scheme those of a column are adjacent, and the start of column j is a
 * polynomial in j: linear for full and band storage, quadratic for packed. It copies the place of its view, so make it
 * inside `run`.
 */
export class Storage {
  /**
   * @param below - Number of stored subdiagonals, and `above` of superdiagonals.
   * @param origin - Runs down from where entry (0, 0) lies.
   * @param stride - Distance from (i, j) to (i, j + 1), apart from `growth` · (j + 1).
   */
  constructor(
    readonly rows: number,
    readonly columns: number,
    readonly below: number,
    readonly above: number,
    readonly origin: Vector,
    readonly stride: number,
    private readonly growth = 0,
  ) {}

  /** For a triangle: which one. A diagonal matrix counts as lower. */
  get uplo(): Uplo {
    return this.above > 0 ? 'U' : 'L';
  }

  /** Whether `stride` alone leads from one column to the next. */
  get isEvenlySpaced(): boolean {
    return this.growth === 0;
  }

  /** For a triangle: whether it is all there, in full or packed storage. */
  get isWholeTriangle(): boolean {
    return this.below + this.above >= Math.max(this.rows, this.columns) - 1;
  }

  /** For a triangle: whether it is all there, with its columns evenly spaced. */
  get isFullTriangle(): boolean {
    return this.isEvenlySpaced && this.isWholeTriangle;
  }

  /** The entries from subdiagonal `below` to superdiagonal `above`, in the leading columns. */
  within(below: number, above: number, columns = this.columns): Storage {
    return new Storage(this.rows, columns, below, above, this.origin, this.stride, this.growth);
  }

  /** For a triangle: the entries off the diagonal. */
  withoutDiagonal(): Storage {
    return this.above > 0 ? this.within(-1, this.above) : this.within(this.below, -1);
  }

  /** The first stored row of column j. */
  first(j: number): number {
    return Math.max(0, j - this.above);
  }

  /** One past the last stored row of column j. */
  end(j: number): number {
    return Math.min(this.rows, j + this.below + 1);
  }

  /** Position of entry (i, j) in the data. */
  at(i: number, j: number): number {
    const { origin, growth } = this;
    // Of j and j + 1, the even one is halved.
    const bend = growth === 0 ? 0 : Math.imul(growth, Math.imul((j + 1) >> 1, j | 1));
    return (origin.offset + Math.imul(i, origin.width) + Math.imul(j, this.stride) + bend) | 0;
  }

  /** The vector that runs down from entry (i, j). */
  column(i: number, j: number): Vector {
    const { data, width } = this.origin;
    return new Vector(data, this.at(i, j), width, width);
  }

  /** For a triangle: the first row of column j that is stored and off the diagonal. */
  firstOff(j: number): number {
    return this.above > 0 ? this.first(j) : j + 1;
  }

  /** For a triangle: one past the last such row. */
  endOff(j: number): number {
    return this.above > 0 ? j : this.end(j);
  }

  /** For a triangle: the number of such rows. */
  countOff(j: number): number {
    return this.end(j) - this.first(j) - 1;
  }
}

/** The entries of the m × n matrix A from subdiagonal `below` to superdiagonal `above`. */
export function fullStorage(m: number, n: number, a: Matrix, below = m, above = n): Storage {
  return new Storage(m, n, below, above, a.column(0, 0), a.stride);
}

/** One triangle of A, as far as k diagonals from the main one. */
export function triangleStorage(uplo: Uplo, n: number, a: Matrix, k = n): Storage {
  return fullStorage(n, n, a, uplo === 'L' ? k : 0, uplo === 'U' ? k : 0);
}

/** One triangle, packed by columns. */
export function packedStorage(uplo: Uplo, n: number, ap: Vector): Storage {
  return uplo === 'U' ? new Storage(n, n, 0, n, ap, 0, ap.width) : new Storage(n, n, n, 0, ap, n * ap.width, -ap.width);
}

/**
 * Band storage, with the diagonal in the given row, seen as the full matrix: each column starts one place earlier. Only
 * entries within the band may be touched.
 */
export function bandAsFull(ab: Matrix, diagonalRow: number): Matrix {
  const a = ab.block(diagonalRow, 0);
  a.stride -= a.width;
  return a;
}

/** An m × n matrix with kl subdiagonals and ku superdiagonals, in band storage. */
export function bandStorage(m: number, n: number, kl: number, ku: number, ab: Matrix): Storage {
  return fullStorage(m, n, bandAsFull(ab, ku), kl, ku);
}

/** One triangle with k diagonals beside the main one, in band storage. */
export function triangleBandStorage(uplo: Uplo, n: number, k: number, ab: Matrix): Storage {
  return triangleStorage(uplo, n, bandAsFull(ab, uplo === 'U' ? k : 0), k);
}
