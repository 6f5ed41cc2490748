/** Dense copies of blocks that reach beyond a band, for the blocked factorizations. */
import { copy } from '../../../blas/core/level1';
import type { Storage } from '../../../blas/core/storage';
import { scratchMatrix } from '../../../lib/precision/scratch';
import type { Matrix } from '../../../lib/precision/views';

/** The block of a band matrix whose corner is (top, left), copied into scratch with zeros where nothing is stored. */
export class DenseBlock {
  readonly dense: Matrix;

  constructor(
    private readonly band: Storage,
    private readonly top: number,
    private readonly left: number,
    private readonly rows: number,
    private readonly columns: number,
  ) {
    this.dense = scratchMatrix(rows, columns, band.origin.width);
    this.transfer(false);
  }

  /** Copies the entries that the band stores back into it. */
  store(): void {
    this.transfer(true);
  }

  private transfer(back: boolean): void {
    const { band, top, left } = this;
    for (let j = 0; j < this.columns; j++) {
      const first = Math.max(top, band.first(left + j));
      const count = Math.min(top + this.rows, band.end(left + j)) - first;
      const [stored, dense] = [band.column(first, left + j), this.dense.column(first - top, j)];
      if (count > 0) copy(count, back ? dense : stored, back ? stored : dense);
    }
  }
}
