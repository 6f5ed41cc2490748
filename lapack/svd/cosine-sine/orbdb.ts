import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { uninitializedMatrix } from '../../../lib/precision/scratch';
import { REAL } from '../../../lib/precision/views';
import { reorient } from '../../orthogonal/qr/layout';
import { BlockArguments } from './arguments';
import { reduceBlocks } from './block-bidiagonal';

/**
 * Reduces the four blocks of {an orthogonal|a unitary} matrix to bidiagonal form at once, for {dbbcsd|zbbcsd}:
 *
 *     [ X₁₁ X₁₂ ]   [ P₁    ]   [ B₁₁ │ B₁₂  0  0 ]   [ Q₁    ]{ᵀ|ᴴ}
 *     [ X₂₁ X₂₂ ] = [    P₂ ]   [  0  │  0  −I  0 ]   [    Q₂ ]
 *                               [ B₂₁ │ B₂₂  0  0 ]
 *                               [  0  │  0   0  I ]
 *
 * The blocks B have order q and are given by the angles θ and φ. The reflectors of P₁ and P₂ are stored as by
 * {dgeqrf|zgeqrf}, and those of Q₁ and Q₂ as by {dgelqf|zgelqf}; by rows it is the reverse.
 *
 * @param trans - 'T' if the blocks are stored by rows.
 * @param signs - 'O' to have the minus signs in the lower left block instead.
 * @param m - Order of X.
 * @param p - Rows of X₁₁, at most m.
 * @param q - Columns of X₁₁, at most p, m − p and m − q.
 * @param x11 - [inout matrix(trans == 'T' ? q : p, trans == 'T' ? p : q)] X₁₁; on exit the reflectors of P₁, and above
 *   the diagonal those of Q₁.
 * @param ldx11 - Leading dimension of `x11`.
 * @param x12 - [inout matrix(trans == 'T' ? m - q : p, trans == 'T' ? p : m - q)] X₁₂; on exit the first p reflectors
 *   of Q₂.
 * @param ldx12 - Leading dimension of `x12`.
 * @param x21 - [inout matrix(trans == 'T' ? q : m - p, trans == 'T' ? m - p : q)] X₂₁; on exit the reflectors of P₂.
 * @param ldx21 - Leading dimension of `x21`.
 * @param x22 - [inout matrix(trans == 'T' ? m - q : m - p, trans == 'T' ? m - p : m - q)] X₂₂; on exit, after its first
 *   q rows and p columns, the other reflectors of Q₂.
 * @param ldx22 - Leading dimension of `x22`.
 * @param theta - [out q] Receives θ.
 * @param phi - [out q - 1] Receives φ.
 * @param taup1 - [out p] Receives the factors of the q reflectors of P₁.
 * @param taup2 - [out m - p] Receives those of the q reflectors of P₂.
 * @param tauq1 - [out q] Receives those of the q − 1 reflectors of Q₁.
 * @param tauq2 - [out m - q] Receives those of the m − q reflectors of Q₂.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least m − q; -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dorbdb zunbdb
 * @category Bidiagonal form
 */
export function orbdb(
  call: Call,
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
  phi: Float64Array | null,
  taup1: FieldArray,
  taup2: FieldArray,
  tauq1: FieldArray,
  tauq2: FieldArray,
  work: ArrayArgument,
  lwork: number,
): number {
  const byRows = call.letter('trans', trans) === 'T';
  const sign = call.letter('signs', signs) === 'O' ? -1 : 1;
  call.integer(3, 'm', m, 0);
  call.integer(4, 'p', p, 0, m);
  call.integer(5, 'q', q, 0, Math.min(p, m - p, m - q));
  // prettier-ignore
  const inputs = new BlockArguments(m, p, q, byRows, [[x11, ldx11], [x12, ldx12], [x21, ldx21], [x22, ldx22]]);
  inputs.checkLeading(call, 7);
  call.workspace(21, 'work', work, lwork, m - q);
  if (!call.proceed()) return call.info;
  const stored = inputs.views(call, 'inout');
  const [thetas, phis] = [call.vector('theta', theta, q, 'out', REAL), call.vector('phi', phi, q - 1, 'out', REAL)];
  const tau = {
    p1: call.vector('taup1', taup1, p, 'inout'),
    p2: call.vector('taup2', taup2, m - p, 'inout'),
    q1: call.vector('tauq1', tauq1, q, 'inout'),
    q2: call.vector('tauq2', tauq2, m - q, 'out'),
  };

  return call.run(m, () => {
    // Stored by rows, the blocks are reduced as their adjoints, and so leave reflectors in the form of the other side.
    const blocks = byRows
      ? inputs.shapes.map(([rows, columns]) => uninitializedMatrix(columns, rows, call.width))
      : stored;
    if (byRows) inputs.shapes.forEach(([rows, columns], i) => reorient('LQ', rows, columns, stored[i], blocks[i]));
    reduceBlocks({ m, p, q, x11: blocks[0], x12: blocks[1], x21: blocks[2], x22: blocks[3] }, sign, thetas, phis, tau);
    if (byRows) inputs.shapes.forEach(([rows, columns], i) => reorient('LQ', columns, rows, blocks[i], stored[i]));
  });
}
