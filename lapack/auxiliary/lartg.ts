import { type ArrayArgument, Call, type ComplexArray } from '../../lib/precision/call';
import { COMPLEX, REAL } from '../../lib/precision/views';
import {
  abs,
  type Complex,
  complex,
  type ComplexInput,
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

function checkedLartg(call: Call, f: Scalar, g: Scalar, c: Float64Array, s: ArrayArgument, r: ArrayArgument): void {
  call.array('c', c, 1);
  const [S, R] = [call.vector('s', s, 1, 'out'), call.vector('r', r, 1, 'out')];
  const rotation = givens(f, g);
  c[0] = rotation.c;
  S.setValue(0, rotation.s);
  R.setValue(0, rotation.r);
}

/**
 * Finds the plane rotation [c s; −s c] that takes the real pair (f, g) to (r, 0), without needless overflow or
 * underflow.
 *
 * @param f - The first element.
 * @param g - The element to annihilate.
 * @param c - Element 0 receives the cosine, which is never negative.
 * @param s - Element 0 receives the sine.
 * @param r - Element 0 receives the length of (f, g) with the sign of f; it is not negative if f is 0.
 * @category Auxiliaries
 */
export function dlartg(f: number, g: number, c: Float64Array, s: Float64Array, r: Float64Array): void {
  const call = new Call('dlartg', REAL);
  checkedLartg(call, call.real('f', f), call.real('g', g), c, s, r);
}

/**
 * Finds the plane rotation [c s; −conj(s) c] that takes the complex pair (f, g) to (r, 0), without needless overflow
 * or underflow.
 *
 * @param f - The first element.
 * @param g - The element to annihilate.
 * @param c - Element 0 receives the cosine, which is never negative.
 * @param s - Element 0 receives the sine.
 * @param r - Element 0 receives the length of (f, g) with the phase of f; it is not negative if f is 0.
 * @category Auxiliaries
 */
export function zlartg(f: ComplexInput, g: ComplexInput, c: Float64Array, s: ComplexArray, r: ComplexArray): void {
  const call = new Call('zlartg', COMPLEX);
  checkedLartg(call, call.complex('f', f), call.complex('g', g), c, s, r);
}
