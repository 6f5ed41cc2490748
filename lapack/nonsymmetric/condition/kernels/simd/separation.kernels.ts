// Solves with C = T₂₂ − λI, where the swaps of ztrexc have taken λ from row k of a complex T to the front. Only the
// leading k + 1 columns are reordered, in a copy W. Beyond them the swaps would rotate rows alone, and it is cheaper to
// rotate the vectors of a few solves instead.
import { real } from 'precision';
import { bytes } from '../../../../../blas/kernels/simd/lanes';
import { axpy, complexRotate, copyRuns } from '../../../../../blas/kernels/simd/level1';
import { get, solveUpper, solveUpperAdjoint } from './solves';

/** So many columns stay in the cache while their rows are rotated. */
const STRIP: i32 = 24;

/** @inline */
function set(at: i32, value: f64): void {
  store<real>(bytes(at), value as real);
}

/** Stores c and the parts of s of the rotation that annihilates g against f. False if a square is out of range. */
function makeRotation(fr: f64, fi: f64, gr: f64, gi: f64, to: i32): bool {
  const f2 = fr * fr + fi * fi,
    g2 = gr * gr + gi * gi;
  const inverse = 1 / sqrt(f2 * (f2 + g2));
  set(to, f2 * inverse);
  set(to + 1, (fr * gr + fi * gi) * inverse);
  set(to + 2, (fi * gr - fr * gi) * inverse);
  return f2 > 1e-140 && f2 + g2 < 1e140;
}

/** Forms W and the 3k reals of `rotations`, or returns false if one of them needs more care. */
export function moveToFront(k: i32, t: i32, strideT: i32, w: i32, strideW: i32, rotations: i32): bool {
  copyRuns(2 * (k + 1), 1, t + k * strideT, 0, w + k * strideW, 0);
  const re = get(t + k * (strideT + 2)),
    im = get(t + k * (strideT + 2) + 1);
  // No rotation of rows feeds a later one of columns, so the columns can all go first.
  for (let j = k - 1; j >= 0; j--) {
    const column = w + j * strideW,
      upper = column + 2 * j,
      right = upper + strideW,
      r = rotations + 3 * j;
    copyRuns(2 * (j + 1), 1, t + j * strideT, 0, column, 0);
    if (!makeRotation(get(right), get(right + 1), re - get(upper), im - get(upper + 1), r)) return false;
    complexRotate(j, column, 2, column + strideW, 2, get(r), get(r + 1), -get(r + 2));
    set(right + 2, get(upper));
    set(right + 3, get(upper + 1));
    set(upper, re);
    set(upper + 1, im);
  }
  for (let strip = 0; strip <= k; strip += STRIP) {
    const end = min(k + 1, strip + STRIP);
    for (let j = end - 3; j >= 0; j--) {
      const first = max(strip, j + 2),
        row = w + 2 * j + first * strideW,
        r = rotations + 3 * j;
      complexRotate(end - first, row, strideW, row + 2, strideW, get(r), get(r + 1), get(r + 2));
    }
  }
  return true;
}

/** Applies the j-th rotation of rows to u, or its inverse if `sign` is -1. @inline */
function rotateEntries(j: i32, rotations: i32, sign: real, u: i32): void {
  const r = rotations + 3 * j;
  complexRotate(1, u + 2 * j, 2, u + 2 * j + 2, 2, get(r), sign * get(r + 1), sign * get(r + 2));
}

/** Overwrites x with C⁻¹ x or C⁻ᴴ x, or returns false. u has room for n elements. */
export function solveReordered(
  adjoint: bool,
  n: i32,
  k: i32,
  t: i32,
  strideT: i32,
  w: i32,
  strideW: i32,
  rotations: i32,
  limit: f64,
  x: i32,
  u: i32,
): bool {
  const re = get(w),
    im = get(w + 1),
    leading = w + strideW + 2;
  if (adjoint && !solveUpperAdjoint(0, k, leading, strideW, re, im, limit, x)) return false;
  copyRuns(2 * (n - 1), 1, x, 0, u + 2, 0);
  for (let i = adjoint ? 1 : 2 * k + 1; i >= 0; i--) set(u + i, 0);
  if (adjoint) {
    for (let j = 0; j < k; j++) rotateEntries(j, rotations, -1, u);
    if (!solveUpperAdjoint(k + 1, n, t, strideT, re, im, limit, u)) return false;
  } else {
    if (!solveUpper(k + 1, n, t, strideT, re, im, limit, u)) return false;
    for (let j = k - 1; j >= 0; j--) rotateEntries(j, rotations, 1, u);
    axpy(2 * k, 1, u + 2, 1, x, 1);
  }
  copyRuns(2 * (n - 1 - k), 1, u + 2 * (k + 1), 0, x + 2 * k, 0);
  return adjoint || solveUpper(0, k, leading, strideW, re, im, limit, x);
}
