/** Each eigenvalue of a generalized Schur form (S, P) as the coefficients that make a S − b P singular. */
import { SAFE_MIN } from '../../../lib/precision/machine';
import { COMPLEX } from '../../../lib/precision/views';
import { abs1, type Complex, complex } from '../../../lib/scalar';
import type { DiagonalBlock } from '../../nonsymmetric/blocks/blocks';
import type { Pencil } from '../pencil';
import { blockEigenvalues } from '../blocks/lag2';

/** The coefficients a and b = re + i im. Those of a complex pair belong to the eigenvalue with im > 0. */
export interface Shift {
  readonly a: number;
  readonly re: number;
  readonly im: number;
}

/** A matrix times 2 to the `exponent` has entries of at most about 1, and this 1-norm. */
export interface UnitScaling {
  readonly exponent: number;
  readonly norm: number;
}

export function shiftOf({ a: s, b: p }: Pencil, { top, order }: DiagonalBlock): Shift {
  if (order === 1) return { a: p.get(top, top), re: s.get(top, top), im: s.width === COMPLEX ? s.imag(top, top) : 0 };
  const { scale1, wr1, wi } = blockEigenvalues(s.block(top, top), p.block(top, top), 100 * SAFE_MIN);
  return { a: scale1, re: wr1, im: wi };
}

/** The shift for the scaled S and P, at the size where the larger of ‖a S‖ and ‖b P‖ is 1. */
export function normalizeShift({ a, re, im }: Shift, s: UnitScaling, p: UnitScaling): Shift {
  const largest = Math.max(
    Math.log2(Math.abs(a)) - s.exponent,
    Math.log2(Math.max(Math.abs(re), Math.abs(im))) - p.exponent,
  );
  a = timesPowerOfTwo(a, -s.exponent - Math.ceil(largest));
  re = timesPowerOfTwo(re, -p.exponent - Math.ceil(largest));
  im = timesPowerOfTwo(im, -p.exponent - Math.ceil(largest));
  // A zero matrix counts as of norm 1, or else nothing would bound its coefficient.
  const size = Math.max(Math.abs(a) * (s.norm || 1), (Math.abs(re) + Math.abs(im)) * (p.norm || 1), SAFE_MIN);
  return { a: a / size, re: re / size, im: im / size };
}

/** x · 2ᵉ, where 2ᵉ alone may be out of range. */
function timesPowerOfTwo(x: number, e: number): number {
  return x === 0 ? 0 : x * 2 ** (e >> 1) * 2 ** (e - (e >> 1));
}

/**
 * The null vector of the shifted 2 × 2 block at `top`, or of its mirrored transpose. One entry is 1 and the other no
 * larger than about that, chosen as the reference does, because this fixes the phase of the whole eigenvector.
 */
export function pairNullVector(
  { a: s, b: p }: Pencil,
  top: number,
  shift: Shift,
  mirrored: boolean,
): [Complex, Complex] {
  const opposite = (k: number): Complex =>
    complex(shift.re * p.get(k, k) - shift.a * s.get(k, k), shift.im * p.get(k, k));
  const over = (x: Complex, y: number): Complex => complex(x.re / y, x.im / y);
  const first = opposite(mirrored ? top + 1 : top);
  const last = opposite(mirrored ? top : top + 1);
  const below = shift.a * s.get(top + 1, top);
  const lastIsOne = mirrored ? Math.abs(below) > abs1(last) : Math.abs(below) >= abs1(last);
  return lastIsOne ? [over(last, below), complex(1, 0)] : [complex(1, 0), over(first, shift.a * s.get(top, top + 1))];
}
