/** The factorization A = L D Lᴴ of a Hermitian positive definite tridiagonal matrix. */
import { divideElement, subtractProduct } from '../../../blas/core/elements';
import type { Access, ArrayArgument, Call } from '../../../lib/precision/call';
import { REAL, type Vector } from '../../../lib/precision/views';
import { reciprocalCondition } from '../expert/condition';
import { firstNonPositive } from '../expert/scaling';

/** A real diagonal and a subdiagonal: those of A, or D and the subdiagonal of the unit bidiagonal L. */
export interface HermitianTridiagonal {
  readonly n: number;
  readonly diagonal: Vector;
  readonly below: Vector;
}

/** @param suffix - Ends the names of the arguments: 'f' for DF and EF. */
export function checkedHermitian(
  call: Call,
  n: number,
  d: Float64Array,
  e: ArrayArgument,
  access: Access,
  suffix = '',
): HermitianTridiagonal {
  return {
    n,
    diagonal: call.vector(`d${suffix}`, d, n, access, REAL),
    below: call.vector(`e${suffix}`, e, n - 1, access),
  };
}

/** Overwrites A with its factors. Returns the order of the first leading minor that is not positive, or 0. */
export function factorLdl({ n, diagonal, below }: HermitianTridiagonal): number {
  for (let i = 0; i < n; i++) {
    if (diagonal.get(i) <= 0) return i + 1;
    if (i === n - 1) break;
    const re = below.get(i);
    const im = below.width === REAL ? 0 : below.imag(i);
    divideElement(below, i, diagonal, i);
    diagonal.set(i + 1, diagonal.get(i + 1) - below.get(i) * re - (im === 0 ? 0 : below.imag(i) * im));
  }
  return 0;
}

/**
 * Overwrites x with A⁻¹ x.
 *
 * @param upper - Whether `below` holds the superdiagonal of Lᴴ instead.
 */
export function solveLdl({ n, diagonal, below }: HermitianTridiagonal, x: Vector, upper = false): void {
  const sign = upper ? -1 : 1;
  for (let i = 1; i < n; i++) subtractProduct(x, i, below, i - 1, x, i - 1, sign);
  for (let i = n - 1; i >= 0; i--) {
    divideElement(x, i, diagonal, i);
    if (i < n - 1) subtractProduct(x, i, below, i, x, i + 1, -sign);
  }
}

/**
 * Overwrites the real x with |A⁻¹| x. That is the inverse of A with its off-diagonal entries replaced by minus their moduli
 * (Higham, SIAM J. Sci. Stat. Comput. 7, 1986).
 */
export function applyInverseModuli({ n, diagonal, below }: HermitianTridiagonal, x: Vector): void {
  for (let i = 1; i < n; i++) x.set(i, x.get(i) + below.abs(i - 1) * x.get(i - 1));
  for (let i = n - 1; i >= 0; i--) x.set(i, x.get(i) / diagonal.get(i) + (i < n - 1 ? below.abs(i) * x.get(i + 1) : 0));
}

/** The reciprocal condition number from the factors and the 1-norm of A. For a matrix without signs the estimator is exact. */
export function ldlCondition(factors: HermitianTridiagonal, norm: number): number {
  if (firstNonPositive(factors.n, factors.diagonal) > 0) return 0;
  return reciprocalCondition(factors.n, REAL, norm, (x) => applyInverseModuli(factors, x));
}
