/**
 * B = Sᴴ S for a positive definite band matrix. The rows of S before the split are those of an upper triangle, and the
 * others those of a lower one, so that S⁻¹ can be applied from both ends with bulges that have half as far to go.
 */
import { conjugate, copy, scale } from '../../../blas/core/level1';
import { syr } from '../../../blas/core/symmetric-level2';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import type { Uplo } from '../../../blas/core/options';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { storedBand } from './lower-band';

/** The number of rows before the split. */
export const splitRow = (n: number, kd: number): number => Math.min(n, (n + kd) >> 1);

/** Overwrites B with S. Returns 0, or the row, from 1, whose pivot is not positive. */
export function factorSplitCholesky(uplo: Uplo, n: number, kd: number, bb: Matrix): number {
  const b = storedBand(uplo, n, kd, bb).full;
  const split = splitRow(n, kd);
  const mark = markScratch();
  const x = scratchVector(Math.min(kd, n), b.width);

  /** Takes pivot j out of the block of that order from row `first`. `line` holds its entries beside the block. */
  function eliminate(j: number, first: number, order: number, line: Vector, isRow: boolean): boolean {
    const pivot = b.get(j, j);
    b.setValue(j, j, pivot > 0 ? Math.sqrt(pivot) : pivot);
    if (!(pivot > 0)) return false;
    scale(order, 1 / b.get(j, j), line);
    copy(order, line, x);
    if (isRow) conjugate(order, x);
    syr(uplo, order, -1, x, b.block(first, first));
    return true;
  }

  const upper = uplo === 'U';
  let info = 0;
  for (let j = n - 1; info === 0 && j >= split; j--) {
    const first = Math.max(0, j - kd);
    if (!eliminate(j, first, j - first, upper ? b.column(first, j) : b.row(j, first), !upper)) info = j + 1;
  }
  for (let j = 0; info === 0 && j < split; j++) {
    const order = Math.min(kd, split - 1 - j);
    if (!eliminate(j, j + 1, order, upper ? b.row(j, j + 1) : b.column(j + 1, j), upper)) info = j + 1;
  }
  releaseScratch(mark);
  return info;
}
