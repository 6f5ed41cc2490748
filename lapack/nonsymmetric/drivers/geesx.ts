import type { LogicalArray } from '../../../lib/arguments';
import {
  type ArrayArgument,
  type ByField,
  type Call,
  type ComplexArray,
  type FieldArray,
  INTEGER,
} from '../../../lib/precision/call';
import { REAL, Vector } from '../../../lib/precision/views';
import { clusterCondition, subspaceSeparation } from '../reorder/reorder';
import { checkSchurSizes, runSchurDriver } from './gees';
import { restoreVector } from '../../auxiliary/range';
import type { ComplexSelector, RealSelector } from './sorted-schur';

/**
 * As {dgees|zgees}, with reciprocal condition numbers for the selected eigenvalues and their invariant subspace.
 *
 * @param jobvs - 'V' to compute the Schur vectors, else 'N'.
 * @param sort - 'S' to let the selected eigenvalues lead, else 'N'.
 * @param select - (real) Tells whether wr + i wi is selected; either member of a complex pair selects both. If it
 *   throws, no array has been written. Not referenced if `sort` is 'N'.
 * @param select - (complex) Tells whether `[re, im]` is selected. If it throws, no array has been written. Not
 *   referenced if `sort` is 'N'.
 * @param sense - 'E' for `rconde`, 'V' for `rcondv`, 'B' for both, 'N' for neither. All but 'N' need sorting.
 * @param n - Order of A.
 * @param a - [inout matrix(n, n)] A; on exit T.
 * @param lda - Leading dimension of `a`.
 * @param sdim - [out] Receives the number of selected eigenvalues; 0 without sorting.
 * @param wr - (real) [out n] Receives the real parts of the eigenvalues.
 * @param wi - (real) [out n] Receives their imaginary parts. A complex pair is adjacent, with the positive one first.
 * @param w - (complex) [out n] Receives the eigenvalues.
 * @param vs - [out matrix(n, n) if jobvs == 'V'] If asked for, receives Z.
 * @param ldvs - Leading dimension of `vs`.
 * @param rconde - [out 1 if sense == 'E' || sense == 'B'] If asked for, receives the reciprocal condition number of the
 *   mean of the selected eigenvalues.
 * @param rcondv - [out 1 if sense == 'V' || sense == 'B'] If asked for, receives that of their right invariant subspace.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, {3n|2n}); -1 for a query.
 * @param iwork - (real) [work liwork] Workspace, or null.
 * @param liwork - (real) Length of `iwork`, at least 1; -1 for a query.
 * @param rwork - (complex) [work n] Workspace of length n, or null.
 * @param bwork - [work n if sort == 'S'] Workspace of length n for sorting, or null.
 * @returns INFO: 0; -i if argument i is illegal; -6 if A holds NaN or Inf; i from 1 to n if the QR algorithm failed,
 *   and only eigenvalues i + 1 to n are known{; n + 1 if two blocks were too close to exchange; n + 2 if rounding in
 *   the reordering changed which eigenvalues are selected|}.
 * @routines dgeesx zgeesx
 * @category Drivers
 */
export function geesx(
  call: Call,
  jobvs: string,
  sort: string,
  select: ByField<RealSelector, ComplexSelector> | null,
  sense: string,
  n: number,
  a: FieldArray,
  lda: number,
  sdim: Int32Array,
  wr: ByField<Float64Array, null>,
  wi: ByField<Float64Array, null>,
  w: ByField<null, ComplexArray>,
  vs: ArrayArgument,
  ldvs: number,
  rconde: Float64Array | null,
  rcondv: Float64Array | null,
  work: ArrayArgument,
  lwork: number,
  iwork: Int32Array | null,
  liwork: number,
  rwork: Float64Array | null,
  bwork: LogicalArray | null,
): number {
  const args = { select, n, a, lda, sdim, w: w ?? wr, wi, vs, ldvs, rwork, bwork };
  const isReal = call.width === REAL;
  const wantVectors = call.option(1, 'jobvs', jobvs, ['N', 'V']) === 'V';
  const sorts = call.option(2, 'sort', sort, ['N', 'S']) === 'S';
  const task = call.option(4, 'sense', sense, sorts ? ['N', 'E', 'V', 'B'] : ['N']);
  const wantSeparation = task === 'V' || task === 'B';
  const least = checkSchurSizes(call, 5, args, wantVectors);
  // The answers to a query also serve the reference, whose needs grow with the cluster.
  const ample = task === 'N' ? least : Math.max(least, (isReal ? n : 0) + Math.floor((n * n) / 2));
  call.queryBy(iwork, liwork);
  call.workspace(isReal ? 16 : 15, 'work', work, lwork, least, call.width, ample);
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
