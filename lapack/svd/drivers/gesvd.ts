import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL, Vector } from '../../../lib/precision/views';
import { isOblong } from '../reduction/bidiagonal-form';
import { byQrIteration, decompose, JOBS, storedCount } from './decompose';

/**
 * Computes the singular value decomposition A = U Σ V{ᵀ|ᴴ} of a {real|complex} matrix by the QR iteration. With both
 * sets of vectors, {dgesdd|zgesdd} is faster. Below, k = min(m, n).
 *
 * @param jobu - 'A' for all m columns of U, 'S' for the first k, 'O' for those in `a`, 'N' for none.
 * @param jobvt - The same for the n rows of V{ᵀ|ᴴ}. Not 'O' if `jobu` is.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - [inout matrix(m, n)] A; on exit the vectors of a job 'O', and otherwise destroyed.
 * @param lda - Leading dimension of `a`.
 * @param s - [out min(m, n)] Receives the k singular values, descending.
 * @param u - [out matrix(m, jobu == 'A' ? m : min(m, n)) if jobu == 'A' || jobu == 'S'] For 'A' and 'S', receives the
 *   left singular vectors as columns.
 * @param ldu - Leading dimension of `u`: at least 1, and m for 'A' and 'S'.
 * @param vt - [out matrix(jobvt == 'A' ? n : min(m, n), n) if jobvt == 'A' || jobvt == 'S'] For 'A' and 'S', receives
 *   the right singular vectors as {rows|conjugated rows}.
 * @param ldvt - Leading dimension of `vt`: at least 1, n for 'A' and k for 'S'.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`; {max(1, 3 k + max(m, n), 5 k)|max(1, 2 k + max(m, n))} suffices. -1 for a query.
 * @param rwork - (complex) [work 5 * min(m, n)] Workspace of 5 k reals, or null.
 * @returns INFO: 0; -i if argument i is illegal, -5 also if A holds NaN or Inf; i > 0 if i off-diagonal entries of the
 *   bidiagonal form did not vanish. Its diagonals are then in `s` and {from element 1 of `work`|in `rwork`}.
 * @routines dgesvd zgesvd
 * @category Singular value drivers
 */
export function gesvd(
  call: Call,
  jobu: string,
  jobvt: string,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  s: Float64Array,
  u: ArrayArgument,
  ldu: number,
  vt: ArrayArgument,
  ldvt: number,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
): number {
  const jobs = [call.option(1, 'jobu', jobu, JOBS), call.option(2, 'jobvt', jobvt, JOBS)] as const;
  call.require(2, jobs[0] !== 'O' || jobs[1] !== 'O');
  call.integer(3, 'm', m, 0);
  call.integer(4, 'n', n, 0);
  call.leading(6, 'lda', lda, m);
  const k = Math.min(m, n);
  call.leading(9, 'ldu', ldu, jobs[0] === 'A' || jobs[0] === 'S' ? m : 1);
  call.leading(11, 'ldvt', ldvt, storedCount(jobs[1], n, k));
  const viaTriangle = isOblong(m, n);
  const longest = k === 0 || (viaTriangle && jobs[m < n ? 1 : 0] === 'N') ? k : Math.max(m, n);
  const isReal = call.width === REAL;
  call.workspace(13, 'work', work, lwork, Math.max(1, isReal ? 3 * k + Math.max(longest, 2 * k) : 2 * k + longest));
  if (!call.proceed()) return call.info;
  call.fixedWorkspace('rwork', rwork, 5 * k, REAL);
  const report = isReal ? (work as Float64Array | null) : rwork;
  const unconverged = report ? new Vector(report, isReal ? 1 : 0, 1, REAL) : undefined;
  return decompose(call, 5, { m, n, a, lda, s, jobs, u, ldu, vt, ldvt, viaTriangle }, byQrIteration, unconverged);
}
