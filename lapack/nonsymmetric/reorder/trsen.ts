import type { LogicalArray } from '../../../lib/arguments';
import {
  type ArrayArgument,
  type ByField,
  type Call,
  type ComplexArray,
  type FieldArray,
  INTEGER,
} from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { diagonalBlocks, selectBlocks, totalOrder } from '../blocks/blocks';
import { EigenvalueOutput, readEigenvalues } from '../blocks/eigenvalue-output';
import { clusterCondition, reorderSchur, subspaceSeparation } from './reorder';

/**
 * Reorders a {real|complex} Schur form so that selected eigenvalues lead, and the leading columns of Q span their
 * invariant subspace. Optionally tells how sensitive both are.
 *
 * @param job - Which reciprocal condition numbers: 'E' for `s`, 'V' for `sep`, 'B' for both, 'N' for neither.
 * @param compq - 'V' to update Q, else 'N'.
 * @param select - [in n] Which eigenvalues.{ Either member of a complex pair selects both.|}
 * @param n - Order of T.
 * @param t - [inout matrix(n, n)] The Schur form; on exit the reordered one.
 * @param ldt - Leading dimension of `t`.
 * @param q - [inout matrix(n, n) if compq == 'V'] The Schur vectors, updated in place. Not referenced if `compq` is
 *   'N'.
 * @param ldq - Leading dimension of `q`.
 * @param wr - (real) [out n] Receives the real parts of the eigenvalues in their new order.
 * @param wi - (real) [out n] Receives their imaginary parts.
 * @param w - (complex) [out n] Receives the eigenvalues in their new order.
 * @param m - [out] Receives the dimension of the subspace.
 * @param s - [out 1 if job == 'E' || job == 'B'] If asked for, receives the reciprocal condition number of the mean of
 *   the selected eigenvalues.
 * @param sep - [out 1 if job == 'V' || job == 'B'] If asked for, receives an estimate of the reciprocal condition number
 *   of the subspace.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`: at least 1, and{ n for job 'N',|} m (n − m) for job 'E', twice that for 'V' and 'B';
 *   -1 for a query.
 * @param iwork - (real) [work liwork] Workspace, or null.
 * @param liwork - (real) Length of `iwork`: at least 1, and m (n − m) for job 'V' and 'B'; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal{; 1 if two blocks were too close to exchange: T is then partly
 *   reordered, and `s` and `sep` are 0|}.
 * @routines dtrsen ztrsen
 * @category Schur form
 */
export function trsen(
  call: Call,
  job: string,
  compq: string,
  select: LogicalArray,
  n: number,
  t: FieldArray,
  ldt: number,
  q: ArrayArgument,
  ldq: number,
  wr: ByField<Float64Array, null>,
  wi: ByField<Float64Array, null>,
  w: ByField<null, ComplexArray>,
  m: Int32Array,
  s: Float64Array | null,
  sep: Float64Array | null,
  work: ArrayArgument,
  lwork: number,
  iwork: Int32Array | null,
  liwork: number,
): number {
  const task = call.option(1, 'job', job, ['N', 'E', 'V', 'B']);
  const wantS = task === 'E' || task === 'B';
  const wantSep = task === 'V' || task === 'B';
  const wantQ = call.option(2, 'compq', compq, ['N', 'V']) === 'V';
  call.integer(4, 'n', n, 0);
  call.leading(6, 'ldt', ldt, n);
  call.leading(8, 'ldq', ldq, wantQ ? n : 1);
  if (call.failed) return call.info;

  // The least workspace depends on the selection, and for a real T on its blocks.
  const isReal = call.width === REAL;
  const isUnread = !isReal && work && lwork === -1;
  const form = call.matrix('t', t, isUnread ? 0 : n, n, ldt, 'inout');
  const selected = totalOrder(selectBlocks(diagonalBlocks(n, form), call.logicals('select', select, n)));
  call.integers('m', m, 1);
  const unknowns = selected * (n - selected);
  const least = wantSep ? 2 * unknowns : wantS ? unknowns : isReal ? n : 1;
  call.queryBy(iwork, liwork);
  call.workspace(isReal ? 15 : 14, 'work', work, lwork, Math.max(1, least));
  call.workspace(17, 'iwork', iwork, liwork, wantSep ? Math.max(1, unknowns) : 1, INTEGER);
  if (!call.proceed()) {
    m[0] = selected;
    return call.info;
  }
  const vectors = wantQ ? call.matrix('q', q, n, n, ldq, 'inout') : null;
  const output = new EigenvalueOutput(call, n, w ?? wr, wi);
  const condition = wantS ? call.array('s', s, 1) : null;
  const separation = wantSep ? call.array('sep', sep, 1) : null;
  return call.run(n, () => {
    const done = reorderSchur(n, form, vectors, select);
    m[0] = selected;
    if (condition) condition[0] = done ? clusterCondition(n, selected, form) : 0;
    if (separation) separation[0] = done ? subspaceSeparation(n, selected, form) : 0;
    return output.fill((eigenvalues) => {
      readEigenvalues(form, 0, n - 1, eigenvalues);
      return done ? 0 : 1;
    });
  });
}
