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
