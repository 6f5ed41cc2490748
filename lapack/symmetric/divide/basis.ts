/** The vectors of two halves while they are merged. */
import { gemm } from '../../../blas/core/gemm';
import { copy, realRotate } from '../../../blas/core/level1';
import { markScratch, releaseScratch, scratchVector, uninitializedMatrix } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import type { Deflation } from './deflate';

/** The rows in which a column may be nonzero. */
const UPPER = 1;
const LOWER = 2;
const BOTH = 3;

/** Columns of the secular equation's vectors that exist at one time. */
const PANEL = 512;

/** A real block diagonal matrix Q, stored with its zeros. Keeping track of them halves the work of the product. */
export class SplitBasis {
  private readonly reach: Uint8Array;

  /** Q is `rows` × `columns`, and its first block `upperRows` × `upperColumns`. */
  constructor(
    private readonly rows: number,
    columns: number,
    private readonly upperRows: number,
    upperColumns: number,
    private readonly q: Matrix,
  ) {
    this.reach = new Uint8Array(columns).fill(UPPER, 0, upperColumns).fill(LOWER, upperColumns);
  }

  /** Columns (i, j) ← (c i + s j, c j − s i). */
  rotate(i: number, j: number, c: number, s: number): void {
    realRotate(this.rows, this.q.column(0, i), this.q.column(0, j), c, s);
    this.reach[i] = this.reach[j] = this.reach[i] | this.reach[j];
  }

  /**
   * Overwrites the first k columns of Q with combinations of the k kept ones. Deflated columns from k on stay where they
   * are, and the others move to the places that are left.
   *
   * @param coefficients - Stores in x the k coefficients of new column i, in the order of `kept`, and returns a number
   *   by which they are to be divided.
   * @returns For each deflated column, where it is now.
   */
  combine({ kept, deflated }: Deflation, coefficients: (i: number, x: Vector) => number): number[] {
    const { q, rows, upperRows, reach } = this;
    const mark = markScratch();
    const k = kept.length;
    const [upper, both, lower] = [UPPER, BOTH, LOWER].map((part) =>
      [...kept.keys()].filter((j) => reach[kept[j]] === part),
    );
    const grouped = Int32Array.from([...upper, ...both, ...lower]);
    const columns = Array.from(grouped, (j) => kept[j]);
    const top = this.gather(0, upperRows, columns.slice(0, k - lower.length));
    const bottom = this.gather(upperRows, rows - upperRows, columns.slice(upper.length));
    const vacant = kept.filter((j) => j >= k);
    const places = deflated.map((j) => (j < k ? this.move(j, vacant.pop()!) : j));

    const x = scratchVector(k, REAL);
    const panel = uninitializedMatrix(k, Math.min(k, PANEL), REAL);
    for (let first = 0; first < k; first += PANEL) {
      const count = Math.min(PANEL, k - first);
      for (let i = 0; i < count; i++) permuteScaled(1 / coefficients(first + i, x), x, grouped, panel.column(0, i));
      gemm('N', 'N', upperRows, count, k - lower.length, 1, top, panel, 0, q.block(0, first));
      const below = panel.block(upper.length, 0);
      gemm('N', 'N', rows - upperRows, count, k - upper.length, 1, bottom, below, 0, q.block(upperRows, first));
    }
    releaseScratch(mark);
    return places;
  }

  private gather(firstRow: number, rows: number, columns: number[]): Matrix {
    const gathered = uninitializedMatrix(rows, columns.length, REAL);
    columns.forEach((column, j) => copy(rows, this.q.column(firstRow, column), gathered.column(0, j)));
    return gathered;
  }

  private move(from: number, to: number): number {
    copy(this.rows, this.q.column(0, from), this.q.column(0, to));
    return to;
  }
}

/** y = factor · x[order], for contiguous vectors. */
function permuteScaled(factor: number, { data, offset }: Vector, order: Int32Array, y: Vector): void {
  const { data: target, offset: start } = y;
  for (let j = 0; j < order.length; j++) target[start + j] = factor * data[offset + order[j]];
}
