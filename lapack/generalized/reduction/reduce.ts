/** Reduction of a pencil to Hessenberg-triangular form by plane rotations, a panel of columns at a time. */
import { fill } from '../../../blas/core/level1';
import { markScratch, releaseScratch } from '../../../lib/precision/scratch';
import { BLOCK_SIZE, tuned } from '../../../lib/precision/tuned';
import type { Matrix } from '../../../lib/precision/views';
import { givens } from '../../auxiliary/lartg';
import { TransformLog } from './transforms';

/** Rotations meet the triangle B in groups of this many columns. */
const GROUP = 16;

/**
 * Overwrites (A, B) with Uᴴ (A, B) V, where A becomes upper Hessenberg and B stays upper triangular, and multiplies Q
 * by U and Z by V. Only rows and columns `lo` to `hi` need reducing. What lies below the diagonal of B is set to zero.
 */
export function reduceToHessenbergTriangular(
  n: number,
  lo: number,
  hi: number,
  a: Matrix,
  b: Matrix,
  q: Matrix | null,
  z: Matrix | null,
): void {
  for (let j = 0; j < n - 1; j++) fill(n - j - 1, 0, b.column(j + 1, j));
  if (hi - lo < 2) return;
  const mark = markScratch();
  const panel = Math.max(1, Math.min(tuned(BLOCK_SIZE, a.width, 'GGHD3', 16, [n, lo + 1, hi + 1]), 128, hi - lo - 1));
  const left = new TransformLog(panel * (hi - lo));
  const right = new TransformLog(panel * (hi - lo));
  for (let first = lo; first < hi - 1; first += panel) {
    // Only what decides the panel's rotations is kept up to date; the rest takes them all in one pass.
    // A few rows more than that keep the kernels' vectors aligned.
    const top = (first + 1) & -8;
    const end = Math.min(first + panel, hi - 1);
    for (let j = first; j < end; j++) {
      left.applyToRows(a, j, 1);
      const start = left.count;
      clearColumn(j, hi, a, left);
      for (let last = hi; last > j; last -= GROUP) {
        // Each group of B's columns becomes Hessenberg and then triangular again while it is in the cache.
        const from = Math.max(j + 1, last - GROUP + 1);
        left.applyToRows(b, from, last - from + 1, start + Math.max(0, hi - 1 - last));
        clearSubdiagonal(top, from, Math.min(last, hi - 1), b, right);
      }
      right.applyToColumns(a, top, hi - top + 1, start);
    }
    left.applyToRows(a, end, n - end);
    left.applyToRows(b, hi + 1, n - hi - 1);
    right.applyToColumns(a, 0, top);
    right.applyToColumns(b, 0, top);
    if (q) left.applyToColumns(q, 0, n, 0, -1);
    if (z) right.applyToColumns(z, 0, n);
    left.clear();
    right.clear();
  }
  releaseScratch(mark);
}

/** Annihilates column j of A below the subdiagonal, from the bottom up. */
function clearColumn(j: number, hi: number, a: Matrix, left: TransformLog): void {
  let below = a.value(hi, j);
  for (let i = hi - 1; i > j; i--) {
    const rotation = givens(a.value(i, j), below);
    left.addRotation(i, rotation);
    a.setValue(i + 1, j, 0);
    below = rotation.r;
  }
  a.setValue(j + 1, j, below);
}

/** Clears B's subdiagonal in columns `first` to `last` by rotations of columns, in its rows from `top` down. */
function clearSubdiagonal(top: number, first: number, last: number, b: Matrix, right: TransformLog): void {
  const start = right.count;
  for (let j = last; j >= first; j--) {
    const rotation = givens(b.value(j + 1, j + 1), b.value(j + 1, j));
    b.setValue(j + 1, j + 1, rotation.r);
    b.setValue(j + 1, j, 0);
    right.addReversedRotation(j, rotation);
    right.applyToColumns(b, first, j - first + 1, right.count - 1);
  }
  right.applyToColumns(b, top, first - top, start);
}
