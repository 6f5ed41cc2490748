/** Reduction to Hessenberg form by Householder reflectors, a panel of columns at a time. */
import { gemm } from '../../../blas/core/gemm';
import { axpy, conjugate, copy, scale } from '../../../blas/core/level1';
import { gemv } from '../../../blas/core/level2';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { BLOCK_SIZE, CROSSOVER, tuned } from '../../../lib/precision/tuned';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { conj, neg } from '../../../lib/scalar';
import { applyReflector } from '../../orthogonal/reflectors/larf';
import { makeReflector } from '../../orthogonal/reflectors/larfg';

/**
 * Overwrites A with Qᴴ A Q, which is upper Hessenberg, and the reflectors that make up Q. Only rows and columns `lo` to
 * `hi` (0-based, inclusive) need reducing; `tau` receives their factors.
 */
export function reduceToHessenberg(n: number, lo: number, hi: number, a: Matrix, tau: Vector): void {
  const sizes = [n, lo + 1, hi + 1];
  const panel = Math.min(tuned(BLOCK_SIZE, a.width, 'GEHRD', 32, sizes), 128);
  let j = lo;
  if (panel > 1 && panel < hi - lo) {
    const unblocked = Math.max(panel, tuned(CROSSOVER, a.width, 'GEHRD', 64, sizes));
    for (; hi - j > unblocked; j += panel) reducePanel(n, j, hi, panel, a, tau);
  }
  for (; j < hi; j++) reduceColumn(n, j, hi, a, tau);
}

function reduceColumn(n: number, j: number, hi: number, a: Matrix, tau: Vector): void {
  const length = hi - j;
  const v = a.column(j + 1, j);
  const factor = makeReflector(length, v);
  tau.setValue(j, factor);
  // The subdiagonal entry, which is real, lends its place to the reflector's leading 1.
  const subdiagonal = v.get(0);
  v.set(0, 1);
  applyReflector('R', hi + 1, length, v, factor, a.block(0, j + 1));
  applyReflector('L', length, n - j - 1, v, conj(factor), a.block(j + 1, j + 1));
  v.set(0, subdiagonal);
}

/**
 * Reduces `count` columns from `first` on. Their reflectors multiply to I − W Vᴴ, and with Y = A W
 * the similarity is A ← (I − V Wᴴ)(A − Y Vᴴ).
 */
function reducePanel(n: number, first: number, hi: number, count: number, a: Matrix, tau: Vector): void {
  const mark = markScratch();
  const top = first + 1;
  const m = hi - first;
  const v = scratchMatrix(m, count, a.width);
  const w = scratchMatrix(m, count, a.width);
  const y = scratchMatrix(hi + 1, count, a.width);
  const lowerY = y.block(top, 0);
  const s = scratchVector(count, a.width);

  for (let k = 0; k < count; k++) {
    // Bring column k up to date with the k reflectors before it.
    const column = a.column(top, first + k);
    if (k > 0) {
      copy(k, v.row(k - 1, 0), s);
      conjugate(k, s);
      gemv('N', m, k, -1, lowerY, s, 1, column);
      gemv('C', m, k, 1, w, column, 0, s);
      gemv('N', m, k, -1, v, s, 1, column);
    }
    tau.setValue(first + k, makeReflector(m - k, column.from(k)));
    const factor = tau.value(first + k);
    v.set(k, k, 1);
    copy(m - k - 1, column.from(k + 1), v.column(k + 1, k));

    // With s = Vᴴ v, the new columns are w = τ (v − W s) and y = τ (A v − Y s).
    gemv('C', m - k, k, 1, v.block(k, 0), v.column(k, k), 0, s);
    axpy(m - k, factor, v.column(k, k), w.column(k, k));
    gemv('N', m, k, neg(factor), w, s, 1, w.column(0, k));
    gemv('N', m, m - k, 1, a.block(top, top + k), v.column(k, k), 1, lowerY.column(0, k));
    gemv('N', m, k, -1, lowerY, s, 1, lowerY.column(0, k));
    scale(m, factor, lowerY.column(0, k));
  }

  const rest = first + count;
  gemm('N', 'N', top, count, m, 1, a.block(0, top), w, 0, y);
  gemm('N', 'C', top, m, count, -1, y, v, 1, a.block(0, top));
  gemm('N', 'C', m, hi + 1 - rest, count, -1, lowerY, v.block(count - 1, 0), 1, a.block(top, rest));
  const z = scratchMatrix(count, n - rest, a.width);
  gemm('C', 'N', count, n - rest, m, 1, w, a.block(top, rest), 0, z);
  gemm('N', 'N', m, n - rest, count, -1, v, z, 1, a.block(top, rest));
  releaseScratch(mark);
}
