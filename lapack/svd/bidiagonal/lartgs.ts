import type { Call } from '../../../lib/precision/call';
import { EPS } from '../../../lib/precision/machine';
import { realGivens } from '../../auxiliary/lartg';

/** A positive multiple of (x² − σ², x y), formed without the squares where x allows it. */
function shiftedColumn(x: number, y: number, sigma: number): [number, number] {
  const size = Math.abs(x);
  if (size < EPS) return [size === sigma && y === 0 ? 0 : -sigma * sigma, 0];
  return [(size - sigma) * (1 + sigma / size), Math.sign(x) * y];
}

/**
 * Finds the plane rotation [cs sn; −sn cs] that starts a shifted QR sweep on a bidiagonal matrix. It takes
 * (x² − σ², x y) to (r, 0) with r ≥ 0, and turns by a right angle if both are 0. An x below ε counts as 0.
 *
 * @param x - [real] The first diagonal entry.
 * @param y - [real] The entry beside it.
 * @param sigma - [real] The shift σ.
 * @param cs - [out] Receives the cosine.
 * @param sn - [out] Receives the sine.
 * @routines dlartgs
 * @category Auxiliaries
 */
export function lartgs(call: Call, x: number, y: number, sigma: number, cs: Float64Array, sn: Float64Array): void {
  const [f, g] = shiftedColumn(call.real('x', x), call.real('y', y), call.real('sigma', sigma));
  call.array('cs', cs, 1);
  call.array('sn', sn, 1);
  const { c, s, r } = f === 0 && g === 0 ? realGivens(0, 1) : realGivens(f, g);
  cs[0] = r < 0 ? -c : c;
  sn[0] = r < 0 ? 0 - s : s;
}
