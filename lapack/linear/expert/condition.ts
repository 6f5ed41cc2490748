/** The reciprocal condition number behind every `*con` routine and expert driver. */
import { scale } from '../../../blas/core/level1';
import { sumAbs } from '../../../blas/core/norms';
import { SAFE_MAX, SAFE_MIN, ULP } from '../../../lib/precision/machine';
import type { Vector, Width } from '../../../lib/precision/views';
import { estimateInverseNorm } from '../../auxiliary/inverse-norm';

/** Overwrites x with A⁻¹ x, or with A⁻ᴴ x if `adjoint`. A solve that scales x to avoid overflow returns the scale. */
export type InverseProduct = (x: Vector, adjoint: boolean) => number | void;

/**
 * Estimates 1 / (‖A‖₁ ‖A⁻¹‖₁), which is 0 if a solution overflows. For the ∞-norm, let `solve` invert `adjoint`.
 *
 * @param norm - ‖A‖₁.
 */
export function reciprocalCondition(n: number, width: Width, norm: number, solve: InverseProduct): number {
  return conditionInRange(n, norm, (before, unit) =>
    estimateInverseNorm(n, width, (x, adjoint) => {
      scale(n, before, x);
      const shrunk = solve(x, adjoint) ?? 1;
      return Number.isFinite(sumAbs(n, x)) ? shrunk * (before / unit) : 0;
    }),
  );
}

/**
 * 1 / (‖A‖₁ ‖A⁻¹‖₁), however large or small A is.
 *
 * @param scaledInverseNorm - Gives unit ‖A⁻¹‖₁, from solves whose right-hand sides it has multiplied by `before`.
 */
export function conditionInRange(
  n: number,
  norm: number,
  scaledInverseNorm: (before: number, unit: number) => number,
): number {
  if (n === 0) return 1;
  if (Number.isNaN(norm)) return NaN;
  if (norm === 0 || norm === Infinity) return 0;
  // The inverse of A / unit is in range. Powers of two scale exactly, and the share that is
  // applied before the solve keeps both the probe and its image clear of overflow and underflow.
  const unit = Math.min(2 ** Math.floor(Math.log2(norm)), SAFE_MAX);
  const before = Math.min(Math.max(unit, SAFE_MIN / ULP), 1 / ULP);
  const inverseNorm = scaledInverseNorm(before, unit);
  return inverseNorm > 0 ? withoutRoundingExcess(n, norm, unit / norm / inverseNorm) : 0;
}

/**
 * Only rounding, which is coarse among subnormal numbers, can lift the estimate above 1. A greater excess shows that
 * `norm` is not that of A, and stays: programs pass 1 to learn 1 / ‖A⁻¹‖.
 */
function withoutRoundingExcess(n: number, norm: number, rcond: number): number {
  const rounding = 8 * n * ULP * Math.max(1, SAFE_MIN / norm);
  return rcond <= 1 + rounding ? Math.min(rcond, 1) : rcond;
}
