/** Block reflectors whose vectors are the identity over a full block V, with any number of zero rows between. */
import { gemm } from '../../../blas/core/gemm';
import { axpy } from '../../../blas/core/level1';
import type { Side } from '../../../blas/core/options';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import type { Matrix } from '../../../lib/precision/views';
import { copyMatrix } from '../../auxiliary/lacpy';
import type { Adjoint } from './block-reflector';

/**
 * Applies I − [I; V] T [I; V]ᴴ, or its adjoint, to the k rows (from the right: columns) of `head` and the `length` of
 * `tail`, each with `breadth` elements. V and T are stored with their zeros.
 */
export function applySplitReflector(
  side: Side,
  trans: Adjoint,
  length: number,
  breadth: number,
  k: number,
  v: Matrix,
  t: Matrix,
  head: Matrix,
  tail: Matrix,
): void {
  const mark = markScratch();
  const [rows, columns] = side === 'L' ? [k, breadth] : [breadth, k];
  const projected = scratchMatrix(rows, columns, head.width);
  const mixed = scratchMatrix(rows, columns, head.width);
  copyMatrix(rows, columns, head, projected);
  if (side === 'L') {
    gemm('C', 'N', k, breadth, length, 1, v, tail, 1, projected);
    gemm(trans, 'N', k, breadth, k, 1, t, projected, 0, mixed);
    gemm('N', 'N', length, breadth, k, -1, v, mixed, 1, tail);
  } else {
    gemm('N', 'N', breadth, k, length, 1, tail, v, 1, projected);
    gemm('N', trans, breadth, k, k, 1, projected, t, 0, mixed);
    gemm('N', 'C', breadth, length, k, -1, mixed, v, 1, tail);
  }
  for (let j = 0; j < columns; j++) axpy(rows, -1, mixed.column(0, j), head.column(0, j));
  releaseScratch(mark);
}
