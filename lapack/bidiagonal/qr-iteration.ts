/** The singular value decomposition of a bidiagonal matrix by implicit QR, to high relative accuracy. */
import { scale, swap } from '../../blas/core/level1';
import type { Uplo } from '../../blas/core/options';
import { EPS, OVERFLOW, SAFE_MAX, SAFE_MIN } from '../../lib/precision/machine';
import { markScratch, releaseScratch } from '../../lib/precision/scratch';
import type { Vector } from '../../lib/precision/views';
import { largestModulus } from '../auxiliary/lange';
import { realGivens } from '../auxiliary/lartg';
import { triangleSvd } from '../auxiliary/lasv2';
import { type Lines, RotationLog } from '../auxiliary/rotation-log';
import { Chase } from './chase';

/** The relative accuracy asked of each singular value. */
const TOLERANCE = /* @__PURE__ */ (() => Math.max(10, Math.min(100, EPS ** -0.125)) * EPS)();
/** The iteration gives up after this many times n² rotations of each side. */
const PATIENCE = 6;

/**
 * Factors the bidiagonal B = Q Σ Pᵀ, with diagonal d and off-diagonal e, and leaves Σ in d, descending. The lines of
 * each of `left` are combined as the columns of U are in U Q, and those of `right` as the rows of Vᴴ are in Pᵀ Vᴴ.
 *
 * @returns 0, or the number of entries of e that did not vanish. NaN or Inf gives n − 1 at once.
 */
export function bidiagonalQr(
  uplo: Uplo,
  n: number,
  d: Vector,
  e: Vector,
  left: readonly Lines[],
  right: readonly Lines[],
): number {
  const largest = Math.max(largestModulus(n, d), largestModulus(n - 1, e));
  if (n > 1 && !Number.isFinite(largest)) return n - 1;
  const mark = markScratch();
  const [leftLog, rightLog] = [new RotationLog(n, left), new RotationLog(n, right)];
  const factor = exactScaling(largest);
  scale(n, factor, d);
  scale(n - 1, factor, e);
  if (uplo === 'L') {
    leftLog.startSweep(0, 1);
    moveAcrossDiagonal(n, d, e, (c, s) => leftLog.push(c, s));
  }
  iterate(n, d, e, leftLog, rightLog);
  leftLog.flush();
  rightLog.flush();
  releaseScratch(mark);

  let unconverged = 0;
  for (let i = 0; i < n - 1; i++) if (e.get(i) !== 0) unconverged++;
  if (unconverged === 0) orderValues(n, d, left, right);
  scale(n, 1 / factor, d);
  scale(n - 1, 1 / factor, e);
  return unconverged;
}

/** Rotates rows i and i + 1, for each i, to make a lower bidiagonal matrix upper; or columns, for the reverse. */
export function moveAcrossDiagonal(
  n: number,
  d: Vector,
  e: Vector,
  record: (c: number, s: number, i: number) => void,
): void {
  for (let i = 0; i < n - 1; i++) {
    const { c, s, r } = realGivens(d.get(i), e.get(i));
    d.set(i, r);
    e.set(i, s * d.get(i + 1));
    d.set(i + 1, c * d.get(i + 1));
    record(c, s, i);
  }
}

/** A power of two that lifts small entries away from underflow, or else leaves the largest room to grow. */
function exactScaling(largest: number): number {
  if (largest > OVERFLOW / 16) return 1 / 16;
  const lift = 2 ** Math.floor(Math.log2(OVERFLOW) / 4 - Math.log2(largest));
  return lift > 1 ? Math.min(lift, SAFE_MAX) : 1;
}

/** The size below which an off-diagonal entry is negligible beside every singular value. */
function negligibleSize(n: number, d: Vector, e: Vector): number {
  let bound = Math.abs(d.get(0));
  let smallest = bound;
  for (let i = 1; i < n && smallest > 0; i++) {
    bound = Math.abs(d.get(i)) * (bound / (bound + Math.abs(e.get(i - 1))));
    smallest = Math.min(smallest, bound);
  }
  return Math.max((TOLERANCE * smallest) / Math.sqrt(n), PATIENCE * n * n * SAFE_MIN);
}

/** Works on the lowest unreduced block until e is 0, or patience ends. */
function iterate(n: number, d: Vector, e: Vector, left: RotationLog, right: RotationLog): void {
  if (n < 2) return;
  const negligible = negligibleSize(n, d, e);
  let [sweptLo, sweptHi] = [n, -1];
  let step: 1 | -1 = 1;
  for (let hi = n - 1, budget = PATIENCE * n * n; hi > 0 && budget >= 0;) {
    let lo = hi;
    let largest = Math.abs(d.get(hi));
    for (; lo > 0 && Math.abs(e.get(lo - 1)) > negligible; lo--) {
      largest = Math.max(largest, Math.abs(d.get(lo - 1)), Math.abs(e.get(lo - 1)));
    }
    if (lo > 0) e.set(lo - 1, 0);
    if (hi - lo < 2) {
      if (lo < hi) solvePair(lo, d, e, left, right);
      hi = lo - 1;
      continue;
    }
    // A new block is chased from its larger end, so that the small values gather at the other.
    if (lo > sweptHi || hi < sweptLo) step = Math.abs(d.get(lo)) >= Math.abs(d.get(hi)) ? 1 : -1;
    const chase = new Chase(d, e, lo, hi, step, left, right);
    const smallest = chase.splitOrEstimate(TOLERANCE);
    if (smallest === null) continue;
    // A shift causes errors of the size of the largest entry's rounding, which a tiny singular value cannot bear.
    const bearsShift = n * TOLERANCE * (smallest / largest) > Math.max(EPS, TOLERANCE / 100);
    chase.sweep(bearsShift ? chase.shift(EPS) : 0);
    [sweptLo, sweptHi] = [lo, hi];
    budget -= hi - lo;
  }
}

function solvePair(i: number, d: Vector, e: Vector, left: RotationLog, right: RotationLog): void {
  const { larger, smaller, csl, snl, csr, snr } = triangleSvd(d.get(i), e.get(i), d.get(i + 1));
  d.set(i, larger);
  d.set(i + 1, smaller);
  e.set(i, 0);
  left.pushSingle(i, csl, snl);
  right.pushSingle(i, csr, snr);
}

/** Moves the signs of d into the right vectors, and sorts it, descending, with at most n − 1 exchanges of vectors. */
function orderValues(n: number, d: Vector, left: readonly Lines[], right: readonly Lines[]): void {
  for (let i = 0; i < n; i++) {
    if (d.get(i) < 0) for (const lines of right) scale(lines.length, -1, lines.line(i));
    d.set(i, Math.abs(d.get(i)));
  }
  const vectors = [...left, ...right];
  for (let end = n - 1; end > 0; end--) {
    let least = end;
    for (let i = end - 1; i >= 0; i--) if (d.get(i) < d.get(least)) least = i;
    if (least === end) continue;
    swap(1, d.from(least), d.from(end));
    for (const lines of vectors) swap(lines.length, lines.line(least), lines.line(end));
  }
}
