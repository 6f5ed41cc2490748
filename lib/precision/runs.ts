/** Runs of adjacent reals. */

/** Reals from which the engine's own copy or fill repays its call. */
const BULK = 48;

/**
 * How many of n reals, dp and dq apart in two arrays, a loop takes four at a time. The engine checks the
 * arrays anew in each pass of a loop, and spares the checks for overflow if one counter rises from 0 to a 32-bit bound.
 */
export function groupedLength(n: number, dp: number, dq: number): number {
  return dp === 1 && dq === 1 && n > 0 ? n & 0x3ffffffc : 0;
}

/** Copies n adjacent reals. */
export function copyRun(n: number, x: Float64Array, p: number, y: Float64Array, q: number): void {
  if (n >= BULK) return y.set(p === 0 && n === x.length ? x : x.subarray(p, p + n), q);
  const grouped = groupedLength(n, 1, 1);
  for (let i = 0; i < grouped; i += 4) {
    y[q + i] = x[p + i];
    y[q + i + 1] = x[p + i + 1];
    y[q + i + 2] = x[p + i + 2];
    y[q + i + 3] = x[p + i + 3];
  }
  for (let i = grouped; i < n; i++) y[q + i] = x[p + i];
}

/** Sets n adjacent reals. */
export function fillRun(n: number, value: number, x: Float64Array, p: number): void {
  if (n >= BULK) x.fill(value, p, p + n);
  else for (let i = 0; i < n; i++) x[p + i] = value;
}
