/** Triangular solves with many right-hand sides, each with its own scale, that spend their time in matrix products. */
import { gemm } from '../../../blas/core/gemm';
import { copy, scale } from '../../../blas/core/level1';
import { maxAbs, sumAbs } from '../../../blas/core/norms';
import type { Diag, Trans, Uplo } from '../../../blas/core/options';
import { trsm } from '../../../blas/core/triangular';
import { BIG, OVERFLOW } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { BLOCK_SIZE, tuned } from '../../../lib/precision/tuned';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { copyMatrix } from '../../auxiliary/lacpy';
import { largestEntry } from '../../auxiliary/lange';
import { powerOfTwoBelow, rescaleVector } from '../../auxiliary/lascl';
import { solveTriangularScaled } from './latrs';
import { firstZeroPivot } from './trtrs';

export interface TriangularSystem {
  readonly uplo: Uplo;
  readonly trans: Trans;
  readonly diag: Diag;
  readonly n: number;
  readonly a: Matrix;
  /** Bounds on the columns of A without their diagonal entries. */
  readonly norms: Vector;
}

/** Solves op(A) X = B diag(scales) without overflow; X overwrites B. */
export function solveManyScaled(system: TriangularSystem, nrhs: number, x: Matrix, scales: Vector): void {
  const { uplo, trans, diag, n, a, norms } = system;
  const block = Math.max(2, tuned(BLOCK_SIZE, a.width, 'LATRS', 32, [n, n], ''));
  if (nrhs === 1 || n <= block || maxAbs(n, norms) > OVERFLOW) {
    for (let k = 0; k < nrhs; k++)
      scales.set(k, solveTriangularScaled(uplo, trans, diag, true, n, a, x.column(0, k), norms));
    return;
  }
  // Every share that is subtracted from B stays below BIG too, so the sums cannot overflow.
  for (let k = 0; k < nrhs; k++) {
    scales.set(k, powerOfTwoBelow(BIG / Math.min(maxAbs(n, x.column(0, k)), OVERFLOW)));
    scale(n, scales.get(k), x.column(0, k));
  }
  const forward = (uplo === 'L') === (trans === 'N');
  for (let solved = 0; solved < n; solved += block) {
    const order = Math.min(block, n - solved);
    const rest = n - solved - order;
    const [first, firstOfRest] = forward ? [solved, solved + order] : [rest, 0];
    const coupling = trans === 'N' ? a.block(firstOfRest, first) : a.block(first, firstOfRest);
    const largest = trans === 'N' ? largestEntry(rest, order, coupling) : largestEntry(order, rest, coupling);
    solveDiagonalBlock(system, first, order, BIG / order / Math.max(1, largest), nrhs, x, scales);
    gemm(trans, 'N', rest, nrhs, order, -1, coupling, x.block(first, 0), 1, x.block(firstOfRest, 0));
  }
  if (firstZeroPivot(diag, n, a) > 0) return;
  // A solution that no scale can represent becomes zero. Multiplying keeps the NaN that a non-finite input has left.
  for (let k = 0; k < nrhs; k++) if (scales.get(k) === 0) scale(n, 0, x.column(0, k));
}

/**
 * Solves for `order` rows of X from `first` on, and scales each column so that these stay below `limit`. Plain
 * substitution comes first; a column in which that overflows is solved again with care.
 */
function solveDiagonalBlock(
  { uplo, trans, diag, n, a }: TriangularSystem,
  first: number,
  order: number,
  limit: number,
  nrhs: number,
  x: Matrix,
  scales: Vector,
): void {
  const mark = markScratch();
  const triangle = a.block(first, first);
  const isSingular = firstZeroPivot(diag, order, triangle) > 0;
  const norms = scratchVector(order, REAL);
  const spare = scratchMatrix(order, nrhs, x.width);
  copyMatrix(order, nrhs, x.block(first, 0), spare);
  if (!isSingular) trsm('L', uplo, trans, diag, order, nrhs, 1, triangle, x.block(first, 0));
  for (let k = 0; k < nrhs; k++) {
    const part = x.column(first, k);
    const size = isSingular ? Infinity : sumAbs(order, part);
    if (size <= limit) continue;
    const y = spare.column(0, k);
    let taken = 1;
    if (size <= OVERFLOW) copy(order, part, y);
    else taken = solveTriangularScaled(uplo, trans, diag, false, order, triangle, y, norms);
    // The careful solver shrinks far more than it must. Taking that back keeps the scale from underflowing.
    const room = limit / maxAbs(order, y);
    const factor = taken === 0 ? 0 : powerOfTwoBelow(taken * room);
    if (factor === 0) scale(order, powerOfTwoBelow(room), y);
    else rescaleVector(taken, factor, order, y);
    scale(n, factor, x.column(0, k));
    copy(order, y, part);
    scales.set(k, scales.get(k) * factor);
  }
  releaseScratch(mark);
}
