/** The QR iteration with one bulge at a time: a double shift for a real matrix, a single one for a complex matrix. */
import { markScratch, releaseScratch } from '../../../lib/precision/scratch';
import { REAL, type Vector } from '../../../lib/precision/views';
import { reachOf, ReflectorLog } from './reflector-log';
import { exceptionalShift, type Shift, startingRow, wilkinsonShift } from './shifts';
import { readEigenvalues } from '../blocks/eigenvalue-output';
import { type Similarity, standardizeAt } from '../blocks/similarity';
import { clearBelowSubdiagonal, makeSubdiagonalReal, splitByNorm, splitOff } from './subdiagonal';

/** Sweeps without a deflation after which a shift is exceptional. */
const PATIENCE = 10;
/** Sweeps without a deflation after which the test for one is relaxed. */
const STALLED = 100;

/** The most iterations that a block of this order gets. */
export function iterationLimit(order: number): number {
  return 30 * Math.max(10, order);
}

/**
 * Brings the Hessenberg block from `lo` to `hi` to Schur form and stores its eigenvalues in the complex vector w.
 * Returns 0, or one more than the last row that did not converge.
 */
export function smallQr(similarity: Similarity, lo: number, hi: number, w: Vector): number {
  const { h } = similarity;
  clearBelowSubdiagonal(h, lo, hi, reachOf(h));
  makeSubdiagonalReal(similarity, lo, hi);
  const mark = markScratch();
  const log = new ReflectorLog(h, 1, hi - lo + 1);
  let bottom = hi;
  while (bottom >= lo) {
    const top = converge(similarity, log, lo, hi, bottom);
    if (top < 0) break;
    if (top < bottom) standardizeAt(similarity, top);
    readEigenvalues(h, top, bottom, w);
    bottom = top - 1;
  }
  releaseScratch(mark);
  return bottom < lo ? 0 : bottom + 1;
}

/** Sweeps until a block too small for a bulge splits off at `bottom`, and returns its first row, or -1. */
function converge(similarity: Similarity, log: ReflectorLog, lo: number, hi: number, bottom: number): number {
  const { h } = similarity;
  const reach = reachOf(h);
  for (let count = 1, top = lo, limit = iterationLimit(hi - lo + 1); count <= limit; count++) {
    if (count % STALLED === 0) splitByNorm(h, top, bottom);
    top = splitOff(h, top, bottom, lo, hi);
    if (bottom - top < reach) return top;
    // A NaN anywhere in the active block gets here within a few sweeps, and never leaves.
    if (Number.isNaN(h.get(bottom, bottom - 1))) break;
    let shift: Shift;
    if (count % PATIENCE !== 0) shift = wilkinsonShift(h, bottom);
    else shift = count % (2 * PATIENCE) === 0 ? exceptionalShift(h, bottom, -1) : exceptionalShift(h, top, 1);
    sweep(similarity, log, top, bottom, shift);
  }
  return -1;
}

function sweep(similarity: Similarity, log: ReflectorLog, top: number, bottom: number, shift: Shift): void {
  const { n, h, wantT, z, zRows } = similarity;
  const start = startingRow(h, top, bottom, shift);
  log.clear();
  log.open(wantT ? 0 : top, wantT ? n - 1 : bottom);
  log.chase(start, bottom + 2 - reachOf(h), bottom, shift);
  if (z) log.updateRows(z, 0, zRows);
  if (start > top) reflectLink(similarity, log, top, start, bottom);
}

/** The first reflector of a bulge that starts below `top` also meets the entry to its left, whose spill is dropped. */
function reflectLink(similarity: Similarity, log: ReflectorLog, top: number, start: number, bottom: number): void {
  const { h } = similarity;
  const link = h.get(start, start - 1);
  h.set(start, start - 1, link * (1 - log.firstTau(0)));
  if (h.width === REAL) return;
  h.data[h.at(start, start - 1) + 1] = link * log.firstTau(1);
  makeSubdiagonalReal(similarity, top, bottom);
}
