import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { isFiniteMatrix } from '../../auxiliary/lange';
import { angleCount, BlockArguments, FactorArguments, iterationWorkspace, total } from './arguments';
import { orientedCosineSine, transposed } from './orient';

/** The reference's least LWORK and LRWORK. It orients X so that the r angles belong to the first columns. */
function leastWorkspace(isReal: boolean, m: number, p: number, q: number): [number, number] {
  const r = angleCount(m, p, q);
  const rows = Math.min(p, m - p) < Math.min(q, m - q) ? q : p;
  const reflectors = 1 + total(rows, m - rows, r, m - r);
  if (isReal) return [reflectors + Math.max(total(r - 1) + m - r, iterationWorkspace(r)), 0];
  return [reflectors + total(m - r), 1 + iterationWorkspace(r)];
}

/**
 * Computes the CS decomposition of {an orthogonal|a unitary} matrix in four blocks. With C = diag(cos θ) and
 * S = diag(sin θ) of order r = min(p, m − p, q, m − q), and identities of whatever order remains:
 *
 *                               [ I 0 0 │ 0  0  0 ]
 *                               [ 0 C 0 │ 0 −S  0 ]
 *     [ X₁₁ X₁₂ ]   [ U₁    ]   [ 0 0 0 │ 0  0 −I ]   [ V₁    ]{ᵀ|ᴴ}
 *     [ X₂₁ X₂₂ ] = [    U₂ ]   [ 0 0 0 │ I  0  0 ]   [    V₂ ]
 *                               [ 0 S 0 │ 0  C  0 ]
 *                               [ 0 0 I │ 0  0  0 ]
 *
 * @param jobu1 - 'Y' for U₁.
 * @param jobu2 - 'Y' for U₂.
 * @param jobv1t - 'Y' for V₁{ᵀ|ᴴ}.
 * @param jobv2t - 'Y' for V₂{ᵀ|ᴴ}.
 * @param trans - 'T' if all the matrices are stored by rows.
 * @param signs - 'O' to have the minus signs in the lower left block instead.
 * @param m - Order of X.
 * @param p - Rows of X₁₁, at most m.
 * @param q - Columns of X₁₁, at most m.
 * @param x11 - [inout trans == 'T' ? matrix(q, p) : matrix(p, q)] X₁₁, p × q.
 * @param ldx11 - Leading dimension of `x11`.
 * @param x12 - [inout trans == 'T' ? matrix(m - q, p) : matrix(p, m - q)] X₁₂, p × (m − q).
 * @param ldx12 - Leading dimension of `x12`.
 * @param x21 - [inout trans == 'T' ? matrix(q, m - p) : matrix(m - p, q)] X₂₁, (m − p) × q.
 * @param ldx21 - Leading dimension of `x21`.
 * @param x22 - [inout trans == 'T' ? matrix(m - q, m - p) : matrix(m - p, m - q)] X₂₂, (m − p) × (m − q).
 * @param ldx22 - Leading dimension of `x22`.
 * @param theta - [out min(p, m - p, q, m - q)] Receives the r angles, which ascend from 0 to π / 2.
 * @param u1 - [out matrix(p, p) if jobu1 == 'Y'] Receives U₁, of order p.
 * @param ldu1 - Leading dimension of `u1`.
 * @param u2 - [out matrix(m - p, m - p) if jobu2 == 'Y'] Receives U₂, of order m − p.
 * @param ldu2 - Leading dimension of `u2`.
 * @param v1t - [out matrix(q, q) if jobv1t == 'Y'] Receives V₁{ᵀ|ᴴ}, of order q.
 * @param ldv1t - Leading dimension of `v1t`.
 * @param v2t - [out matrix(m - q, m - q) if jobv2t == 'Y'] Receives V₂{ᵀ|ᴴ}, of order m − q.
 * @param ldv2t - Leading dimension of `v2t`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`; -1 for a query, which answers the least.
 * @param rwork - (complex) [work lrwork] Real workspace, or null.
 * @param lrwork - (complex) Length of `rwork`; -1 for a query.
 * @param iwork - [work m - min(p, m - p, q, m - q)] m − r integers, or null.
 * @returns INFO: 0, -i if argument i is illegal or is a block that holds NaN or Inf, or > 0 if an SVD did not converge.
 * @routines dorcsd zuncsd
 * @category Singular value drivers
 */
export function orcsd(
  call: Call,
  jobu1: string,
  jobu2: string,
  jobv1t: string,
  jobv2t: string,
  trans: string,
  signs: string,
  m: number,
  p: number,
  q: number,
  x11: FieldArray,
  ldx11: number,
  x12: FieldArray,
  ldx12: number,
  x21: FieldArray,
  ldx21: number,
  x22: FieldArray,
  ldx22: number,
  theta: Float64Array,
  u1: ArrayArgument,
  ldu1: number,
  u2: ArrayArgument,
  ldu2: number,
  v1t: ArrayArgument,
  ldv1t: number,
  v2t: ArrayArgument,
  ldv2t: number,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
  lrwork: number,
  iwork: Int32Array | null,
): number {
  // prettier-ignore
  const outputs = new FactorArguments(call, m, p, q, [jobu1, jobu2, jobv1t, jobv2t], [[u1, ldu1], [u2, ldu2], [v1t, ldv1t], [v2t, ldv2t]]);
  const byRows = call.letter('trans', trans) === 'T';
  const isOther = call.letter('signs', signs) === 'O';
  // prettier-ignore
  const inputs = new BlockArguments(m, p, q, byRows, [[x11, ldx11], [x12, ldx12], [x21, ldx21], [x22, ldx22]]);
  call.integer(7, 'm', m, 0);
  call.integer(8, 'p', p, 0, m);
  call.integer(9, 'q', q, 0, m);
  inputs.checkLeading(call, 11);
  outputs.checkLeading(call, 20);
  const [least, leastReal] = leastWorkspace(call.width === REAL, m, p, q);
  // The reference reports LWORK and LRWORK, its arguments 28 and 30, as arguments 22 and 24.
  call.queryBy(rwork, lrwork);
  call.workspace(22, 'work', work, lwork, least);
  call.workspace(24, 'rwork', rwork, lrwork, leastReal, REAL);
  if (!call.proceed()) return call.info;

  const r = angleCount(m, p, q);
  call.fixedWorkspace('iwork', iwork, m - r, INTEGER);
  const blocks = inputs.views(call, 'in');
  const angles = call.vector('theta', theta, r, 'out', REAL);
  const wanted = outputs.views(call, 'out');
  inputs.shapes.forEach(([rows, columns], i) => call.require(10 + 2 * i, isFiniteMatrix(rows, columns, blocks[i])));
  if (call.failed) return call.info;

  // Stored by rows, the arrays hold the decomposition of Xᵀ.
  const problem = { m, p, q, blocks, factors: wanted, isOther };
  return call.run(m, () => orientedCosineSine(byRows ? transposed(problem) : problem, angles));
}
