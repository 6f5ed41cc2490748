/** Aggressive early deflation, after Braman, Byers and Mathias. */
import { copy } from '../../../blas/core/level1';
import { ULP } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { conj, mul } from '../../../lib/scalar';
import { setIdentity } from '../../auxiliary/laset';
import { multiplyInPlace } from '../../auxiliary/multiply-in-place';
import { reduceToHessenberg } from '../hessenberg/reduce';
import { applyReflector, explicitReflector } from '../../orthogonal/reflectors/larf';
import { fullSimilarity, pairImaginaryPart, type Similarity } from '../blocks/similarity';
import { readEigenvalues } from '../blocks/eigenvalue-output';
import { negligibleSize } from './subdiagonal';
import { awaitSweep } from './sweep';
import { isPairAt } from '../blocks/moving-block';
import { moveBlock } from '../reorder/trexc';

/** The share of a window whose failure to deflate ends the search. */
const FAILURE_SHARE = 0.2;

/** Computes the Schur form of a whole window, and returns how many leading rows did not converge. */
export type WindowSolver = (window: Similarity, w: Vector) => number;

export interface Deflation {
  /** How many eigenvalues split off at the bottom. */
  readonly deflated: number;
  /** How many of the window's other eigenvalues are known. They precede the deflated ones in w. */
  readonly candidates: number;
}

/**
 * Looks for converged eigenvalues in the last `order` rows of the active block from `top` to `bottom`. The window's
 * Schur form turns the one entry that links it to the rest into a spike, and where that is negligible, they deflate.
 */
export function deflateEarly(
  similarity: Similarity,
  top: number,
  bottom: number,
  order: number,
  w: Vector,
  solve: WindowSolver,
): Deflation {
  const { h } = similarity;
  const mark = markScratch();
  const start = bottom - order + 1;
  const link = start > top ? h.get(start, start - 1) : 0;
  // The spike's column stands to the left of T, as it does in H.
  const bordered = scratchMatrix(order + 1, order + 1, h.width);
  const t = bordered.block(1, 1);
  const v = scratchMatrix(order, order, h.width);
  copyHessenberg(order, h.block(start, start), t);
  setIdentity(order, v);

  const unconverged = solve(fullSimilarity(order, t, v), w.from(start));
  const kept = sortOutConverged(order, t, v, unconverged, link, negligibleSize(similarity.n));
  readEigenvalues(t, unconverged, order - 1, w.from(start));
  if (kept < order) {
    if (link !== 0) {
      restoreHessenberg(order, kept, bordered, v, link);
      h.setValue(start, start - 1, bordered.value(1, 0));
    }
    copyHessenberg(order, t, h.block(start, start));
    updateOutside(similarity, top, start, order, v);
  }
  releaseScratch(mark);
  return { deflated: order - kept, candidates: kept - unconverged };
}

function copyHessenberg(n: number, from: Matrix, to: Matrix): void {
  for (let j = 0; j < n; j++) copy(Math.min(j + 2, n), from.column(0, j), to.column(0, j));
}

/**
 * Brings the blocks of T to the bottom one after another, last first, and deflates those with a negligible spike.
 * Returns how many rows are left. Blocks tend to converge in that order, so the search ends after a share of failures.
 */
function sortOutConverged(n: number, t: Matrix, v: Matrix, unconverged: number, link: number, tiny: number): number {
  if (link === 0) return unconverged;
  let kept = n;
  for (let failed = 0; kept - failed > unconverged && failed < FAILURE_SHARE * n;) {
    if (failed > 0 && !moveBlock(n, t, v, kept - failed - 1, kept - 1)) break;
    const order = isPairAt(n, t, kept - 2) ? 2 : 1;
    const k = kept - order;
    const size = t.abs1(k, k) + (order === 2 ? pairImaginaryPart(t, k) : 0) || Math.abs(link);
    const spike = Math.abs(link) * Math.max(v.abs1(0, k), v.abs1(0, kept - 1));
    if (spike <= Math.max(tiny, ULP * size)) kept = k;
    else failed += order;
  }
  return kept;
}

/** Reduces the spike, and with it the first `kept` rows and columns of T. */
function restoreHessenberg(order: number, kept: number, bordered: Matrix, v: Matrix, link: number): void {
  for (let k = 0; k < kept; k++) bordered.setValue(k + 1, 0, mul(link, conj(v.value(0, k))));
  const tau = scratchVector(order, v.width);
  reduceToHessenberg(order + 1, 0, kept, bordered, tau);
  for (let k = 0; k < kept; k++) {
    const reflector = explicitReflector(kept - k, bordered.column(k + 1, k));
    applyReflector('R', order, kept - k, reflector, tau.value(k), v.block(0, k));
  }
}

/** Applies V to what lies above and to the right of the window, and to Z. */
function updateOutside(
  { n, h, wantT, z, zRows }: Similarity,
  top: number,
  start: number,
  order: number,
  v: Matrix,
): void {
  awaitSweep(n);
  const firstRow = wantT ? 0 : top;
  multiplyInPlace('R', start - firstRow, order, v, h.block(firstRow, start));
  if (wantT) multiplyInPlace('L', order, n - start - order, v, h.block(start, start + order));
  if (z) multiplyInPlace('R', zRows, order, v, z.block(0, start));
}
