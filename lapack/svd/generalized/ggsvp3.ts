import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { checkJobs, checkLeading, type PairArguments, pairViews } from './pair';
import { reduceToTriangles } from './triangles';

/**
 * Reduces two {real|complex} matrices to the triangles with which {dtgsja|ztgsja} starts:
 *
 *     U{ᵀ|ᴴ} A Q = [0 T₁ *; 0 0 T₂; 0 0 0]  and  V{ᵀ|ᴴ} B Q = [0 0 T₃; 0 0 0].
 *
 * T₁, of order k, and T₃, of order l, are nonsingular upper triangles. T₂ is upper triangular of order l, but lacks its
 * last rows if m < k + l. {dggsvp|zggsvp} is the deprecated name of {dggsvp3|zggsvp3}, without LWORK.
 *
 * @variant hasLwork - {(*3) true|false}
 * @param jobu - 'U' for U, or 'N'.
 * @param jobv - 'V' for V, or 'N'.
 * @param jobq - 'Q' for Q, or 'N'.
 * @param m - Rows of A.
 * @param p - Rows of B.
 * @param n - Columns of A and B.
 * @param a - [inout matrix(m, n)] A; on exit U{ᵀ|ᴴ} A Q.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(p, n)] B; on exit V{ᵀ|ᴴ} B Q.
 * @param ldb - Leading dimension of `b`.
 * @param tola - [real] The size up to which an element of A is negligible, usually max(m, n) ε ‖A‖.
 * @param tolb - [real] The same for B.
 * @param k - [out] Receives k. The numerical rank of [A; B] is k + l.
 * @param l - [out] Receives l, the numerical rank of B.
 * @param u - [out matrix(m, m) if jobu == 'U'] Receives U.
 * @param ldu - Leading dimension of `u`.
 * @param v - [out matrix(p, p) if jobv == 'V'] Receives V.
 * @param ldv - Leading dimension of `v`.
 * @param q - [out matrix(n, n) if jobq == 'Q'] Receives Q.
 * @param ldq - Leading dimension of `q`.
 * @param iwork - [work n] Workspace, or null.
 * @param rwork - (complex) [work 2 * n] Real workspace, or null.
 * @param tau - [work n] Workspace, or null.
 * @param work - (*3) [work lwork] Workspace, or null.
 * @param work - (*p) [work max(3 * n, m, p)] Workspace, or null.
 * @param lwork - (*3) Length of `work`, at least 1; -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dggsvp3 zggsvp3 dggsvp zggsvp
 * @category Singular value drivers
 */
export function ggsvp3(
  call: Call,
  hasLwork: boolean,
  jobu: string,
  jobv: string,
  jobq: string,
  m: number,
  p: number,
  n: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  tola: number,
  tolb: number,
  k: Int32Array,
  l: Int32Array,
  u: ArrayArgument,
  ldu: number,
  v: ArrayArgument,
  ldv: number,
  q: ArrayArgument,
  ldq: number,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
  tau: ArrayArgument,
  work: ArrayArgument,
  lwork: number,
): number {
  const jobs = checkJobs(call, jobu, jobv, jobq);
  call.integer(4, 'm', m, 0);
  call.integer(5, 'p', p, 0);
  call.integer(6, 'n', n, 0);
  const pair: PairArguments = { m, p, n, a: [a, lda], b: [b, ldb], u: [u, ldu], v: [v, ldv], q: [q, ldq], jobs };
  checkLeading(call, 8, 16, pair);
  // The reference reports LWORK as argument 24 in either field.
  if (hasLwork) call.workspace(24, 'work', work, lwork, 1, call.width, Math.max(3 * n + 1, m, p));
  if (!call.proceed()) return call.info;
  const tolerances = [call.real('tola', tola), call.real('tolb', tolb)];
  call.integers('k', k, 1);
  call.integers('l', l, 1);
  call.fixedWorkspace('iwork', iwork, n, INTEGER);
  call.fixedWorkspace('rwork', rwork, 2 * n, REAL);
  call.fixedWorkspace('tau', tau, n);
  if (!hasLwork) call.fixedWorkspace('work', work, Math.max(3 * n, m, p));
  const [A, B, Q] = pairViews(call, pair);
  return call.run(n, () => {
    const ranks = reduceToTriangles(n, { ...A, tolerance: tolerances[0] }, { ...B, tolerance: tolerances[1] }, Q);
    [k[0], l[0]] = [ranks.k, ranks.l];
  });
}
