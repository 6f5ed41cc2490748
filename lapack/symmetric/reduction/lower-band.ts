/** The working copy of a Hermitian band matrix: its lower triangle, whichever one the caller stores. */
import { conjugate, copy } from '../../../blas/core/level1';
import type { Uplo } from '../../../blas/core/options';
import { bandAsFull } from '../../../blas/core/storage';
import { scratchMatrix } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';

/** One triangle of a Hermitian matrix of order n, as far as kd diagonals from the main one. */
export class HermitianBand {
  /** The number of diagonals that exist. */
  readonly kd: number;

  /** @param full - The entries, addressed as in a full matrix. */
  constructor(
    readonly uplo: Uplo,
    readonly n: number,
    kd: number,
    readonly full: Matrix,
  ) {
    this.kd = Math.max(0, Math.min(kd, n - 1));
  }

  /** Column j of the lower triangle from its diagonal on, or the row of the upper one that is its conjugate. */
  line(j: number): Vector {
    return this.uplo === 'U' ? this.full.row(j, j) : this.full.column(j, j);
  }

  /** A scratch copy of the lower triangle, addressed as a full matrix, with `spare` more diagonals of zeros. */
  lowerCopy(spare: number): Matrix {
    const lower = bandAsFull(scratchMatrix(this.kd + 1 + spare, this.n, this.full.width), 0);
    for (let j = 0; j < this.n; j++) this.copyLine(j, this.line(j), lower.column(j, j));
    return lower;
  }

  /** The inverse of `lowerCopy`. */
  store(lower: Matrix): void {
    for (let j = 0; j < this.n; j++) this.copyLine(j, lower.column(j, j), this.line(j));
  }

  private copyLine(j: number, from: Vector, to: Vector): void {
    const count = Math.min(this.kd + 1, this.n - j);
    copy(count, from, to);
    if (this.uplo === 'U') conjugate(count, to);
    to.setValue(0, to.get(0));
  }
}

/** The matrix that AB holds in band storage. It copies the place of its view, so make it inside `run`. */
export function storedBand(uplo: Uplo, n: number, kd: number, ab: Matrix): HermitianBand {
  return new HermitianBand(uplo, n, kd, bandAsFull(ab, uplo === 'U' ? kd : 0));
}
