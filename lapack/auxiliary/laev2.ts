/** The eigenproblem of a Hermitian 2 × 2 matrix. */
import type { Call, FieldArray, FieldScalar } from '../../lib/precision/call';
import { abs, conj, div, hypot, isZero, mul, realPart } from '../../lib/scalar';

export interface EigenPair {
  /** The eigenvalue of larger modulus, and the other one. */
  readonly major: number;
  readonly minor: number;
  /** (c, s) is the unit eigenvector of `major`, and (−s, c) that of `minor`. */
  readonly c: number;
  readonly s: number;
}

/** For the real matrix [a b; b c], with the reference's signs. */
export function symmetricPair(a: number, b: number, c: number): EigenPair {
  const unit = Math.abs(a) + Math.abs(b) + Math.abs(c) > 1e307 ? 8 : 1;
  const trace = a / unit + c / unit;
  const difference = a / unit - c / unit;
  const twice = 2 * (b / unit);
  const spread = hypot(difference, twice);
  const major = (trace < 0 ? trace - spread : trace + spread) / 2;
  // The determinant gives the smaller eigenvalue without the cancellation in trace ∓ spread.
  const aLeads = Math.abs(a) > Math.abs(c);
  const minor =
    trace === 0 ? -major * unit : ((aLeads ? a : c) / unit / major) * (aLeads ? c : a) - (b / unit / major) * b;

  // One eigenvector is (−2b, difference ± spread), with the sign that adds; its larger element is made positive.
  const sum = difference >= 0 ? difference + spread : difference - spread;
  const secondLeads = Math.abs(sum) > Math.abs(twice);
  const ratio = secondLeads ? -twice / sum : twice === 0 ? 0 : -sum / twice;
  const lead = 1 / Math.sqrt(1 + ratio * ratio);
  const x = secondLeads ? ratio * lead : lead;
  const y = secondLeads ? lead : ratio * lead;
  const isMinor = trace < 0 === difference < 0;
  return { major: major * unit, minor, c: isMinor ? -y : x, s: isMinor ? x : y };
}

function storeValues(call: Call, { major, minor }: EigenPair, rt1: Float64Array, rt2: Float64Array): void {
  call.array('rt1', rt1, 1);
  call.array('rt2', rt2, 1);
  rt1[0] = major;
  rt2[0] = minor;
}

/**
 * The eigenvalues of the real symmetric matrix [a b; b c].
 *
 * @param a - [real] The first diagonal entry.
 * @param b - [real] The entry off the diagonal.
 * @param c - [real] The second diagonal entry.
 * @param rt1 - [out] Element 0 receives the eigenvalue of larger modulus.
 * @param rt2 - [out] Element 0 receives the other one.
 * @routines dlae2
 * @category Auxiliaries
 */
export function lae2(call: Call, a: number, b: number, c: number, rt1: Float64Array, rt2: Float64Array): void {
  storeValues(call, symmetricPair(call.real('a', a), call.real('b', b), call.real('c', c)), rt1, rt2);
}

/**
 * The eigenvalues and an eigenvector of the {real symmetric matrix [a b; b c]|Hermitian matrix [a b; conj(b) c]}.
 *
 * @param a - The first diagonal entry{|, whose imaginary part is ignored}.
 * @param b - The entry above the diagonal.
 * @param c - The second diagonal entry{|, whose imaginary part is ignored}.
 * @param rt1 - [out] Element 0 receives the eigenvalue of larger modulus.
 * @param rt2 - [out] Element 0 receives the other one.
 * @param cs1 - [out] Element 0 receives the first element of the unit eigenvector of `rt1`.
 * @param sn1 - [out] Element 0 receives its second element.
 * @routines dlaev2 zlaev2
 * @category Auxiliaries
 */
export function laev2(
  call: Call,
  a: FieldScalar,
  b: FieldScalar,
  c: FieldScalar,
  rt1: Float64Array,
  rt2: Float64Array,
  cs1: Float64Array,
  sn1: FieldArray,
): void {
  const [first, off, second] = [call.scalar('a', a), call.scalar('b', b), call.scalar('c', c)];
  call.array('cs1', cs1, 1);
  const sine = call.vector('sn1', sn1, 1, 'out');
  const isReal = typeof off === 'number';
  const pair = symmetricPair(realPart(first), isReal ? off : abs(off), realPart(second));
  storeValues(call, pair, rt1, rt2);
  cs1[0] = pair.c;
  sine.setValue(0, isReal || isZero(off) ? pair.s : mul(pair.s, div(conj(off), abs(off))));
}
