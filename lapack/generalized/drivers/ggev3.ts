import { Call, type ComplexArray } from '../../../lib/precision/call';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import { ggev } from './ggev';

/**
 * Computes the eigenvalues λ = alpha / beta of a real pencil A − λ B and, optionally, its left and right eigenvectors.
 * As dggev, but faster on large pencils, whose eigenvalues come in another order.
 *
 * @param jobvl - 'V' to compute left eigenvectors, uᴴ A = λ uᴴ B; else 'N'.
 * @param jobvr - 'V' to compute right eigenvectors, A v = λ B v; else 'N'.
 * @param n - Order of A and B.
 * @param a - A; overwritten.
 * @param lda - Leading dimension of `a`.
 * @param b - B; overwritten.
 * @param ldb - Leading dimension of `b`.
 * @param alphar - Receives the real parts of the numerators of the eigenvalues.
 * @param alphai - Receives their imaginary parts. A complex pair is adjacent, with the positive one first.
 * @param beta - Receives the denominators. Zero marks an infinite eigenvalue, or with a zero numerator a singular
 *   pencil.
 * @param vl - If asked for, receives the left eigenvectors as columns, each scaled so that its largest |re| + |im| is
 *   1. For a pair in places j and j + 1, the vectors are column j ± i column j + 1.
 * @param ldvl - Leading dimension of `vl`.
 * @param vr - If asked for, receives the right eigenvectors likewise.
 * @param ldvr - Leading dimension of `vr`.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, 8n); -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; -4 or -6 if A or B holds NaN or Inf; i from 1 to n if the QZ algorithm
 *   failed, and only eigenvalues i + 1 to n are known; n + 2 if the eigenvectors could not be computed.
 * @category Generalized drivers
 */
export function dggev3(
  jobvl: string,
  jobvr: string,
  n: number,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  ldb: number,
  alphar: Float64Array,
  alphai: Float64Array,
  beta: Float64Array,
  vl: Float64Array | null,
  ldvl: number,
  vr: Float64Array | null,
  ldvr: number,
  work: Float64Array | null,
  lwork: number,
  info?: Int32Array,
): number {
  const pencil = { n, a, lda, b, ldb, alpha: alphar, alphai, beta };
  const vectors = { jobl: jobvl, jobr: jobvr, vl, ldvl, vr, ldvr };
  const args = { ...pencil, ...vectors, work, lwork };
  return ggev(new Call('dggev3', REAL, info), { ...args, schedule: 'laqz0' });
}

/**
 * Computes the eigenvalues λ = alpha / beta of a complex pencil A − λ B and, optionally, its left and right
 * eigenvectors. As zggev, but faster on large pencils, whose eigenvalues come in another order.
 *
 * @param jobvl - 'V' to compute left eigenvectors, uᴴ A = λ uᴴ B; else 'N'.
 * @param jobvr - 'V' to compute right eigenvectors, A v = λ B v; else 'N'.
 * @param n - Order of A and B.
 * @param a - A; overwritten.
 * @param lda - Leading dimension of `a`.
 * @param b - B; overwritten.
 * @param ldb - Leading dimension of `b`.
 * @param alpha - Receives the numerators of the eigenvalues.
 * @param beta - Receives the denominators. Zero marks an infinite eigenvalue, or with a zero numerator a singular
 *   pencil.
 * @param vl - If asked for, receives the left eigenvectors as columns, each scaled so that its largest |re| + |im| is
 *   1.
 * @param ldvl - Leading dimension of `vl`.
 * @param vr - If asked for, receives the right eigenvectors likewise.
 * @param ldvr - Leading dimension of `vr`.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, 2n); -1 for a query.
 * @param rwork - Workspace of length 8n, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; -4 or -6 if A or B holds NaN or Inf; i from 1 to n if the QZ algorithm
 *   failed, and only eigenvalues i + 1 to n are known.
 * @category Generalized drivers
 */
export function zggev3(
  jobvl: string,
  jobvr: string,
  n: number,
  a: ComplexArray,
  lda: number,
  b: ComplexArray,
  ldb: number,
  alpha: ComplexArray,
  beta: ComplexArray,
  vl: ComplexArray | null,
  ldvl: number,
  vr: ComplexArray | null,
  ldvr: number,
  work: ComplexArray | null,
  lwork: number,
  rwork: Float64Array | null,
  info?: Int32Array,
): number {
  const pencil = { n, a, lda, b, ldb, alpha, beta };
  const vectors = { jobl: jobvl, jobr: jobvr, vl, ldvl, vr, ldvr };
  const args = { ...pencil, ...vectors, work, lwork, rwork };
  return ggev(new Call('zggev3', COMPLEX, info), { ...args, schedule: 'laqz0' });
}
