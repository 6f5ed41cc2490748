// The real rotations or reflectors with which a QZ sweep descends, each one row below the one before. What one hands to
// the next stays in registers, and four groups of columns hide each other's latency. Addresses count bytes.
import { real } from 'precision';
import { add, LANES, mul, REAL_BYTES, sub } from '../../../../../blas/kernels/simd/lanes';
import { reflectVectorsTwice, weigh } from '../../../../../blas/kernels/simd/reflect-twice';
import { ENTRY_BYTES, gather, scatter } from './chains';

/** The columns that a descent takes at a time. */
export const DESCENT_COLUMNS: i32 = 4 * LANES;

/** Where the descent that begins with the entry at `start` ends. */
export function endOfDescent(start: i32, end: i32): i32 {
  const code = load<real>(start),
    change: real = code < 0 ? -1 : 1;
  let stop = start + ENTRY_BYTES;
  for (let next = code + change; stop < end && load<real>(stop) === next; next += change) stop += ENTRY_BYTES;
  return stop;
}

/** Rotates x, from the row at p, with the next row. Stores the first result and returns the second. @inline */
function descend(p: i32, step: i32, x: v128, c: v128, s: v128): v128 {
  const y = gather(p + REAL_BYTES, step);
  scatter(p, step, add(mul(c, x), mul(s, y)));
  return sub(mul(c, y), mul(s, x));
}

/** Applies a descent of rotations to the rows of `DESCENT_COLUMNS` columns that lie `step` apart. */
export function rotateDescent(start: i32, stop: i32, columns: i32, step: i32): void {
  const gap = LANES * step;
  let p = columns + (load<real>(start) as i32) * REAL_BYTES;
  let x0 = gather(p, step),
    x1 = gather(p + gap, step),
    x2 = gather(p + 2 * gap, step),
    x3 = gather(p + 3 * gap, step);
  for (let entry = start; entry < stop; entry += ENTRY_BYTES, p += REAL_BYTES) {
    const c = v128.load_splat<real>(entry, REAL_BYTES),
      s = v128.load_splat<real>(entry, 2 * REAL_BYTES);
    x0 = descend(p, step, x0, c, s);
    x1 = descend(p + gap, step, x1, c, s);
    x2 = descend(p + 2 * gap, step, x2, c, s);
    x3 = descend(p + 3 * gap, step, x3, c, s);
  }
  scatter(p, step, x0);
  scatter(p + gap, step, x1);
  scatter(p + 2 * gap, step, x2);
  scatter(p + 3 * gap, step, x3);
}

/** Reflects (x, y, z), stores the new x in the row at p, and returns τ vᵀ (x, y, z). @inline */
function reflectFirst(p: i32, step: i32, x: v128, y: v128, z: v128, tau: v128, v1: v128, v2: v128): v128 {
  const sum = weigh(false, tau, v1, v2, x, y, z);
  scatter(p, step, sub(x, sum));
  return sum;
}

/** @inline */
function scatterTwoRows(p: i32, step: i32, x: v128, y: v128): void {
  scatter(p, step, x);
  scatter(p + REAL_BYTES, step, y);
}

/** As `rotateDescent`, for reflectors. */
export function reflectDescent(start: i32, stop: i32, columns: i32, step: i32): void {
  const gap = LANES * step;
  let p = columns + ~(load<real>(start) as i32) * REAL_BYTES;
  let x0 = gather(p, step),
    x1 = gather(p + gap, step),
    x2 = gather(p + 2 * gap, step),
    x3 = gather(p + 3 * gap, step),
    y0 = gather(p + REAL_BYTES, step),
    y1 = gather(p + REAL_BYTES + gap, step),
    y2 = gather(p + REAL_BYTES + 2 * gap, step),
    y3 = gather(p + REAL_BYTES + 3 * gap, step);
  for (let entry = start; entry < stop; entry += ENTRY_BYTES, p += REAL_BYTES) {
    const tau = v128.load_splat<real>(entry, REAL_BYTES),
      v1 = v128.load_splat<real>(entry, 2 * REAL_BYTES),
      v2 = v128.load_splat<real>(entry, 3 * REAL_BYTES);
    let q = p,
      z = gather(q + 2 * REAL_BYTES, step),
      sum = reflectFirst(q, step, x0, y0, z, tau, v1, v2);
    x0 = sub(y0, mul(sum, v1));
    y0 = sub(z, mul(sum, v2));

    q += gap;
    z = gather(q + 2 * REAL_BYTES, step);
    sum = reflectFirst(q, step, x1, y1, z, tau, v1, v2);
    x1 = sub(y1, mul(sum, v1));
    y1 = sub(z, mul(sum, v2));

    q += gap;
    z = gather(q + 2 * REAL_BYTES, step);
    sum = reflectFirst(q, step, x2, y2, z, tau, v1, v2);
    x2 = sub(y2, mul(sum, v1));
    y2 = sub(z, mul(sum, v2));

    q += gap;
    z = gather(q + 2 * REAL_BYTES, step);
    sum = reflectFirst(q, step, x3, y3, z, tau, v1, v2);
    x3 = sub(y3, mul(sum, v1));
    y3 = sub(z, mul(sum, v2));
  }
  scatterTwoRows(p, step, x0, y0);
  scatterTwoRows(p + gap, step, x1, y1);
  scatterTwoRows(p + 2 * gap, step, x2, y2);
  scatterTwoRows(p + 3 * gap, step, x3, y3);
}

/** Applies two reflectors of a descent in one pass over as many of the adjacent lines as fill lanes, and returns how many. */
export function reflectTwice(entry: i32, x: i32, along: i32, lines: i32): i32 {
  const p = x + ~(load<real>(entry) as i32) * along,
    first = entry + REAL_BYTES;
  reflectVectorsTwice(false, first, first + ENTRY_BYTES, p, p + lines * REAL_BYTES, along);
  return lines & -LANES;
}
