import type { Call } from '../../lib/precision/call';
import { EPS } from '../../lib/precision/machine';
import { copySign, hypot } from '../../lib/scalar';

/** The two rotations of the product [csl snl; −snl csl] X [csr −snr; snr csr]. */
export interface RotationPair {
  readonly csl: number;
  readonly snl: number;
  readonly csr: number;
  readonly snr: number;
}

/** Rotations that take a triangle to diag(larger, smaller). The singular values are the moduli of the two. */
export interface TriangleSvd extends RotationPair {
  readonly larger: number;
  readonly smaller: number;
}

/** The singular value decomposition of [f g; 0 h], every part of it to high relative accuracy. */
export function triangleSvd(f: number, g: number, h: number): TriangleSvd {
  if (Math.abs(h) > Math.abs(f)) {
    // Reflecting the matrix in its antidiagonal exchanges the sides, and each cosine with its sine.
    const { larger, smaller, csl, snl, csr, snr } = triangleSvd(h, g, f);
    return { larger, smaller, csl: snr, snl: csr, csr: snl, snr: csl };
  }
  if (g === 0) return { larger: f, smaller: h, csl: 1, snl: 0, csr: 1, snr: 0 };
  if (Math.abs(f / g) < EPS) {
    const smaller = Math.abs(h) > 1 ? f / (g / h) : (f / g) * h;
    return { larger: g, smaller, csl: 1, snl: h / g, csr: f / g, snr: 1 };
  }
  // In units of |f|, the sum and the difference of the singular values are hypot(1 ± |h|, g).
  const slope = g / f;
  const gap = Number.isFinite(f) ? (Math.abs(f) - Math.abs(h)) / Math.abs(f) : 1;
  const sum = hypot(2 - gap, slope);
  const difference = hypot(gap, slope);
  const growth = (sum + difference) / 2;
  // The right vector has the tangent (growth² − 1) / slope, here in a form that does not cancel.
  const share = gap === 0 ? copySign(1, slope) : slope / (difference + gap);
  const tangent = ((slope / (sum + 2 - gap) + share) * (growth + 1)) / 2;
  const csr = 1 / hypot(1, tangent);
  const snr = tangent * csr;
  const csl = (csr + slope * snr) / growth;
  return { larger: f * growth, smaller: h / growth, csl, snl: ((h / f) * snr) / growth, csr, snr };
}

/**
 * Computes the singular value decomposition of a triangle of order 2, every part to high relative accuracy.
 * That is, [csl snl; −snl csl] [f g; 0 h] [csr −snr; snr csr] = diag(ssmax, ssmin).
 *
 * @param f - [real] The first diagonal entry.
 * @param g - [real] The entry above the diagonal.
 * @param h - [real] The second diagonal entry.
 * @param ssmin - [out] Element 0 receives the smaller singular value, with a sign.
 * @param ssmax - [out] Element 0 receives the larger one, with a sign.
 * @param snr - [out] Element 0 receives the sine of the right rotation.
 * @param csr - [out] Element 0 receives its cosine.
 * @param snl - [out] Element 0 receives the sine of the left rotation.
 * @param csl - [out] Element 0 receives its cosine.
 * @routines dlasv2
 * @category Auxiliaries
 */
export function lasv2(
  call: Call,
  f: number,
  g: number,
  h: number,
  ssmin: Float64Array,
  ssmax: Float64Array,
  snr: Float64Array,
  csr: Float64Array,
  snl: Float64Array,
  csl: Float64Array,
): void {
  const svd = triangleSvd(call.real('f', f), call.real('g', g), call.real('h', h));
  for (const [name, array] of Object.entries({ ssmin, ssmax, snr, csr, snl, csl })) call.array(name, array, 1);
  ssmin[0] = svd.smaller;
  ssmax[0] = svd.larger;
  snr[0] = svd.snr;
  csr[0] = svd.csr;
  snl[0] = svd.snl;
  csl[0] = svd.csl;
}
