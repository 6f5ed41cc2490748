import { scale } from '../../blas/core/level1';
import { SAFE_MAX, SAFE_MIN, stored } from '../../lib/precision/machine';
import type { Matrix, Vector } from '../../lib/precision/views';

/** Factors, each representable, whose product is `to / from`, although that ratio may not be. `from` is not 0. */
export function safeFactors(from: number, to: number): number[] {
  const factors: number[] = [];
  if (Number.isFinite(from) && Number.isFinite(to) && from !== 0 && to !== 0) {
    for (; Math.abs(from) * SAFE_MIN > Math.abs(to); from *= SAFE_MIN) factors.push(SAFE_MIN);
    for (; Math.abs(to) * SAFE_MIN > Math.abs(from); to *= SAFE_MIN) factors.push(SAFE_MAX);
  }
  factors.push(stored(to / from));
  return factors;
}

/** Multiplies x by `to / from` without needless overflow or underflow. */
export function rescaleVector(from: number, to: number, n: number, x: Vector): void {
  for (const factor of safeFactors(from, to)) scale(n, factor, x);
}

/** As `rescaleVector`, for the m × n matrix A down to the given subdiagonal. */
export function rescaleMatrix(from: number, to: number, m: number, n: number, a: Matrix, subdiagonals = m): void {
  for (const factor of safeFactors(from, to)) {
    for (let j = 0; j < n; j++) scale(Math.min(m, j + 1 + subdiagonals), factor, a.column(0, j));
  }
}
