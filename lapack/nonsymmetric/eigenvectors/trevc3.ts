import type { LogicalArray } from '../../../lib/arguments';
import { Call, type ComplexArray } from '../../../lib/precision/call';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import { trevc } from './trevc';

/**
 * Computes right eigenvectors (T x = λ x) and left ones (yᵀ T = λ yᵀ) of a real Schur form T. A complex pair takes two
 * columns: the real and imaginary parts of the vector for the eigenvalue with positive imaginary part. Each vector is
 * scaled so that its largest |re| + |im| is 1. The same blocked algorithm as dtrevc, whatever the workspace.
 *
 * @param side - 'R' for right eigenvectors, 'L' for left ones, 'B' for both.
 * @param howmny - 'A' for all, 'B' for all, multiplied by the matrices in `vl` and `vr`, 'S' for those in `select`.
 * @param select - For howmny = 'S', which eigenvalues. Either flag of a complex pair selects it; on exit the first is
 *   set and the second cleared.
 * @param n - Order of T.
 * @param t - T, as dhseqr leaves it. It is not changed.
 * @param ldt - Leading dimension of `t`.
 * @param vl - Receives the left eigenvectors, in the order of their eigenvalues. For howmny = 'B' it holds an n × n
 *   matrix on entry, usually the Schur vectors. Not referenced for side = 'R'.
 * @param ldvl - Leading dimension of `vl`.
 * @param vr - As `vl`, for the right eigenvectors. Not referenced for side = 'L'.
 * @param ldvr - Leading dimension of `vr`.
 * @param mm - Number of columns available in `vl` and `vr`.
 * @param m - Receives the number of columns needed.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, 3n); -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Eigenvectors
 */
export function dtrevc3(
  side: string,
  howmny: string,
  select: LogicalArray | null,
  n: number,
  t: Float64Array,
  ldt: number,
  vl: Float64Array | null,
  ldvl: number,
  vr: Float64Array | null,
  ldvr: number,
  mm: number,
  m: Int32Array,
  work: Float64Array | null,
  lwork: number,
  info?: Int32Array,
): number {
  const call = new Call('dtrevc3', REAL, info);
  return trevc(call, side, howmny, select, n, t, ldt, vl, ldvl, vr, ldvr, mm, m, () => {
    call.workspace(14, 'work', work, lwork, Math.max(1, 3 * n));
  });
}

/**
 * Computes right eigenvectors (T x = λ x) and left ones (yᴴ T = λ yᴴ) of a complex upper triangular matrix T. Each
 * vector is scaled so that its largest |re| + |im| is 1. The same blocked algorithm as ztrevc, whatever the workspace.
 *
 * @param side - 'R' for right eigenvectors, 'L' for left ones, 'B' for both.
 * @param howmny - 'A' for all, 'B' for all, multiplied by the matrices in `vl` and `vr`, 'S' for those in `select`.
 * @param select - For howmny = 'S', which eigenvalues.
 * @param n - Order of T.
 * @param t - T, as zhseqr leaves it. It is not changed.
 * @param ldt - Leading dimension of `t`.
 * @param vl - Receives the left eigenvectors, in the order of their eigenvalues. For howmny = 'B' it holds an n × n
 *   matrix on entry, usually the Schur vectors. Not referenced for side = 'R'.
 * @param ldvl - Leading dimension of `vl`.
 * @param vr - As `vl`, for the right eigenvectors. Not referenced for side = 'L'.
 * @param ldvr - Leading dimension of `vr`.
 * @param mm - Number of columns available in `vl` and `vr`.
 * @param m - Receives the number of columns needed.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, 2n); -1 for a query.
 * @param rwork - Real workspace, or null.
 * @param lrwork - Length of `rwork`, at least max(1, n); -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Eigenvectors
 */
export function ztrevc3(
  side: string,
  howmny: string,
  select: LogicalArray | null,
  n: number,
  t: ComplexArray,
  ldt: number,
  vl: ComplexArray | null,
  ldvl: number,
  vr: ComplexArray | null,
  ldvr: number,
  mm: number,
  m: Int32Array,
  work: ComplexArray | null,
  lwork: number,
  rwork: Float64Array | null,
  lrwork: number,
  info?: Int32Array,
): number {
  const call = new Call('ztrevc3', COMPLEX, info);
  return trevc(call, side, howmny, select, n, t, ldt, vl, ldvl, vr, ldvr, mm, m, () => {
    call.queryBy(rwork, lrwork);
    call.workspace(14, 'work', work, lwork, Math.max(1, 2 * n));
    call.workspace(16, 'rwork', rwork, lrwork, Math.max(1, n), REAL);
  });
}
