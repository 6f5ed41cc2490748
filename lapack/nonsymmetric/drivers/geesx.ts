import type { LogicalArray } from '../../../lib/arguments';
import { Call, type ComplexArray, INTEGER } from '../../../lib/precision/call';
import { COMPLEX, REAL, Vector } from '../../../lib/precision/views';
import { clusterCondition, subspaceSeparation } from '../reorder/reorder';
import { checkSchurSizes, runSchurDriver, type SchurArguments } from './gees';
import { restoreVector } from '../../auxiliary/range';
import type { ComplexSelector, RealSelector } from './sorted-schur';

function geesx(
  call: Call,
  args: SchurArguments,
  sense: string,
  rconde: Float64Array | null,
  rcondv: Float64Array | null,
  iwork: Int32Array | null,
  liwork: number,
): number {
  const { n } = args;
  const isReal = call.width === REAL;
  const wantVectors = call.option(1, 'jobvs', args.jobvs, ['N', 'V']) === 'V';
  const sorts = call.option(2, 'sort', args.sort, ['N', 'S']) === 'S';
  const task = call.option(4, 'sense', sense, sorts ? ['N', 'E', 'V', 'B'] : ['N']);
  const wantSeparation = task === 'V' || task === 'B';
  const least = checkSchurSizes(call, 5, args, wantVectors);
  // The answers to a query also serve the reference, whose needs grow with the cluster.
  const ample = task === 'N' ? least : Math.max(least, (isReal ? n : 0) + Math.floor((n * n) / 2));
  call.queryBy(iwork, liwork);
  call.workspace(isReal ? 16 : 15, 'work', args.work, args.lwork, least, call.width, ample);
  call.workspace(18, 'iwork', iwork, liwork, 1, INTEGER, wantSeparation ? Math.floor((n * n) / 4) : 1);
  if (!call.proceed()) return call.info;
  const condition = n > 0 && (task === 'E' || task === 'B') ? call.array('rconde', rconde, 1) : null;
  const separation = n > 0 && wantSeparation ? call.array('rcondv', rcondv, 1) : null;

  const results = new Vector(new Float64Array(2), 0, REAL, REAL);
  const info = runSchurDriver(call, 6, args, wantVectors, sorts, (t, m, scaling) => {
    if (m === null) return;
    if (condition) results.set(0, clusterCondition(n, m, t));
    if (separation) results.set(1, subspaceSeparation(n, m, t));
    restoreVector(scaling, 1, results.from(1));
  });
  if (info === 0 || info > n) {
    condition?.set([results.get(0)]);
    separation?.set([results.get(1)]);
  }
  return info;
}

/**
 * As dgees, with reciprocal condition numbers for the selected eigenvalues and their invariant subspace.
 *
 * @param jobvs - 'V' to compute the Schur vectors, else 'N'.
 * @param sort - 'S' to let the selected eigenvalues lead, else 'N'.
 * @param select - Tells whether wr + i wi is selected; either member of a complex pair selects both. If it throws, no
 *   array has been written. Not referenced if `sort` is 'N'.
 * @param sense - 'E' for `rconde`, 'V' for `rcondv`, 'B' for both, 'N' for neither. All but 'N' need sorting.
 * @param n - Order of A.
 * @param a - A; on exit T.
 * @param lda - Leading dimension of `a`.
 * @param sdim - Receives the number of selected eigenvalues; 0 without sorting.
 * @param wr - Receives the real parts of the eigenvalues.
 * @param wi - Receives their imaginary parts. A complex pair is adjacent, with the positive one first.
 * @param vs - If asked for, receives Z.
 * @param ldvs - Leading dimension of `vs`.
 * @param rconde - If asked for, receives the reciprocal condition number of the mean of the selected eigenvalues.
 * @param rcondv - If asked for, receives that of their right invariant subspace.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, 3n); -1 for a query.
 * @param iwork - Workspace, or null.
 * @param liwork - Length of `iwork`, at least 1; -1 for a query.
 * @param bwork - Workspace of length n for sorting, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; -6 if A holds NaN or Inf; i from 1 to n if the QR algorithm failed,
 *   and only eigenvalues i + 1 to n are known; n + 1 if two blocks were too close to exchange; n + 2 if rounding in the
 *   reordering changed which eigenvalues are selected.
 * @category Drivers
 */
export function dgeesx(
  jobvs: string,
  sort: string,
  select: RealSelector | null,
  sense: string,
  n: number,
  a: Float64Array,
  lda: number,
  sdim: Int32Array,
  wr: Float64Array,
  wi: Float64Array,
  vs: Float64Array | null,
  ldvs: number,
  rconde: Float64Array | null,
  rcondv: Float64Array | null,
  work: Float64Array | null,
  lwork: number,
  iwork: Int32Array | null,
  liwork: number,
  bwork: LogicalArray | null,
  info?: Int32Array,
): number {
  const args = { jobvs, sort, select, n, a, lda, sdim, w: wr, wi, vs, ldvs, work, lwork, bwork };
  return geesx(new Call('dgeesx', REAL, info), args, sense, rconde, rcondv, iwork, liwork);
}

/**
 * As zgees, with reciprocal condition numbers for the selected eigenvalues and their invariant subspace.
 *
 * @param jobvs - 'V' to compute the Schur vectors, else 'N'.
 * @param sort - 'S' to let the selected eigenvalues lead, else 'N'.
 * @param select - Tells whether `[re, im]` is selected. If it throws, no array has been written. Not referenced if
 *   `sort` is 'N'.
 * @param sense - 'E' for `rconde`, 'V' for `rcondv`, 'B' for both, 'N' for neither. All but 'N' need sorting.
 * @param n - Order of A.
 * @param a - A; on exit T.
 * @param lda - Leading dimension of `a`.
 * @param sdim - Receives the number of selected eigenvalues; 0 without sorting.
 * @param w - Receives the eigenvalues.
 * @param vs - If asked for, receives Z.
 * @param ldvs - Leading dimension of `vs`.
 * @param rconde - If asked for, receives the reciprocal condition number of the mean of the selected eigenvalues.
 * @param rcondv - If asked for, receives that of their right invariant subspace.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, 2n); -1 for a query.
 * @param rwork - Workspace of length n, or null.
 * @param bwork - Workspace of length n for sorting, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; -6 if A holds NaN or Inf; i from 1 to n if the QR algorithm failed,
 *   and only eigenvalues i + 1 to n are known.
 * @category Drivers
 */
export function zgeesx(
  jobvs: string,
  sort: string,
  select: ComplexSelector | null,
  sense: string,
  n: number,
  a: ComplexArray,
  lda: number,
  sdim: Int32Array,
  w: ComplexArray,
  vs: ComplexArray | null,
  ldvs: number,
  rconde: Float64Array | null,
  rcondv: Float64Array | null,
  work: ComplexArray | null,
  lwork: number,
  rwork: Float64Array | null,
  bwork: LogicalArray | null,
  info?: Int32Array,
): number {
  const args = { jobvs, sort, select, n, a, lda, sdim, w, vs, ldvs, work, lwork, rwork, bwork };
  return geesx(new Call('zgeesx', COMPLEX, info), args, sense, rconde, rcondv, null, 0);
}
