import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { isFiniteMatrix } from '../../auxiliary/lange';
import { setIdentity } from '../../auxiliary/laset';
import { svdOfTriangles } from './decompose';
import { checkJobs, checkLeading, type PairArguments, pairViews } from './pair';

/**
 * Computes the generalized singular value decomposition U{ᵀ|ᴴ} A Q = D₁ [0 R], V{ᵀ|ᴴ} B Q = D₂ [0 R] of a pair of
 * {real|complex} matrices in the form that {dggsvp3|zggsvp3} leaves. The results are laid out as in {dggsvd3|zggsvd3}.
 *
 * @param jobu - 'I' for U, 'U' to multiply `u` by it, or 'N'.
 * @param jobv - 'I' for V, 'V' to multiply `v` by it, or 'N'.
 * @param jobq - 'I' for Q, 'Q' to multiply `q` by it, or 'N'.
 * @param m - Rows of A.
 * @param p - Rows of B.
 * @param n - Columns of A and B.
 * @param k - Order of the first triangle of A, at most m.
 * @param l - Order of the triangle of B, at most p and n − k.
 * @param a - [inout matrix(m, n)] A; on exit the first min(m, k + l) rows of [0 R].
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(p, n)] B; on exit, if m < k + l, the other rows of [0 R] in rows m − k + 1 to l.
 * @param ldb - Leading dimension of `b`.
 * @param tola - [real] The size of an error in A that ends the iteration, usually max(m, n) ε ‖A‖.
 * @param tolb - [real] The same for B.
 * @param alpha - [out n] Receives k ones, l cosines in no order, and zeros.
 * @param beta - [out n] Receives k zeros, the l sines, and zeros.
 * @param u - [inout matrix(m, m) if jobu != 'N'] Receives U, or for 'U' is multiplied by it from the right.
 * @param ldu - Leading dimension of `u`.
 * @param v - [inout matrix(p, p) if jobv != 'N'] The same for V.
 * @param ldv - Leading dimension of `v`.
 * @param q - [inout matrix(n, n) if jobq != 'N'] The same for Q.
 * @param ldq - Leading dimension of `q`.
 * @param work - [work 2 * n] Workspace, or null.
 * @param ncycle - [out] Receives the number of sweeps.
 * @returns INFO: 0, -i if argument i is illegal, or 1 if the iteration did not converge, as when the pair holds NaN or Inf.
 * @routines dtgsja ztgsja
 * @category Singular value drivers
 */
export function tgsja(
  call: Call,
  jobu: string,
  jobv: string,
  jobq: string,
  m: number,
  p: number,
  n: number,
  k: number,
  l: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  tola: number,
  tolb: number,
  alpha: Float64Array,
  beta: Float64Array,
  u: ArrayArgument,
  ldu: number,
  v: ArrayArgument,
  ldv: number,
  q: ArrayArgument,
  ldq: number,
  work: ArrayArgument,
  ncycle: Int32Array,
): number {
  const jobs = checkJobs(call, jobu, jobv, jobq, ['I']);
  call.integer(4, 'm', m, 0);
  call.integer(5, 'p', p, 0);
  call.integer(6, 'n', n, 0);
  const pair: PairArguments = { m, p, n, a: [a, lda], b: [b, ldb], u: [u, ldu], v: [v, ldv], q: [q, ldq], jobs };
  checkLeading(call, 10, 18, pair);
  // The reference does not check K and L.
  call.integer(7, 'k', k, 0, Math.min(m, n));
  call.integer(8, 'l', l, 0, Math.min(p, n - k));
  if (!call.proceed()) return call.info;
  const tolerances = [call.real('tola', tola), call.real('tolb', tolb)];
  call.integers('ncycle', ncycle, 1);
  call.fixedWorkspace('work', work, 2 * n);
  const [A, B, Q] = pairViews(call, pair);
  const [cosines, sines] = [call.vector('alpha', alpha, n, 'out', REAL), call.vector('beta', beta, n, 'out', REAL)];
  ncycle[0] = 0;
  if (!isFiniteMatrix(m, n, A.matrix) || !isFiniteMatrix(p, n, B.matrix)) return call.finish(1);

  return call.run(n, () => {
    [A.left, B.left, Q].forEach((factor, i) => factor !== null && jobs[i] === 'I' && setIdentity([m, p, n][i], factor));
    const [first, second] = [A, B].map((operand, i) => ({ ...operand, tolerance: tolerances[i] }));
    const { info, sweeps } = svdOfTriangles(n, k, l, first, second, Q, cosines, sines);
    ncycle[0] = sweeps;
    return info;
  });
}
