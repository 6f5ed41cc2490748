/** Gathers selected eigenvalues at the top of a Schur form, and tells how sensitive that cluster is. */
import type { LogicalArray } from '../../../lib/arguments';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import { Matrix, REAL } from '../../../lib/precision/views';
import { hypot } from '../../../lib/scalar';
import { copyMatrix } from '../../auxiliary/lacpy';
import { matrixNorm } from '../../auxiliary/lange';
import { estimateNorm1 } from '../../auxiliary/lacn2';
import { diagonalBlocks, selectBlocks } from '../blocks/blocks';
import { solveSylvester, type SylvesterEquation } from '../sylvester/solver';
import { moveBlock } from './trexc';

/**
 * Moves the selected blocks of T to the top, keeping their order, and updates Q. Returns false, with the work partly
 * done, if two blocks are too close to exchange.
 */
export function reorderSchur(n: number, t: Matrix, q: Matrix | null, select: LogicalArray): boolean {
  let gathered = 0;
  for (const { top, order } of selectBlocks(diagonalBlocks(n, t), select)) {
    if (top !== gathered && !moveBlock(n, t, q, top, gathered)) return false;
    gathered += order;
  }
  return true;
}

/** T₁₁ X − X T₂₂, where T₁₁ has order m, or the adjoint of that operator. */
function separator(n: number, m: number, t: Matrix, adjoint: boolean): SylvesterEquation {
  return { adjointA: adjoint, adjointB: adjoint, sign: -1, m, n: n - m, a: t, b: t.block(m, m) };
}

/** The reciprocal condition number of the mean of the leading m eigenvalues: a lower bound on 1 / ‖their projector‖. */
export function clusterCondition(n: number, m: number, t: Matrix): number {
  if (m === 0 || m === n) return 1;
  const mark = markScratch();
  const x = scratchMatrix(m, n - m, t.width);
  copyMatrix(m, n - m, t.block(0, m), x);
  const { scale } = solveSylvester(separator(n, m, t, false), x);
  const norm = matrixNorm('F', m, n - m, x);
  releaseScratch(mark);
  return norm === 0 ? 1 : scale / hypot(scale, norm);
}

/** An estimate of sep(T₁₁, T₂₂), the reciprocal condition number of the leading invariant subspace of dimension m. */
export function subspaceSeparation(n: number, m: number, t: Matrix): number {
  if (m === 0 || m === n) return matrixNorm('1', n, n, t, t.width === REAL ? 1 : 0);
  let scale = 1;
  const inverseNorm = estimateNorm1(m * (n - m), t.width, (x, adjoint) => {
    ({ scale } = solveSylvester(separator(n, m, t, adjoint), new Matrix(x.data, x.offset, m * x.width, x.width)));
  });
  return scale / inverseNorm;
}
