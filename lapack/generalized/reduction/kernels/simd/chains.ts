// Chains of real rotations that climb from one pair of elements to the pair before it, as the Hessenberg-triangular
// reduction makes them. The element that one rotation hands to the next stays in a register. Addresses count bytes.
import { real } from 'precision';
import { add, LANES, mul, REAL_BYTES, sub } from '../../../../../blas/kernels/simd/lanes';

export const ENTRY_BYTES: i32 = 4 * REAL_BYTES;
/** A chain is cut after this many rotations, since it streams through as many columns at once. */
const LONGEST_CHAIN: i32 = 32;
/** The columns that `rotateChainOfRows` takes at a time. */
const CHAIN_COLUMNS: i32 = 2 * LANES;

/** Where the chain that begins with the rotation at `start` ends. */
export function endOfChain(start: i32, end: i32): i32 {
  const limit = min(end, start + LONGEST_CHAIN * ENTRY_BYTES);
  let stop = start + ENTRY_BYTES;
  for (let next = load<real>(start) - 1; stop < limit && next >= 0 && load<real>(stop) === next; next -= 1)
    stop += ENTRY_BYTES;
  return stop;
}

/** Rotates what lies at p with y; stores the new y at q and returns the other result. @inline */
function climb(p: i32, q: i32, y: v128, c: v128, s: v128): v128 {
  const x = v128.load(p);
  v128.store(q, sub(mul(c, y), mul(s, x)));
  return add(mul(c, x), mul(s, y));
}

/** Applies the chain to as many of the adjacent lines as fill its registers, and returns how many that is. */
export function rotateChain(start: i32, stop: i32, x: i32, along: i32, lines: i32): i32 {
  let done = 0;
  for (; done + 4 * LANES <= lines; done += 4 * LANES) {
    let q = x + done * REAL_BYTES + ((load<real>(start) as i32) + 1) * along;
    let y0 = v128.load(q),
      y1 = v128.load(q, 16),
      y2 = v128.load(q, 32),
      y3 = v128.load(q, 48);
    for (let entry = start; entry < stop; entry += ENTRY_BYTES, q -= along) {
      const c = v128.load_splat<real>(entry, REAL_BYTES),
        s = v128.load_splat<real>(entry, 2 * REAL_BYTES),
        p = q - along;
      y0 = climb(p, q, y0, c, s);
      y1 = climb(p + 16, q + 16, y1, c, s);
      y2 = climb(p + 32, q + 32, y2, c, s);
      y3 = climb(p + 48, q + 48, y3, c, s);
    }
    v128.store(q, y0);
    v128.store(q, y1, 16);
    v128.store(q, y2, 32);
    v128.store(q, y3, 48);
  }
  return done;
}

/** One element from each of as many columns as there are lanes. @inline */
export function gather(p: i32, step: i32): v128 {
  if (LANES === 2) return v128.load64_lane(p + step, v128.load64_zero(p), 1);
  const low = v128.load32_lane(p + step, v128.load32_zero(p), 1);
  return v128.load32_lane(p + 3 * step, v128.load32_lane(p + 2 * step, low, 2), 3);
}

/** @inline */
export function scatter(p: i32, step: i32, v: v128): void {
  if (LANES === 2) {
    v128.store64_lane(p, v, 0);
    v128.store64_lane(p + step, v, 1);
  } else {
    v128.store32_lane(p, v, 0);
    v128.store32_lane(p + step, v, 1);
    v128.store32_lane(p + 2 * step, v, 2);
    v128.store32_lane(p + 3 * step, v, 3);
  }
}

/** As `climb`, for two adjacent rows of which the lower starts at q. @inline */
function climbRows(q: i32, step: i32, y: v128, c: v128, s: v128): v128 {
  const x = gather(q - REAL_BYTES, step);
  scatter(q, step, sub(mul(c, y), mul(s, x)));
  return add(mul(c, x), mul(s, y));
}

/** As `rotateChain`, for the rows of columns that lie `step` apart. */
export function rotateChainOfRows(start: i32, stop: i32, x: i32, step: i32, columns: i32): i32 {
  const gap = LANES * step;
  let done = 0;
  for (; done + CHAIN_COLUMNS <= columns; done += CHAIN_COLUMNS) {
    let q = x + done * step + ((load<real>(start) as i32) + 1) * REAL_BYTES;
    let y0 = gather(q, step),
      y1 = gather(q + gap, step);
    for (let entry = start; entry < stop; entry += ENTRY_BYTES, q -= REAL_BYTES) {
      const c = v128.load_splat<real>(entry, REAL_BYTES),
        s = v128.load_splat<real>(entry, 2 * REAL_BYTES);
      y0 = climbRows(q, step, y0, c, s);
      y1 = climbRows(q + gap, step, y1, c, s);
    }
    scatter(q, step, y0);
    scatter(q + gap, step, y1);
  }
  return done;
}
