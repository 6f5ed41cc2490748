/** Plane rotations that annihilate an element, without needless overflow or underflow. */
import {
  abs,
  type Complex,
  complex,
  conj,
  div,
  hypot,
  imagPart,
  isZero,
  mul,
  realPart,
  type Scalar,
} from '../../lib/scalar';

/** The rotation [c s; −conj(s) c] that takes (f, g) to (r, 0). c is never negative. */
export interface Rotation<Field extends Scalar = Scalar> {
  readonly c: number;
  readonly s: Field;
  readonly r: Field;
}

/** A power of two that brings numbers of this size well away from overflow and from the subnormal range. */
function safeScale(size: number): number {
  return size > 1e300 ? 2 ** -64 : size < 1e-290 ? 2 ** 128 : 1;
}

/** The rotation that annihilates g; r has the sign of f. */
export function realGivens(f: number, g: number): Rotation<number> {
  const squares = f * f + g * g;
  if (g === 0 || !(squares > 1e-290 && squares < 1e290)) return scaledRealGivens(f, g);
  const length = Math.sqrt(squares);
  // The sign of f cannot be predicted, so it is applied by arithmetic and not by a branch.
  const r = (1 - 2 * Number(f < 0)) * length;
  return { c: Math.abs(f) / length, s: g / r, r };
}

function scaledRealGivens(f: number, g: number): Rotation<number> {
  if (g === 0) return { c: 1, s: 0, r: f };
  const scale = safeScale(Math.abs(f) + Math.abs(g));
  const length = hypot(scale * f, scale * g);
  const r = f < 0 ? -length : length;
  return { c: (scale * Math.abs(f)) / length, s: (scale * g) / r, r: r / scale };
}

/** The rotation that annihilates g; r has the phase of f. */
export function complexGivens(f: Scalar, g: Scalar): Rotation<Complex> {
  const fr = realPart(f),
    fi = imagPart(f),
    gr = realPart(g),
    gi = imagPart(g);
  const f2 = fr * fr + fi * fi;
  const g2 = gr * gr + gi * gi;
  if (!(f2 > 1e-140 && g2 > 1e-140 && f2 + g2 < 1e140)) return scaledComplexGivens(complex(fr, fi), complex(gr, gi));
  const inverse = 1 / Math.sqrt(f2 * (f2 + g2));
  const growth = (f2 + g2) * inverse;
  const s = complex((fr * gr + fi * gi) * inverse, (fi * gr - fr * gi) * inverse);
  return { c: f2 * inverse, s, r: complex(fr * growth, fi * growth) };
}

function scaledComplexGivens(f: Complex, g: Complex): Rotation<Complex> {
  if (isZero(g)) return { c: 1, s: complex(0, 0), r: f };
  const scale = safeScale(abs(f) + abs(g));
  const size = abs(mul(scale, f));
  const length = hypot(size, abs(mul(scale, g)));
  const fAlone = mul(safeScale(abs(f)), f);
  const phase = isZero(f) ? complex(1, 0) : div(fAlone, abs(fAlone));
  const s = mul(phase, div(conj(mul(scale, g)), length));
  return { c: size / length, s: s as Complex, r: div(mul(phase, length), scale) as Complex };
}

/** The rotation that annihilates g, in the field of f and g. */
export function givens(f: Scalar, g: Scalar): Rotation {
  return typeof f === 'number' && typeof g === 'number' ? realGivens(f, g) : complexGivens(f, g);
}
