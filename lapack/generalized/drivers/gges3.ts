import type { LogicalArray } from '../../../lib/arguments';
import { Call, type ComplexArray } from '../../../lib/precision/call';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import { gges } from './gges';
import type { ComplexPencilSelector, RealPencilSelector } from './sorted-schur';

/**
 * Computes the generalized Schur factorization (A, B) = Q (S, T) Zᵀ of a real pencil, optionally with selected
 * eigenvalues first. As dgges, but faster on large pencils, whose eigenvalues come in another order.
 *
 * @param jobvsl - 'V' to compute the left Schur vectors Q, else 'N'.
 * @param jobvsr - 'V' to compute the right Schur vectors Z, else 'N'.
 * @param sort - 'S' to let the selected eigenvalues lead, else 'N'.
 * @param selctg - Tells whether (alphar + i alphai) / beta is selected; either member of a complex pair selects both.
 *   If it throws, no array has been written. Not referenced if `sort` is 'N'.
 * @param n - Order of A and B.
 * @param a - A; on exit S, with a 2 × 2 diagonal block for each complex pair.
 * @param lda - Leading dimension of `a`.
 * @param b - B; on exit T, which is upper triangular.
 * @param ldb - Leading dimension of `b`.
 * @param sdim - Receives the number of selected eigenvalues; 0 without sorting.
 * @param alphar - Receives the real parts of the numerators of the eigenvalues.
 * @param alphai - Receives their imaginary parts. A complex pair is adjacent, with the positive one first.
 * @param beta - Receives the denominators. Zero marks an infinite eigenvalue, or with a zero numerator a singular
 *   pencil.
 * @param vsl - If asked for, receives Q.
 * @param ldvsl - Leading dimension of `vsl`.
 * @param vsr - If asked for, receives Z.
 * @param ldvsr - Leading dimension of `vsr`.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least 6n + 16; -1 for a query.
 * @param bwork - Workspace of length n for sorting, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; -6 or -8 if A or B holds NaN or Inf; i from 1 to n if the QZ algorithm
 *   failed, and only eigenvalues i + 1 to n are known; n + 2 if the selected eigenvalues do not lead after the
 *   reordering, through rounding or because two blocks were too close to exchange; n + 3 if they lead although an
 *   exchange was refused.
 * @category Generalized drivers
 */
export function dgges3(
  jobvsl: string,
  jobvsr: string,
  sort: string,
  selctg: RealPencilSelector | null,
  n: number,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  ldb: number,
  sdim: Int32Array,
  alphar: Float64Array,
  alphai: Float64Array,
  beta: Float64Array,
  vsl: Float64Array | null,
  ldvsl: number,
  vsr: Float64Array | null,
  ldvsr: number,
  work: Float64Array | null,
  lwork: number,
  bwork: LogicalArray | null,
  info?: Int32Array,
): number {
  const pencil = { n, a, lda, b, ldb, alpha: alphar, alphai, beta };
  const vectors = { jobl: jobvsl, jobr: jobvsr, vl: vsl, ldvl: ldvsl, vr: vsr, ldvr: ldvsr };
  const args = { ...pencil, ...vectors, sort, selctg, sdim, work, lwork, bwork };
  return gges(new Call('dgges3', REAL, info), { ...args, schedule: 'laqz0' }, 6 * n + 16);
}

/**
 * Computes the generalized Schur factorization (A, B) = Q (S, T) Zᴴ of a complex pencil, optionally with selected
 * eigenvalues first. As zgges, but faster on large pencils, whose eigenvalues come in another order.
 *
 * @param jobvsl - 'V' to compute the left Schur vectors Q, else 'N'.
 * @param jobvsr - 'V' to compute the right Schur vectors Z, else 'N'.
 * @param sort - 'S' to let the selected eigenvalues lead, else 'N'.
 * @param selctg - Tells whether alpha / beta is selected; each is `[re, im]`. If it throws, no array has been written.
 *   Not referenced if `sort` is 'N'.
 * @param n - Order of A and B.
 * @param a - A; on exit S, which is upper triangular.
 * @param lda - Leading dimension of `a`.
 * @param b - B; on exit T, which is upper triangular.
 * @param ldb - Leading dimension of `b`.
 * @param sdim - Receives the number of selected eigenvalues; 0 without sorting.
 * @param alpha - Receives the numerators of the eigenvalues.
 * @param beta - Receives the denominators. Zero marks an infinite eigenvalue, or with a zero numerator a singular
 *   pencil.
 * @param vsl - If asked for, receives Q.
 * @param ldvsl - Leading dimension of `vsl`.
 * @param vsr - If asked for, receives Z.
 * @param ldvsr - Leading dimension of `vsr`.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, 2n); -1 for a query.
 * @param rwork - Workspace of length 8n, or null.
 * @param bwork - Workspace of length n for sorting, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; -6 or -8 if A or B holds NaN or Inf; i from 1 to n if the QZ algorithm
 *   failed, and only eigenvalues i + 1 to n are known; n + 2 if the selected eigenvalues do not lead after the
 *   reordering, through rounding or because two blocks were too close to exchange; n + 3 if they lead although an
 *   exchange was refused.
 * @category Generalized drivers
 */
export function zgges3(
  jobvsl: string,
  jobvsr: string,
  sort: string,
  selctg: ComplexPencilSelector | null,
  n: number,
  a: ComplexArray,
  lda: number,
  b: ComplexArray,
  ldb: number,
  sdim: Int32Array,
  alpha: ComplexArray,
  beta: ComplexArray,
  vsl: ComplexArray | null,
  ldvsl: number,
  vsr: ComplexArray | null,
  ldvsr: number,
  work: ComplexArray | null,
  lwork: number,
  rwork: Float64Array | null,
  bwork: LogicalArray | null,
  info?: Int32Array,
): number {
  const pencil = { n, a, lda, b, ldb, alpha, beta };
  const vectors = { jobl: jobvsl, jobr: jobvsr, vl: vsl, ldvl: ldvsl, vr: vsr, ldvr: ldvsr };
  const args = { ...pencil, ...vectors, sort, selctg, sdim, work, lwork, rwork, bwork };
  return gges(new Call('zgges3', COMPLEX, info), { ...args, schedule: 'laqz0' });
}
