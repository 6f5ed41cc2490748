import { SAFE_MAX, SAFE_MIN } from '../../lib/precision/machine';
import { type Matrix, REAL } from '../../lib/precision/views';
import { hypot } from '../../lib/scalar';
import { copyTriangle } from '../auxiliary/lacpy';
import { matrixNorm } from '../auxiliary/lange';
import { replacingNonFinite } from '../nonsymmetric/blocks/non-finite';

/** The matrices of A − λ B. */
export interface Pencil {
  readonly a: Matrix;
  readonly b: Matrix;
}

/** The pencil whose corner is element (i, j). */
export function subpencil({ a, b }: Pencil, i: number, j: number): Pencil {
  return { a: a.block(i, j), b: b.block(i, j) };
}

/** Copies the upper triangles, and the subdiagonal of a real A. */
export function copySchurForm(n: number, from: Pencil, to: Pencil): void {
  copyTriangle('U', n, n, from.a, to.a);
  copyTriangle('U', n, n, from.b, to.b);
  if (from.a.width === REAL) for (let j = 1; j < n; j++) to.a.set(j, j - 1, from.a.get(j, j - 1));
}

/** The Schur form itself if it is finite, or else a temporary one that has `value` for each Inf and NaN. */
export function pencilReplacingNonFinite(n: number, pencil: Pencil, value: number): Pencil {
  const [a, b] = [replacingNonFinite(n, pencil.a, value), replacingNonFinite(n, pencil.b, value, 0)];
  return a === pencil.a && b === pencil.b ? pencil : { a, b };
}

/** The Frobenius norm of both matrices of a Schur form together. */
export function formNorm(n: number, { a, b }: Pencil): number {
  return hypot(matrixNorm('F', n, n, a, a.width === REAL ? 1 : 0), matrixNorm('F', n, n, b, 0));
}

/** The e for which `size` · 2ᵉ is about 1, as far as 2ᵉ is a normal number. Scaling by it is exact. */
export function unitExponent(size: number): number {
  return -Math.round(Math.log2(Math.min(Math.max(size, SAFE_MIN), SAFE_MAX)));
}
