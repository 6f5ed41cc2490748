// The ordinary course of `swapWithPair` in laexc.ts, which says why it rounds so. Whatever needs care is left to that.
import { threadArea } from 'precision';
import { bytes, REAL_BYTES } from '../../../../blas/kernels/simd/lanes';
import { SWAP_REFLECTOR, SWAP_ROTATIONS } from '../log';
import { entry, setEntry } from './records';
import {
  setTrialEntry,
  SOLUTION,
  solveOrdinarySylvester,
  TRIAL,
  TRIAL_COLUMN,
  TRIAL_COPY,
  trialEntry,
} from './small-sylvester';
import { swapLines } from './swap';

// The thread's area has the record before the trial copy.
const RECORD: i32 = 256;

/** @inline */
function wide(p: i32, i: i32): f64 {
  return entry(p, i) as f64;
}

/** Notes at v the reflector that takes (x, y, 1) to the first axis, or if `toLast`, (1, y, x) to the last. */
function noteReflector(v: i32, x: f64, y: f64, toLast: bool): void {
  const tail = sqrt(y * y + 1),
    large = max(abs(x), tail),
    ratio = min(abs(x), tail) / large;
  const length = copysign(large * sqrt(1 + ratio * ratio), x);
  const tau = (x + length) / length;
  setEntry(v, toLast ? 2 : 0, 1);
  setEntry(v, 1, y / (x + length));
  setEntry(v, toLast ? 0 : 2, 1 / (x + length));
  for (let i = 0; i < 3; i++) setEntry(v, i + 3, tau * wide(v, i));
}

/** Applies the reflector at v to the three lines of the trial copy that start at p. */
function reflectTrial(v: i32, p: i32, along: i32, across: i32): void {
  for (const end = p + TRIAL * along; p < end; p += along) {
    const a = wide(p, 0),
      b = wide(p + across, 0),
      c = wide(p + 2 * across, 0);
    const sum = wide(v, 0) * a + wide(v, 1) * b + wide(v, 2) * c;
    setEntry(p, 0, a - sum * wide(v, 3));
    setEntry(p + across, 0, b - sum * wide(v, 4));
    setEntry(p + 2 * across, 0, c - sum * wide(v, 5));
  }
}

/** @inline */
function reflectSubspace(trial: i32, n1: i32, n2: i32, x: i32, record: i32): void {
  if (n1 === 1) noteReflector(record, wide(x, 2), wide(x, 0), true);
  else noteReflector(record, -wide(x, 0), -wide(x, 1), false);
  if (n2 === 1) reflectTrial(record, trial, REAL_BYTES, TRIAL_COLUMN);
  reflectTrial(record, trial, TRIAL_COLUMN, REAL_BYTES);
  if (n2 === 2) reflectTrial(record, trial, REAL_BYTES, TRIAL_COLUMN);
  if (n1 !== n2) return;
  const second = record + bytes(SWAP_REFLECTOR),
    projection = wide(record, 3) * (wide(x, 2) + wide(record, 1) * wide(x, 3));
  noteReflector(second, projection * wide(record, 1) - wide(x, 3), projection * wide(record, 2), false);
  reflectTrial(second, trial + REAL_BYTES, TRIAL_COLUMN, REAL_BYTES);
  reflectTrial(second, trial + TRIAL_COLUMN, REAL_BYTES, TRIAL_COLUMN);
}

/** Sets an entry, and returns whether that changed it by `tolerance` at most. @inline */
function impose(trial: i32, i: i32, j: i32, value: f64, tolerance: f64): bool {
  const change = abs(trialEntry(trial, i, j) - value);
  setTrialEntry(trial, i, j, value);
  return change <= tolerance;
}

/** @inline */
function haveOppositeSigns(x: f64, y: f64): bool {
  return min(x, y) < 0 && max(x, y) > 0;
}

/** @inline */
function rotateTrial(rotation: i32, length: i32, p: i32, along: i32, across: i32): void {
  for (; length > 0; length--, p += along) {
    const x = wide(p, 0),
      y = wide(p + across, 0);
    setEntry(p, 0, wide(rotation, 0) * x + wide(rotation, 1) * y);
    setEntry(p + across, 0, wide(rotation, 0) * y - wide(rotation, 1) * x);
  }
}

/** Equalises the diagonal of the block at that line, and notes the rotation. False unless it plainly stays a pair. */
function standardizeTrial(trial: i32, line: i32, rotation: i32): bool {
  const block = trial + line * (TRIAL_COLUMN + REAL_BYTES);
  const a = trialEntry(block, 0, 0),
    b = trialEntry(block, 0, 1),
    c = trialEntry(block, 1, 0),
    d = trialEntry(block, 1, 1);
  if (a === d || !haveOppositeSigns(b, c)) return false;
  const size = max(abs(a - d), abs(b + c)),
    gap = (a - d) / size,
    sum = (b + c) / size,
    length = sqrt(sum * sum + gap * gap);
  const cs = sqrt(0.5 * (1 + abs(sum) / length)),
    sn = (-0.5 * gap * copysign(1.0, sum)) / (length * cs);
  const topLeft = a * cs + b * sn,
    topRight = b * cs - a * sn,
    bottomLeft = c * cs + d * sn,
    bottomRight = d * cs - c * sn;
  const mean = 0.5 * (topLeft * cs + bottomLeft * sn + (bottomRight * cs - topRight * sn));
  setTrialEntry(block, 0, 0, mean);
  setTrialEntry(block, 0, 1, topRight * cs + bottomRight * sn);
  setTrialEntry(block, 1, 0, bottomLeft * cs - topLeft * sn);
  setTrialEntry(block, 1, 1, mean);
  setEntry(rotation, 0, cs);
  setEntry(rotation, 1, sn);
  rotateTrial(rotation, TRIAL - line - 2, block + 2 * TRIAL_COLUMN, TRIAL_COLUMN, REAL_BYTES);
  rotateTrial(rotation, line, trial + line * TRIAL_COLUMN, REAL_BYTES, TRIAL_COLUMN);
  return haveOppositeSigns(trialEntry(block, 0, 1), trialEntry(block, 1, 0));
}

/**
 * Swaps the blocks of orders n1 and n2, not both 1, at row k of T, and updates `rows` rows of Q. Returns false, and
 * changes nothing, unless every step is ordinary.
 */
export function swapOrdinary(
  n: i32,
  t: i32,
  stride: i32,
  k: i32,
  n1: i32,
  n2: i32,
  rows: i32,
  q: i32,
  strideQ: i32,
  ulp: f64,
  tiny: f64,
): bool {
  const record = threadArea + RECORD,
    trial = threadArea + TRIAL_COPY,
    x = threadArea + SOLUTION;
  const order = n1 + n2,
    corner = bytes(t + k + k * stride),
    across = bytes(stride);
  let norm: f64 = 0;
  for (let j = 0; j < TRIAL; j++) {
    for (let i = 0; i < TRIAL; i++) {
      const value = max(i, j) < order && i <= j + 1 ? wide(corner + j * across, i) : 0;
      setTrialEntry(trial, i, j, value);
      norm = select(abs(value), norm, abs(value) > norm);
    }
  }
  if (!solveOrdinarySylvester(trial, n1, n2, max(ulp * norm, tiny), tiny, x)) return false;
  reflectSubspace(trial, n1, n2, x, record);

  const tolerance = max(10 * ulp * norm, tiny);
  for (let j = 0; j < n2; j++) for (let i = n2; i < order; i++) if (!impose(trial, i, j, 0, tolerance)) return false;
  if (n1 === 1 && !impose(trial, 2, 2, wide(corner, 0), tolerance)) return false;
  if (n2 === 1 && !impose(trial, 0, 0, wide(corner + 2 * across, 2), tolerance)) return false;
  if (n2 === 2 && !standardizeTrial(trial, 0, record + bytes(SWAP_ROTATIONS))) return false;
  if (n1 === 2 && !standardizeTrial(trial, n2, record + bytes(SWAP_ROTATIONS + 2))) return false;

  for (let j = 0; j < order; j++) {
    for (let i = 0; i < min(order, j + 2); i++) setEntry(corner + j * across, i, trialEntry(trial, i, j));
  }
  const at = record / REAL_BYTES;
  swapLines(n1, n2, at, n - k - order, t + k + (k + order) * stride, stride, 1);
  swapLines(n1, n2, at, k, t + k * stride, 1, stride);
  swapLines(n1, n2, at, rows, q + k * strideQ, 1, strideQ);
  return true;
}
