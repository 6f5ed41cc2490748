import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { PencilDriver } from './arguments';
import { sortedPencilSchurForm } from './sorted-schur';

/**
 * Computes the generalized Schur factorization (A, B) = Q (S, T) Z{ᵀ|ᴴ} of a {real|complex} pencil. It is the forerunner
 * of {dgges|zgges}, and gives what that does without sorting.
 *
 * @param jobvsl - 'V' to compute the left Schur vectors Q, else 'N'.
 * @param jobvsr - 'V' to compute the right Schur vectors Z, else 'N'.
 * @param n - Order of A and B.
 * @param a - [inout matrix(n, n)] A; on exit S, {with a 2 × 2 diagonal block for each complex pair|which is upper
 *   triangular}.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(n, n)] B; on exit T, which is upper triangular.
 * @param ldb - Leading dimension of `b`.
 * @param alphar - (real) [out n] Receives the real parts of the numerators of the eigenvalues.
 * @param alphai - (real) [out n] Receives their imaginary parts. A complex pair is adjacent, with the positive one
 *   first.
 * @param alpha - (complex) [out n] Receives the numerators of the eigenvalues.
 * @param beta - [out n] Receives the denominators.
 * @param vsl - [out matrix(n, n) if jobvsl == 'V'] If asked for, receives Q.
 * @param ldvsl - Leading dimension of `vsl`.
 * @param vsr - [out matrix(n, n) if jobvsr == 'V'] If asked for, receives Z.
 * @param ldvsr - Leading dimension of `vsr`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, {4n|2n}); -1 for a query.
 * @param rwork - (complex) [work 3 * n] Workspace of length 3n, or null.
 * @returns INFO: 0; -i if argument i is illegal; -4 or -6 if A or B holds NaN or Inf; i from 1 to n if the QZ algorithm
 *   failed, and only eigenvalues i + 1 to n are known.
 * @routines dgegs zgegs
 * @category Generalized drivers
 */
export function gegs(
  call: Call,
  jobvsl: string,
  jobvsr: string,
  n: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  alphar: Float64Array | null,
  alphai: Float64Array | null,
  alpha: ArrayArgument,
  beta: FieldArray,
  vsl: ArrayArgument,
  ldvsl: number,
  vsr: ArrayArgument,
  ldvsr: number,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
): number {
  const pencil = { n, a, lda, b, ldb, alpha: alpha ?? alphar, alphai, beta, rwork };
  const vectors = { jobl: jobvsl, jobr: jobvsr, vl: vsl, ldvl: ldvsl, vr: vsr, ldvr: ldvsr };
  const driver = new PencilDriver(call, pencil, vectors, 'vs');
  driver.checkSizes(3, false);
  call.workspace(call.width === REAL ? 16 : 15, 'work', work, lwork, Math.max(1, (4 * n) / call.width));
  return call.proceed() ? driver.run((problem) => sortedPencilSchurForm(problem, null).info, 3 * n) : call.info;
}
