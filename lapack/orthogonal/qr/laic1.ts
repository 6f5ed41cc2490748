import { dot, scale } from '../../../blas/core/level1';
import type { Call, FieldArray, FieldScalar } from '../../../lib/precision/call';
import { EPS } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import type { Matrix } from '../../../lib/precision/views';
import { abs, conj, div, hypot, neg, type Scalar } from '../../../lib/scalar';

/**
 * An extreme singular value of [σ 0; α γ] and its vector (s, c). Its square is an eigenvalue of
 * diag(σ², 0) + z zᴴ with z = (α, γ), so λ = (estimate / σ)² solves 1 + |α/σ|² / (1 − λ) − |γ/σ|² / λ = 0.
 */
export interface GrownEstimate {
  readonly estimate: number;
  readonly s: Scalar;
  readonly c: Scalar;
}

function along(estimate: number, s: Scalar, c: Scalar): GrownEstimate {
  const length = hypot(abs(s), abs(c));
  return { estimate, s: div(s, length), c: div(c, length) };
}

/** The estimate for the root λ, with λ − 1 given apart because subtracting would lose it. */
function atRoot(
  sigma: number,
  alpha: Scalar,
  gamma: Scalar,
  lambda: number,
  excess: number,
  margin = 0,
): GrownEstimate {
  return along(sigma * Math.sqrt(lambda + margin), div(div(alpha, sigma), -excess), div(div(gamma, sigma), -lambda));
}

/** The positive root of t² + 2 b t − q, without cancellation. */
function positiveRoot(b: number, q: number): number {
  const radical = Math.sqrt(b * b + q);
  return b > 0 ? q / (b + radical) : radical - b;
}

/** Updates the estimate σ of a triangular matrix's largest singular value for a new row; α = xᴴ w. */
export function growLargest(sigma: number, alpha: Scalar, gamma: Scalar): GrownEstimate {
  const a = abs(alpha);
  const g = abs(gamma);
  if (sigma === 0 && a === 0 && g === 0) return { estimate: 0, s: 0, c: 1 };
  if (sigma <= EPS * Math.max(a, g) && (sigma === 0 || Math.min(a, g) > EPS * sigma))
    return along(hypot(a, g), alpha, gamma);
  if (g <= EPS * sigma) return { estimate: hypot(sigma, a), s: 1, c: 0 };
  if (a <= EPS * sigma) return g <= sigma ? { estimate: sigma, s: 1, c: 0 } : { estimate: g, s: 0, c: 1 };
  const p = (a / sigma) ** 2;
  const excess = positiveRoot((1 - p - (g / sigma) ** 2) / 2, p);
  return atRoot(sigma, alpha, gamma, 1 + excess, excess);
}

/** As `growLargest`, for the smallest singular value. */
export function growSmallest(sigma: number, alpha: Scalar, gamma: Scalar): GrownEstimate {
  const a = abs(alpha);
  const g = abs(gamma);
  if (sigma === 0 && a === 0 && g === 0) return { estimate: 0, s: 1, c: 0 };
  if (sigma <= EPS * Math.max(a, g) && (sigma === 0 || Math.min(a, g) > EPS * sigma)) {
    return along(sigma * (g / hypot(a, g)), neg(conj(gamma)), conj(alpha));
  }
  if (Math.min(a, g) <= EPS * sigma) return g <= sigma ? { estimate: g, s: 0, c: 1 } : { estimate: sigma, s: 1, c: 0 };
  const p = (a / sigma) ** 2;
  const q = (g / sigma) ** 2;
  // Keeps rounding from making the estimate too small.
  const margin = 4 * EPS * EPS * (Math.max(1 + p, q) + Math.sqrt(p * q));
  // The root is found as a distance from the nearer of the poles 0 and 1.
  if (q - p > 0.5) {
    const shortfall = positiveRoot((p + q - 1) / 2, p);
    return atRoot(sigma, alpha, gamma, 1 - shortfall, -shortfall, margin);
  }
  const mean = (1 + p + q) / 2;
  const lambda = q / (mean + Math.sqrt(Math.abs(mean * mean - q)));
  return atRoot(sigma, alpha, gamma, lambda, lambda - 1, margin);
}

/** The order of the largest leading triangle of R, at most n, whose estimated condition number is within 1 / rcond. */
export function numericalRank(n: number, r: Matrix, rcond: number): number {
  if (n === 0 || r.abs(0, 0) === 0) return 0;
  const mark = markScratch();
  const extremes = [growLargest, growSmallest].map((grow) => ({
    grow,
    sigma: r.abs(0, 0),
    x: scratchVector(n, r.width),
  }));
  for (const { x } of extremes) x.set(0, 1);
  let rank = 1;
  for (; rank < n; rank++) {
    for (const extreme of extremes) {
      const { grow, sigma, x } = extreme;
      const { estimate, s, c } = grow(sigma, dot(rank, x, r.column(0, rank)), r.value(rank, rank));
      extreme.sigma = estimate;
      scale(rank, s, x);
      x.setValue(rank, c);
    }
    if (!(extremes[0].sigma * rcond <= extremes[1].sigma)) break;
  }
  releaseScratch(mark);
  return rank;
}

/**
 * One step of incremental condition estimation. Given a unit vector x with ‖L x‖ = sest for a lower triangular L,
 * finds s and c that make (s x, c) an approximate singular vector of [L 0; w{ᵀ|ᴴ} γ].
 *
 * @param job - 1 for the largest singular value, 2 for the smallest.
 * @param j - Order of L.
 * @param x - [in j] The j elements of x.
 * @param sest - [real] The singular value estimate for L.
 * @param w - [in j] The j elements of w.
 * @param gamma - The new diagonal element γ.
 * @param sestpr - [out] Receives the new estimate in element 0.
 * @param s - [out] Receives s in element 0.
 * @param c - [out] Receives c in element 0.
 * @routines dlaic1 zlaic1
 * @category QR factorization
 */
export function laic1(
  call: Call,
  job: number,
  j: number,
  x: FieldArray,
  sest: number,
  w: FieldArray,
  gamma: FieldScalar,
  sestpr: Float64Array,
  s: FieldArray,
  c: FieldArray,
): void {
  const corner = call.scalar('gamma', gamma);
  call.sizes({ job, j });
  const sigma = Math.abs(call.real('sest', sest));
  const alpha = dot(j, call.vector('x', x, j, 'in'), call.vector('w', w, j, 'in'));
  const estimate = call.array('sestpr', sestpr, 1);
  const sine = call.vector('s', s, 1, 'out');
  const cosine = call.vector('c', c, 1, 'out');
  if (job !== 1 && job !== 2) return;
  const grown = (job === 1 ? growLargest : growSmallest)(sigma, alpha, corner);
  estimate[0] = grown.estimate;
  sine.setValue(0, grown.s);
  cosine.setValue(0, grown.c);
}
