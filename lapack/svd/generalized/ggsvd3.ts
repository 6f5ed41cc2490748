import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { isFiniteMatrix } from '../../auxiliary/lange';
import { generalizedSvd } from './decompose';
import { checkJobs, checkLeading, type PairArguments, pairViews } from './pair';

/** The exchanges of a selection sort that makes the values from `first` to `end` descend, 1-based. */
function recordSorting(n: number, first: number, end: number, values: Float64Array, exchanges: Int32Array): void {
  const sorted = values.slice(0, end);
  for (let i = 0; i < n; i++) exchanges[i] = i + 1;
  for (let i = first; i < end; i++) {
    let largest = i;
    for (let j = i + 1; j < end; j++) if (sorted[j] > sorted[largest]) largest = j;
    sorted[largest] = sorted[i];
    exchanges[i] = largest + 1;
  }
}

/**
 * Computes the generalized singular value decomposition U{ᵀ|ᴴ} A Q = D₁ [0 R], V{ᵀ|ᴴ} B Q = D₂ [0 R] of two
 * {real|complex} matrices. R is a nonsingular upper triangle of order k + l, the numerical rank of [A; B]. Column j of
 * D₁ holds alpha(j) in row j, and column k + j of D₂ holds beta(k + j) in row j. {dggsvd|zggsvd} is the deprecated name of
 * {dggsvd3|zggsvd3}, without LWORK.
 *
 * @variant hasLwork - {(*3) true|false}
 * @param jobu - 'U' for U, or 'N'.
 * @param jobv - 'V' for V, or 'N'.
 * @param jobq - 'Q' for Q, or 'N'.
 * @param m - Rows of A.
 * @param n - Columns of A and B.
 * @param p - Rows of B.
 * @param k - [out] Receives k in element 0.
 * @param l - [out] Receives l, the numerical rank of B, in element 0.
 * @param a - [inout matrix(m, n)] A; on exit the first min(m, k + l) rows of [0 R].
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(p, n)] B; on exit, if m < k + l, the other rows of [0 R] in rows m − k + 1 to l.
 * @param ldb - Leading dimension of `b`.
 * @param alpha - [out n] Receives n values: k ones, l cosines in no order, and zeros. The generalized singular values
 *   are alpha / beta.
 * @param beta - [out n] Receives n values: k zeros, the l sines, and zeros.
 * @param u - [out matrix(m, m) if jobu == 'U'] Receives the m × m matrix U.
 * @param ldu - Leading dimension of `u`.
 * @param v - [out matrix(p, p) if jobv == 'V'] Receives the p × p matrix V.
 * @param ldv - Leading dimension of `v`.
 * @param q - [out matrix(n, n) if jobq == 'Q'] Receives the n × n matrix Q.
 * @param ldq - Leading dimension of `q`.
 * @param work - (*3) [work lwork] Workspace, or null.
 * @param work - (*d) [work max(3 * n, m, p) + n] Workspace, or null.
 * @param lwork - (*3) Length of `work`, at least 1; -1 for a query.
 * @param rwork - (complex) [work 2 * n] 2n reals, or null.
 * @param iwork - [out n] n integers, or null. On exit, exchanging alpha(i) with alpha(iwork(i)) for i = k + 1 to min(m,
 *   k + l) makes alpha descend.
 * @returns INFO: 0, -i if argument i is illegal, -9 or -11 also if A or B holds NaN or Inf, or 1 if the iteration did
 *   not converge.
 * @routines dggsvd3 zggsvd3 dggsvd zggsvd
 * @category Singular value drivers
 */
export function ggsvd3(
  call: Call,
  hasLwork: boolean,
  jobu: string,
  jobv: string,
  jobq: string,
  m: number,
  n: number,
  p: number,
  k: Int32Array,
  l: Int32Array,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  alpha: Float64Array,
  beta: Float64Array,
  u: ArrayArgument,
  ldu: number,
  v: ArrayArgument,
  ldv: number,
  q: ArrayArgument,
  ldq: number,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
  iwork: Int32Array | null,
): number {
  const jobs = checkJobs(call, jobu, jobv, jobq);
  call.integer(4, 'm', m, 0);
  call.integer(5, 'n', n, 0);
  call.integer(6, 'p', p, 0);
  const pair: PairArguments = { m, p, n, a: [a, lda], b: [b, ldb], u: [u, ldu], v: [v, ldv], q: [q, ldq], jobs };
  checkLeading(call, 10, 16, pair);
  // The reference reports LWORK, its argument 22, as argument 24.
  if (hasLwork) call.workspace(24, 'work', work, lwork, 1, call.width, Math.max(3 * n + 1, m, p) + n);
  if (!call.proceed()) return call.info;
  call.integers('k', k, 1);
  call.integers('l', l, 1);
  if (!hasLwork) call.fixedWorkspace('work', work, Math.max(3 * n, m, p) + n);
  call.fixedWorkspace('rwork', rwork, 2 * n, REAL);
  call.fixedWorkspace('iwork', iwork, n, INTEGER);
  const [A, B, Q] = pairViews(call, pair);
  const [cosines, sines] = [call.vector('alpha', alpha, n, 'out', REAL), call.vector('beta', beta, n, 'out', REAL)];
  call.require(9, isFiniteMatrix(m, n, A.matrix));
  call.require(11, isFiniteMatrix(p, n, B.matrix));
  if (call.failed) return call.info;

  const info = call.run(n, () => {
    const outcome = generalizedSvd(n, A, B, Q, cosines, sines);
    [k[0], l[0]] = [outcome.k, outcome.l];
    return outcome.info;
  });
  if (iwork && n > 0) recordSorting(n, k[0], Math.min(m, k[0] + l[0]), alpha, iwork);
  return info;
}
