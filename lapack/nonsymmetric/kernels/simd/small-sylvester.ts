// The ordinary course of `solveSmallSylvester`, with the same roundings. Addresses count bytes.
import { real, threadArea } from 'precision';
import { bytes, REAL_BYTES } from '../../../../blas/kernels/simd/lanes';

/** The order of the trial copy of two blocks, and the distance between its columns. */
export const TRIAL: i32 = 4;
export const TRIAL_COLUMN: i32 = TRIAL * REAL_BYTES;

// The thread's area has the trial copy, X, and the system by rows of doubles that end in the right-hand side, then
// each column's unknown.
export const TRIAL_COPY: i32 = 512;
export const SOLUTION: i32 = 768;
const SYSTEM: i32 = 1024;
const RHS: i32 = 32;
const ROW: i32 = 64;
const UNKNOWNS: i32 = 4 * ROW;

/** Entry (i, j) of the trial copy at p. @inline */
export function trialEntry(p: i32, i: i32, j: i32): f64 {
  return load<real>(p + i * REAL_BYTES + j * TRIAL_COLUMN) as f64;
}

/** @inline */
export function setTrialEntry(p: i32, i: i32, j: i32, value: f64): void {
  store<real>(p + i * REAL_BYTES + j * TRIAL_COLUMN, value as real);
}

/** Exchanges the doubles at p and q, and their successors `step` apart up to `end`. @inline */
function exchange(p: i32, q: i32, end: i32, step: i32): void {
  for (; p < end; p += step, q += step) {
    const held = load<i64>(p);
    store<i64>(p, load<i64>(q));
    store<i64>(q, held);
  }
}

/** Brings the largest entry from row and column k on to the diagonal. The bits of sizes compare as the sizes do. @inline */
function choosePivot(system: i32, order: i32, k: i32): void {
  const yieldsTies = order === 4 ? 1 : 0;
  let place = k * (ROW + 8),
    toBeat: i64 = 0;
  for (let i = k * ROW; i < order * ROW; i += ROW) {
    for (let p = i + 8 * k; p < i + 8 * order; p += 8) {
      const size = load<i64>(system + p) & i64.MAX_VALUE;
      place = select(p, place, size > toBeat);
      toBeat = select(size - yieldsTies, toBeat, size > toBeat);
    }
  }
  const row = system + k * ROW;
  exchange(row, system + (place & -ROW), row + RHS + 8, 8);
  exchange(system + 8 * k, system + (place & (ROW - 1)), system + UNKNOWNS + ROW, ROW);
}

/**
 * Solves T₁₁ X − X T₂₂ = T₁₂ for the blocks of the trial copy, and stores X by columns of two at x. Returns false if a
 * pivot is not above `leastPivot`, or a quotient comes near 1 / `tiny`.
 */
export function solveOrdinarySylvester(trial: i32, n1: i32, n2: i32, leastPivot: f64, tiny: f64, x: i32): bool {
  const system = threadArea + SYSTEM,
    order = n1 * n2,
    end = system + order * ROW;
  for (let r = 0, row = system; r < order; r++, row += ROW) {
    const i = r & (n1 - 1),
      j = r >> (n1 - 1);
    for (let k = 0; k < 4; k++) store<f64>(row + 8 * k, 0);
    for (let k = 0; k < n1; k++) store<f64>(row + 8 * (k + j * n1), trialEntry(trial, i, k));
    for (let k = 0, p = row + 8 * i; k < n2; k++, p += 8 * n1) {
      store<f64>(p, load<f64>(p) - trialEntry(trial, n1 + k, n1 + j));
    }
    store<f64>(row + RHS, trialEntry(trial, i, n1 + j));
    store<i64>(system + UNKNOWNS + 8 * r, i + 2 * j);
  }
  for (let k = 0, row = system; k < order; k++, row += ROW) {
    if (k < order - 1) choosePivot(system, order, k);
    const pivot = load<f64>(row + 8 * k);
    if (!(abs(pivot) > leastPivot && abs(load<f64>(row + RHS)) < abs(pivot) * (1 / (16 * tiny)))) return false;
    for (let below = row + ROW; below < end; below += ROW) {
      const factor = load<f64>(below + 8 * k) / pivot;
      for (let j = 8 * (k + 1); j <= RHS; j += 8) {
        store<f64>(below + j, load<f64>(below + j) - factor * load<f64>(row + j));
      }
    }
  }
  for (let r = order - 1, row = end - ROW; r >= 0; r--, row -= ROW) {
    const pivot = load<f64>(row + 8 * r);
    let value = load<f64>(row + RHS) / pivot;
    for (let k = r + 1; k < order; k++) value -= (load<f64>(row + 8 * k) / pivot) * load<f64>(system + k * ROW + RHS);
    store<f64>(row + RHS, value);
    store<real>(x + load<i32>(system + UNKNOWNS + 8 * r) * REAL_BYTES, value as real);
  }
  return true;
}

/**
 * The same for A X + sign X B = C with 2 × 2 matrices, of which A and B have a step down and one across. X overwrites C.
 */
// prettier-ignore
export function solveOrdinaryPairs(
  a: i32, downA: i32, acrossA: i32, sign: f64, b: i32, downB: i32, acrossB: i32, c: i32, strideC: i32, ulp: f64, tiny: f64,
): bool {
  const trial = threadArea + TRIAL_COPY,
    x = threadArea + SOLUTION;
  let norm: f64 = 0;
  for (let k = 0; k < 4; k++) {
    const i = k & 1,
      j = k >> 1;
    const left = load<real>(bytes(a + i * downA + j * acrossA)) as f64,
      right = load<real>(bytes(b + i * downB + j * acrossB)) as f64;
    setTrialEntry(trial, i, j, left);
    setTrialEntry(trial, 2 + i, 2 + j, -sign * right);
    setTrialEntry(trial, i, 2 + j, load<real>(bytes(c + i + j * strideC)) as f64);
    norm = max(norm, max(abs(left), abs(right)));
  }
  if (!solveOrdinarySylvester(trial, 2, 2, max(ulp * norm, tiny), tiny, x)) return false;
  for (let k = 0; k < 4; k++) store<real>(bytes(c + (k & 1) + (k >> 1) * strideC), load<real>(x + bytes(k)));
  return true;
}
