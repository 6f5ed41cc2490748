import { givens, realGivens } from '../../blas/core/givens';
import { type ArrayArgument, Call, type ComplexArray } from '../../lib/precision/call';
import { COMPLEX, REAL } from '../../lib/precision/views';
import { type ComplexInput, copySign, type Scalar } from '../../lib/scalar';

export { complexGivens, givens, realGivens, type Rotation } from '../../blas/core/givens';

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

/**
 * Finds the plane rotation [cs sn; −sn cs] that takes the real pair (f, g) to (r, 0) with r ≥ 0.
 *
 * @param f - The first element.
 * @param g - The element to annihilate.
 * @param cs - Element 0 receives the cosine, which has the sign of f.
 * @param sn - Element 0 receives the sine.
 * @param r - Element 0 receives the length of (f, g).
 * @category Auxiliaries
 */
export function dlartgp(f: number, g: number, cs: Float64Array, sn: Float64Array, r: Float64Array): void {
  const call = new Call('dlartgp', REAL);
  const rotation = realGivens(call.real('f', f), call.real('g', g));
  call.array('cs', cs, 1);
  call.array('sn', sn, 1);
  call.array('r', r, 1);
  const sign = copySign(1, rotation.r);
  cs[0] = sign * rotation.c;
  sn[0] = rotation.s === 0 ? 0 : sign * rotation.s;
  r[0] = Math.abs(rotation.r);
}
