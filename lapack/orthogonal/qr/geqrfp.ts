import { fill, scale } from '../../../blas/core/level1';
import { maxAbs, norm2 } from '../../../blas/core/norms';
import { type ArrayArgument, type Call, factorizationOrder, type FieldArray } from '../../../lib/precision/call';
import { EPS, SAFE_MIN } from '../../../lib/precision/machine';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { abs, add, div, hypot, imagPart, isZero, realPart, type Scalar, sub } from '../../../lib/scalar';
import { powerOfTwoBelow } from '../../auxiliary/lascl';
import { reflectorScaling } from '../reflectors/larfg';
import { checkShape, factorQr } from './geqrf';

/** As `makeReflector`, with β ≥ 0. */
export function makePositiveReflector(n: number, head: Vector, x: Vector = head.from(1)): Scalar {
  if (n <= 0) return 0;
  const scaling = reflectorScaling(hypot(head.abs(0), norm2(n - 1, x)));
  if (scaling !== 1) {
    scale(1, scaling, head);
    scale(n - 1, scaling, x);
  }
  const alpha = head.value(0);
  const tailNorm = norm2(n - 1, x);
  const beta = hypot(abs(alpha), tailNorm);
  head.setValue(0, beta / scaling);

  // τ = 1 − α / β, whose real part would cancel for a positive α.
  const unit = div(alpha, beta);
  const [cosine, sine] = [realPart(unit), hypot(imagPart(unit), tailNorm / beta)];
  const tau = cosine > 0 ? add(sub(cosine, unit), (sine * sine) / (1 + cosine)) : sub(1, unit);
  if (tailNorm === 0 || abs(tau) <= SAFE_MIN / EPS) {
    // The tail is negligible, and only the phase of α is left to remove.
    fill(n - 1, 0, x);
    return isZero(alpha) ? 0 : sub(1, div(alpha, abs(alpha)));
  }
  // In two steps, since 1 / (α − β) may overflow.
  scale(n - 1, 1 / beta, x);
  scale(n - 1, div(-1, tau), x);
  return tau;
}

/** As `factorQr`, with no negative diagonal element. Its vectors can be as long as √(2 EPS / SAFE_MIN). */
function factorQrPositive(m: number, n: number, a: Matrix, tau: Vector): void {
  // Huge columns are scaled, so that their products with such vectors do not overflow.
  const limit = 1 / Math.sqrt(SAFE_MIN);
  const scalings = Array.from({ length: n }, (_, j) =>
    Math.max(powerOfTwoBelow(limit / maxAbs(m, a.column(0, j))), 1 / limit),
  );
  scalings.forEach((scaling, j) => scale(m, scaling, a.column(0, j)));
  factorQr(m, n, a, tau, undefined, makePositiveReflector);
  scalings.forEach((scaling, j) => scale(Math.min(j + 1, m), 1 / scaling, a.column(0, j)));
}

/**
 * Computes the factorization A = Q R of a {real|complex} matrix in which the diagonal of R is not negative.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - [inout matrix(m, n)] A; on exit R, and below its diagonal the reflectors from which {dorgqr|zungqr} forms
 *   Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - [out min(m, n)] Receives the min(m, n) factors of the reflectors.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n); -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgeqrfp zgeqrfp
 * @category QR factorization
 */
export function geqrfp(
  call: Call,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
  work: ArrayArgument,
  lwork: number,
): number {
  checkShape(call, m, n, lda);
  call.workspace(7, 'work', work, lwork, Math.max(1, n));
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const factors = call.vector('tau', tau, Math.min(m, n), 'out');
  return call.run(factorizationOrder(m, n), () => factorQrPositive(m, n, matrix, factors));
}

/**
 * Computes the factorization A = Q R as {dgeqrfp|zgeqrfp} does, with a workspace of fixed length.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - [inout matrix(m, n)] A; on exit R, whose diagonal is not negative, and below that the reflectors of Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - [out min(m, n)] Receives the min(m, n) factors of the reflectors.
 * @param work - [work n] n elements, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgeqr2p zgeqr2p
 * @category QR factorization
 */
export function geqr2p(
  call: Call,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
  work: ArrayArgument,
): number {
  checkShape(call, m, n, lda);
  if (!call.failed && m > 0) call.fixedWorkspace('work', work, n);
  return geqrfp(call, m, n, a, lda, tau, null, 0);
}
