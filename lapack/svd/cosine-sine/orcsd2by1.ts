import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { isFiniteMatrix } from '../../auxiliary/lange';
import { angleCount, FactorArguments, iterationWorkspace, total } from './arguments';
import { cosineSineOfColumns } from './two-by-one';

/** The reference's least LWORK and LRWORK. Its reduction depends on which dimension is the least. */
function leastWorkspace(isReal: boolean, m: number, p: number, q: number): [number, number] {
  const r = angleCount(m, p, q);
  const reductions = [
    [q, Math.max(p, m - p, q)],
    [p, Math.max(p, m - p + 1, q)],
    [m - p, Math.max(p + 1, m - p, q)],
    [m - q, m + Math.max(p, m - p, q + 1)],
  ];
  const reflectors = 1 + total(p, m - p, q, reductions.find(([side]) => side === r)?.[1] ?? 0);
  const iteration = 1 + iterationWorkspace(r);
  return isReal ? [Math.max(reflectors + total(r - 1), iteration), 0] : [reflectors, iteration];
}

/**
 * Computes the CS decomposition of a {real|complex} matrix with orthonormal columns, in two blocks. With C = diag(cos θ)
 * and S = diag(sin θ) of order r = min(p, m − p, q, m − q), and identities of whatever order remains:
 *
 *                           [ I 0 0 ]
 *                           [ 0 C 0 ]
 *     [ X₁₁ ]   [ U₁    ]   [ 0 0 0 ]
 *     [ X₂₁ ] = [    U₂ ]   [ 0 0 0 ]  V₁{ᵀ|ᴴ}
 *                           [ 0 S 0 ]
 *                           [ 0 0 I ]
 *
 * @param jobu1 - 'Y' for U₁.
 * @param jobu2 - 'Y' for U₂.
 * @param jobv1t - 'Y' for V₁{ᵀ|ᴴ}.
 * @param m - Rows of X.
 * @param p - Rows of X₁₁, at most m.
 * @param q - Columns of X, at most m.
 * @param x11 - [inout matrix(p, q)] X₁₁, which is destroyed.
 * @param ldx11 - Leading dimension of `x11`.
 * @param x21 - [inout matrix(m - p, q)] X₂₁, which is destroyed.
 * @param ldx21 - Leading dimension of `x21`.
 * @param theta - [out min(p, m - p, q, m - q)] Receives the r angles, which ascend from 0 to π / 2.
 * @param u1 - [out matrix(p, p) if jobu1 == 'Y'] Receives U₁.
 * @param ldu1 - Leading dimension of `u1`.
 * @param u2 - [out matrix(m - p, m - p) if jobu2 == 'Y'] Receives U₂.
 * @param ldu2 - Leading dimension of `u2`.
 * @param v1t - [out matrix(q, q) if jobv1t == 'Y'] Receives V₁{ᵀ|ᴴ}.
 * @param ldv1t - Leading dimension of `v1t`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`; -1 for a query, which answers the least.
 * @param rwork - (complex) [work lrwork] Real workspace, or null.
 * @param lrwork - (complex) Length of `rwork`; -1 for a query.
 * @param iwork - [work m - min(p, m - p, q, m - q)] Workspace, or null.
 * @returns INFO: 0, -i if argument i is illegal or is a block that holds NaN or Inf, or > 0 if an SVD did not converge.
 * @routines dorcsd2by1 zuncsd2by1
 * @category Singular value drivers
 */
export function orcsd2by1(
  call: Call,
  jobu1: string,
  jobu2: string,
  jobv1t: string,
  m: number,
  p: number,
  q: number,
  x11: FieldArray,
  ldx11: number,
  x21: FieldArray,
  ldx21: number,
  theta: Float64Array,
  u1: ArrayArgument,
  ldu1: number,
  u2: ArrayArgument,
  ldu2: number,
  v1t: ArrayArgument,
  ldv1t: number,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
  lrwork: number,
  iwork: Int32Array | null,
): number {
  // prettier-ignore
  const outputs = new FactorArguments(call, m, p, q, [jobu1, jobu2, jobv1t], [[u1, ldu1], [u2, ldu2], [v1t, ldv1t]]);
  call.integer(4, 'm', m, 0);
  call.integer(5, 'p', p, 0, m);
  call.integer(6, 'q', q, 0, m);
  call.leading(8, 'ldx11', ldx11, p);
  call.leading(10, 'ldx21', ldx21, m - p);
  outputs.checkLeading(call, 13, 1);
  const [least, leastReal] = leastWorkspace(call.width === REAL, m, p, q);
  call.queryBy(rwork, lrwork);
  call.workspace(19, 'work', work, lwork, least);
  call.workspace(21, 'rwork', rwork, lrwork, leastReal, REAL);
  if (!call.proceed()) return call.info;

  const r = angleCount(m, p, q);
  call.fixedWorkspace('iwork', iwork, m - r, INTEGER);
  const X11 = call.matrix('x11', x11, p, q, ldx11, 'inout');
  const X21 = call.matrix('x21', x21, m - p, q, ldx21, 'inout');
  const angles = call.vector('theta', theta, r, 'out', REAL);
  const [U1, U2, V1H] = outputs.views(call, 'out');
  call.require(7, isFiniteMatrix(p, q, X11));
  call.require(9, isFiniteMatrix(m - p, q, X21));
  if (call.failed) return call.info;
  const upper = { rows: p, block: X11, left: U1 };
  const lower = { rows: m - p, block: X21, left: U2 };
  return call.run(m, () => cosineSineOfColumns(q, upper, lower, angles, V1H));
}
