import { maxAbs } from '../../blas/core/norms';
import { SAFE_MIN } from '../../lib/precision/machine';
import type { Vector, Width } from '../../lib/precision/views';
import { rescaleVector } from './lascl';
import { estimateNorm1 } from './lacn2';

/**
 * Estimates ‖A⁻¹‖₁ from solves that scale to avoid overflow; Infinity if a solution is too large to unscale.
 *
 * @param solve - Overwrites x with scale A⁻¹ x, or with scale A⁻ᴴ x if `adjoint`, and returns the scale.
 * @param smallest - The reciprocal of the largest solution allowed.
 */
export function estimateInverseNorm(
  n: number,
  width: Width,
  solve: (x: Vector, adjoint: boolean) => number,
  smallest = SAFE_MIN,
): number {
  return estimateNorm1(n, width, (x, adjoint) => {
    const scale = solve(x, adjoint);
    if (scale === 1) return true;
    if (scale === 0 || scale < maxAbs(n, x) * smallest) return false;
    rescaleVector(scale, 1, n, x);
    return true;
  });
}
