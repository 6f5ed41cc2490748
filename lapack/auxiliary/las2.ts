import type { Call } from '../../lib/precision/call';
import { hypot } from '../../lib/scalar';

/** The singular values of [f g; 0 h], each to high relative accuracy. */
export function triangleSingularValues(f: number, g: number, h: number): { smaller: number; larger: number } {
  const low = Math.min(Math.abs(f), Math.abs(h));
  const high = Math.max(Math.abs(f), Math.abs(h));
  if (low === 0) return { smaller: 0, larger: hypot(high, g) };
  // Their sum and difference are hypot(high ± low, g), here in units of the largest entry. Their product is high · low.
  const unit = Math.max(high, Math.abs(g));
  const growth = (hypot(high / unit + low / unit, g / unit) + hypot((high - low) / unit, g / unit)) / 2;
  const share = high / unit;
  return { smaller: (share > 1e-290 ? low * share : (low * high) / unit) / growth, larger: unit * growth };
}

/**
 * Computes the singular values of the triangle [f g; 0 h], each to high relative accuracy.
 *
 * @param f - [real] The first diagonal entry.
 * @param g - [real] The entry above the diagonal.
 * @param h - [real] The second diagonal entry.
 * @param ssmin - [out] Element 0 receives the smaller singular value.
 * @param ssmax - [out] Element 0 receives the larger one.
 * @routines dlas2
 * @category Auxiliaries
 */
export function las2(call: Call, f: number, g: number, h: number, ssmin: Float64Array, ssmax: Float64Array): void {
  const { smaller, larger } = triangleSingularValues(call.real('f', f), call.real('g', g), call.real('h', h));
  call.array('ssmin', ssmin, 1);
  call.array('ssmax', ssmax, 1);
  ssmin[0] = smaller;
  ssmax[0] = larger;
}
