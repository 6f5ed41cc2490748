/** Aggressive early deflation, after Braman, Byers and Mathias. */
import { copy } from '../../../blas/core/level1';
import { ULP } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { conj, mul } from '../../../lib/scalar';
import { setIdentity } from '../../auxiliary/laset';
import { reduceToHessenberg } from '../hessenberg/reduce';
import { applyReflector, explicitReflector } from '../../orthogonal/reflectors/larf';
import { fullSimilarity, pairImaginaryPart, type Similarity } from '../blocks/similarity';
import { readEigenvalues } from '../blocks/eigenvalue-output';
import { negligibleSize } from './subdiagonal';
import type { Sweeper } from './sweep';
import { blockStart, isPairAt } from '../blocks/moving-block';
import { moveBlock, movingBlock } from '../reorder/trexc';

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
  sweeper: Sweeper,
  top: number,
  bottom: number,
  order: number,
  w: Vector,
  solve: WindowSolver,
): Deflation {
  const { n, h } = sweeper.similarity;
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
  const kept = sortOutConverged(order, t, v, unconverged, link, negligibleSize(n));
  if (kept < order) sortBySize(order, t, v, unconverged, kept);
  readEigenvalues(t, unconverged, order - 1, w.from(start));
  if (kept < order) {
    if (link !== 0) {
      restoreHessenberg(order, kept, bordered, v, link);
      h.setValue(start, start - 1, bordered.value(1, 0));
    }
    copyHessenberg(order, t, h.block(start, start));
    sweeper.updateAround(top, start, order, v);
  }
  releaseScratch(mark);
  return { deflated: order - kept, candidates: kept - unconverged };
}

export function copyHessenberg(n: number, from: Matrix, to: Matrix): void {
  for (let j = 0; j < n; j++) copy(Math.min(j + 2, n), from.column(0, j), to.column(0, j));
}

/** |re| + |im| of the eigenvalues of the diagonal block that starts at row k. */
function sizeAt(n: number, t: Matrix, k: number): number {
  return t.abs1(k, k) + (isPairAt(n, t, k) ? pairImaginaryPart(t, k) : 0);
}

/**
 * Tries each block of T at the bottom: it deflates if its part of the spike is negligible, and else moves up to join
 * those that failed before it. Returns how many rows are left.
 */
function sortOutConverged(n: number, t: Matrix, v: Matrix, unconverged: number, link: number, tiny: number): number {
  if (link === 0) return unconverged;
  let kept = n;
  for (let untried = unconverged; untried < kept;) {
    const k = blockStart(n, t, kept - 1);
    const spike = Math.abs(link) * Math.max(v.abs1(0, k), v.abs1(0, kept - 1));
    if (spike <= Math.max(tiny, ULP * (sizeAt(n, t, k) || Math.abs(link)))) kept = k;
    else {
      // If it gets stuck, what lies above it stays untried.
      const block = movingBlock(n, t, v, k);
      block.moveTo(untried);
      untried = block.row + kept - k;
    }
  }
  return kept;
}

/**
 * Orders the blocks from row `first` up to `end` by falling size, as far as they can be swapped. Otherwise the return to
 * Hessenberg form would drown the small eigenvalues of a graded matrix in the rounding errors of the large ones.
 */
function sortBySize(n: number, t: Matrix, v: Matrix, first: number, end: number): void {
  for (let k = first, next; k < end; k = next) {
    next = k + (isPairAt(n, t, k) ? 2 : 1);
    const size = sizeAt(n, t, k);
    let place = k;
    while (place > first && sizeAt(n, t, blockStart(n, t, place - 1)) < size) place = blockStart(n, t, place - 1);
    if (place < k) moveBlock(n, t, v, k, place);
  }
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
