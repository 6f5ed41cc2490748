/** The scaling that keeps a driver's matrix clear of overflow and underflow. */
import { OVERFLOW, SAFE_MIN, ULP } from '../../lib/precision/machine';
import type { Matrix, Vector } from '../../lib/precision/views';
import { matrixNorm } from './lange';
import { rescaleMatrix, rescaleVector } from './lascl';

/** The largest modulus in a matrix before and after it was scaled. */
export interface RangeScaling {
  readonly original: number;
  readonly scaled: number;
}

const SMALLEST = /* @__PURE__ */ Math.sqrt(SAFE_MIN) / ULP;

/** Scales the finite m × n matrix A so that products of two entries stay in range. Returns null if they do. */
export function scaleIntoRange(n: number, a: Matrix, m = n): RangeScaling | null {
  // The modulus of a finite complex number can overflow.
  const original = Math.min(matrixNorm('M', m, n, a), OVERFLOW);
  const scaled = Math.min(Math.max(original, SMALLEST), 1 / SMALLEST);
  if (original === 0 || original === scaled) return null;
  rescaleMatrix(original, scaled, m, n, a);
  return { original, scaled };
}

/** Takes n results that scale with the matrix back to its original size. */
export function restoreVector(scaling: RangeScaling | null, n: number, x: Vector): void {
  if (scaling !== null) rescaleVector(scaling.scaled, scaling.original, n, x);
}

/** As `restoreVector`, for a matrix down to the given subdiagonal. */
export function restoreMatrix(scaling: RangeScaling | null, n: number, a: Matrix, subdiagonals: number): void {
  if (scaling !== null) rescaleMatrix(scaling.scaled, scaling.original, n, n, a, subdiagonals);
}
