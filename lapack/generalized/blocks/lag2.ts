import type { Call } from '../../../lib/precision/call';
import { SAFE_MIN, stored } from '../../../lib/precision/machine';
import type { Matrix } from '../../../lib/precision/views';
import { copySign } from '../../../lib/scalar';

/** The eigenvalues wr1 / scale1 and wr2 / scale2 if wi is 0, and otherwise (wr1 ± i wi) / scale1. */
export interface BlockEigenvalues {
  readonly scale1: number;
  readonly scale2: number;
  readonly wr1: number;
  readonly wr2: number;
  readonly wi: number;
}

/** Keeps a bound on the safe side of its rounding errors. */
const MARGIN = 1 + 1e-5;

/**
 * The eigenvalues w / s of the real 2 × 2 pencil at the corners of A and of the triangular B, scaled so that s A − w B
 * can be formed. Of two real ones, the first is nearer to the last entry of A B⁻¹.
 */
export function blockEigenvalues(a: Matrix, b: Matrix, safeMin = SAFE_MIN): BlockEigenvalues {
  const aScale = 1 / Math.max(a.abs(0, 0) + a.abs(1, 0), a.abs(0, 1) + a.abs(1, 1), safeMin);
  const root = Math.sqrt(safeMin);
  const floor = root * Math.max(b.abs(0, 0), b.abs(0, 1), b.abs(1, 1), root);
  const b11 = copySign(Math.max(b.abs(0, 0), floor), b.get(0, 0));
  const b22 = copySign(Math.max(b.abs(1, 1), floor), b.get(1, 1));
  const bSize = Math.max(Math.abs(b11), Math.abs(b22));
  const bNorm = Math.max(Math.abs(b11), b.abs(0, 1) + Math.abs(b22), safeMin);
  const { first, second, imaginary } = unitEigenvalues(a, aScale, b11 / bSize, b.get(0, 1) / bSize, b22 / bSize);

  const [small, large] = aScale < bSize ? [aScale, bSize] : [bSize, aScale];
  /** What to divide an eigenvalue of this size and its scale, aScale · bSize, by. */
  const divisor = (size: number): number => {
    const againstOverflow = Math.max(
      bSize * (safeMin * Math.max(1, aScale)),
      MARGIN * (size * (safeMin * Math.max(1, bNorm)) + bSize * safeMin),
    );
    const againstUnderflow = large <= 1 ? Math.min(1, (aScale / safeMin) * bSize) : 1;
    const towardsTwo = Math.max(size, Math.min(1, aScale * bSize)) / 2;
    return Math.max(safeMin, againstOverflow, Math.min(againstUnderflow, towardsTwo));
  };
  const scaleFor = (by: number): number => stored(by > 1 ? (large / by) * small : (small / by) * large);
  const by1 = divisor(Math.abs(first) + imaginary);
  const by2 = divisor(Math.abs(second) + imaginary);
  return {
    scale1: scaleFor(by1),
    scale2: scaleFor(by2),
    wr1: stored(first / by1),
    wr2: stored(second / by2),
    wi: stored(imaginary / by1),
  };
}

/**
 * The eigenvalues of (aScale A) B⁻¹ for entries of moderate size. The origin is first moved to the smaller of the
 * quotients aᵢᵢ / bᵢᵢ, which keeps close eigenvalues from cancelling (Van Loan).
 */
function unitEigenvalues(
  a: Matrix,
  aScale: number,
  b11: number,
  b12: number,
  b22: number,
): { first: number; second: number; imaginary: number } {
  const a11 = aScale * a.get(0, 0);
  const a22 = aScale * a.get(1, 1);
  const topIsSmaller = Math.abs(a11 / b11) <= Math.abs(a22 / b22);
  const origin = topIsSmaller ? a11 / b11 : a22 / b22;
  const top = topIsSmaller ? 0 : (a11 - origin * b11) / b11;
  const bottom = topIsSmaller ? (a22 - origin * b22) / b22 : 0;
  const coupling = (aScale * a.get(1, 0)) / b11 / b22;
  const corner = bottom - coupling * b12;

  // What is left solves x² − 2 mean x − product = 0.
  const mean = (top + corner) / 2;
  const product = coupling * (aScale * a.get(0, 1) - origin * b12);
  const size = Math.max(Math.abs(mean), Math.sqrt(Math.abs(product)));
  const unit = size > 1e150 ? 2 ** -511 : size < 1e-150 ? 2 ** 511 : 1;
  const discriminant = (mean * unit) ** 2 + product * unit * unit;
  const radius = Math.sqrt(Math.abs(discriminant)) / unit;
  if (discriminant < 0 && radius !== 0) return { first: origin + mean, second: origin + mean, imaginary: radius };

  const far = origin + (mean + copySign(radius, mean));
  let near = origin + (mean - copySign(radius, mean));
  if (Math.abs(far) / 2 > Math.max(Math.abs(near), SAFE_MIN)) {
    near = (a11 * a22 - aScale * a.get(0, 1) * (aScale * a.get(1, 0))) / b11 / b22 / far;
  }
  const lowerFirst = mean > corner;
  return near < far === lowerFirst
    ? { first: near, second: far, imaginary: 0 }
    : { first: far, second: near, imaginary: 0 };
}

/**
 * Computes the eigenvalues w / s of a real 2 × 2 pencil A − λ B, scaled so that s A − w B does not overflow and, if
 * possible, does not underflow.
 *
 * @param a - [in matrix(2, 2)] A, whose 1-norm is below 1 / safmin.
 * @param lda - Leading dimension of `a`.
 * @param b - [in matrix(2, 2)] The upper triangular B. A diagonal entry below √safmin times its largest entry is raised
 *   to that.
 * @param ldb - Leading dimension of `b`.
 * @param safmin - [real] The smallest number whose reciprocal does not overflow, as dlamch('S') gives it.
 * @param scale1 - [out] Receives s for the first eigenvalue.
 * @param scale2 - [out] Receives s for the second; the same for a complex pair.
 * @param wr1 - [out] Receives the real part of w for the first eigenvalue, the one nearer to the last entry of A B⁻¹.
 * @param wr2 - [out] Receives the real part of w for the second.
 * @param wi - [out] Receives the imaginary part of w, which is never negative.
 * @routines dlag2
 * @category Generalized Schur form
 */
export function lag2(
  call: Call,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  ldb: number,
  safmin: number,
  scale1: Float64Array,
  scale2: Float64Array,
  wr1: Float64Array,
  wr2: Float64Array,
  wi: Float64Array,
): void {
  call.sizes({ lda, ldb });
  const values = blockEigenvalues(
    call.matrix('a', a, 2, 2, lda, 'in'),
    call.matrix('b', b, 2, 2, ldb, 'in'),
    call.real('safmin', safmin),
  );
  storeScalars(call, { scale1, scale2, wr1, wr2, wi })(values);
}

/** Checks scalar outputs, and returns the function that fills them with the values of the same names. */
export function storeScalars<Name extends string>(
  call: Call,
  outputs: Record<Name, Float64Array>,
): (values: Record<Name, number>) => void {
  for (const name in outputs) call.array(name, outputs[name], 1);
  return (values) => {
    for (const name in outputs) outputs[name][0] = values[name];
  };
}
