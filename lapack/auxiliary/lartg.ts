import { givens, realGivens } from '../../blas/core/givens';
import type { Call, FieldArray, FieldScalar } from '../../lib/precision/call';
import { copySign } from '../../lib/scalar';

export { complexGivens, givens, realGivens, type Rotation } from '../../blas/core/givens';

/**
 * Finds the plane rotation [c s; −{s|conj(s)} c] that takes the {real|complex} pair (f, g) to (r, 0), without needless
 * overflow or underflow.
 *
 * @param f - The first element.
 * @param g - The element to annihilate.
 * @param c - [out] Element 0 receives the cosine, which is never negative.
 * @param s - [out] Element 0 receives the sine.
 * @param r - [out] Element 0 receives the length of (f, g) with the {sign|phase} of f; it is not negative if f is 0.
 * @routines dlartg zlartg
 * @category Auxiliaries
 */
export function lartg(call: Call, f: FieldScalar, g: FieldScalar, c: Float64Array, s: FieldArray, r: FieldArray): void {
  const rotation = givens(call.scalar('f', f), call.scalar('g', g));
  call.array('c', c, 1);
  const [S, R] = [call.vector('s', s, 1, 'out'), call.vector('r', r, 1, 'out')];
  c[0] = rotation.c;
  S.setValue(0, rotation.s);
  R.setValue(0, rotation.r);
}

/**
 * Finds the plane rotation [cs sn; −sn cs] that takes the real pair (f, g) to (r, 0) with r ≥ 0.
 *
 * @param f - [real] The first element.
 * @param g - [real] The element to annihilate.
 * @param cs - [out] Element 0 receives the cosine, which has the sign of f.
 * @param sn - [out] Element 0 receives the sine.
 * @param r - [out] Element 0 receives the length of (f, g).
 * @routines dlartgp
 * @category Auxiliaries
 */
export function lartgp(call: Call, f: number, g: number, cs: Float64Array, sn: Float64Array, r: Float64Array): void {
  const rotation = realGivens(call.real('f', f), call.real('g', g));
  call.array('cs', cs, 1);
  call.array('sn', sn, 1);
  call.array('r', r, 1);
  const sign = copySign(1, rotation.r);
  cs[0] = sign * rotation.c;
  sn[0] = rotation.s === 0 ? 0 : sign * rotation.s;
  r[0] = Math.abs(rotation.r);
}
