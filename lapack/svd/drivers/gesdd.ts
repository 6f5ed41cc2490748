import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { explicitSvd } from '../divide/explicit';
import { isOblong } from '../reduction/bidiagonal-form';
import { byQrIteration, decompose, type Job, JOBS, type Method, storedCount } from './decompose';

/** The vectors of the bidiagonal matrix come first, and the inner factors multiply them. */
const byDivideAndConquer: Method = (form, left, right) => {
  if (left === null || right === null) return byQrIteration(form, left, right);
  const info = explicitSvd(form.uplo, form.k, form.d, form.e, left.matrix, right.matrix);
  for (const { inner, count, matrix } of [left, right]) inner.transform(count, matrix);
  return info;
};

/** The reference's least LWORK, for sides of k > 0 and `longest`. */
function leastWorkspace(isReal: boolean, job: Job, k: number, longest: number, viaTriangle: boolean): number {
  const square = k * k;
  const reduced = viaTriangle ? k : longest;
  if (job === 'N') return isReal ? (viaTriangle ? 8 : 10) * k : 2 * k + reduced;
  const solve = isReal ? 3 * square + 7 * k : 2 * k + reduced;
  const formAll = viaTriangle && job === 'A' ? k + longest : 0;
  return Math.max(solve, formAll) + (viaTriangle ? square : 0) + (job === 'O' ? square : 0);
}

/**
 * Computes the singular value decomposition A = U Σ V{ᵀ|ᴴ} of a {real|complex} matrix by divide and conquer. Below,
 * k = min(m, n).
 *
 * @param jobz - 'A' for all of U and V{ᵀ|ᴴ}, 'S' for their first k columns and rows, 'N' for none. 'O' is as 'S', but
 *   `a` receives U if m ≥ n, and otherwise V{ᵀ|ᴴ}.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - [inout matrix(m, n)] A; on exit the vectors of job 'O', and otherwise destroyed.
 * @param lda - Leading dimension of `a`.
 * @param s - [out min(m, n)] Receives the k singular values, descending.
 * @param u - [out matrix(m, jobz == 'A' ? m : min(m, n)) if jobz == 'O' ? m < n : jobz != 'N'] Receives the left
 *   singular vectors as columns, unless `a` does.
 * @param ldu - Leading dimension of `u`: at least 1, and m if it receives vectors.
 * @param vt - [out matrix(jobz == 'A' ? n : min(m, n), n) if jobz == 'O' ? m >= n : jobz != 'N'] Receives the right
 *   singular vectors as {rows|conjugated rows}, unless `a` does.
 * @param ldvt - Leading dimension of `vt`: at least 1, and the number of vectors that it receives.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`; -1 for a query, which gives the least. {5 k² + 7 k|2 k² + 2 k} + max(1, m, n)
 *   suffices.
 * @param rwork - (complex) [work min(m, n) * (jobz == 'N' ? 5 : max(5 * min(m, n) + 5, 2 * (m + n) + 1))] Workspace of
 *   5 k reals for 'N' and otherwise 5 k² + 5 k, or null.
 * @param iwork - [work 8 * min(m, n)] Workspace of 8 k integers, or null.
 * @returns INFO: 0; -i if argument i is illegal, -4 also if A holds NaN or Inf; positive if a value was not found.
 * @routines dgesdd zgesdd
 * @category Singular value drivers
 */
export function gesdd(
  call: Call,
  jobz: string,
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
  iwork: Int32Array | null,
): number {
  const job = call.option(1, 'jobz', jobz, JOBS);
  call.integer(2, 'm', m, 0);
  call.integer(3, 'n', n, 0);
  call.leading(5, 'lda', lda, m);
  const k = Math.min(m, n);
  const jobs: [Job, Job] = job !== 'O' ? [job, job] : m < n ? ['S', 'O'] : ['O', 'S'];
  call.leading(8, 'ldu', ldu, jobs[0] === 'A' || jobs[0] === 'S' ? m : 1);
  call.leading(10, 'ldvt', ldvt, storedCount(jobs[1], n, k));
  const isReal = call.width === REAL;
  const viaTriangle = isOblong(m, n, isReal ? [11, 6] : [17, 9]);
  call.workspace(12, 'work', work, lwork, k === 0 ? 1 : leastWorkspace(isReal, job, k, Math.max(m, n), viaTriangle));
  if (!call.proceed()) return call.info;
  call.fixedWorkspace('rwork', rwork, 5 * k * (job === 'N' ? 1 : k + 1), REAL);
  call.fixedWorkspace('iwork', iwork, 8 * k, INTEGER);
  return decompose(call, 4, { m, n, a, lda, s, jobs, u, ldu, vt, ldvt, viaTriangle }, byDivideAndConquer);
}
