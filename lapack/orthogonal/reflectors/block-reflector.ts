/** Products of reflectors in the compact form I − V T Vᴴ, which applies through gemm. */
import { gemm } from '../../../blas/core/gemm';
import { conjugate, copy } from '../../../blas/core/level1';
import { gemv } from '../../../blas/core/level2';
import type { Side } from '../../../blas/core/options';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { conj, neg } from '../../../lib/scalar';
import { copyTriangle } from '../../auxiliary/lacpy';
import { applyReflector } from './larf';

/** Whether to apply a product itself or its adjoint. */
export type Adjoint = 'N' | 'C';

/**
 * A scratch copy of k reflector vectors as columns, with the ones and zeros that their storage leaves out.
 *
 * @param forward - Vector j has its 1 at element j and zeros before; otherwise at order − k + j, and zeros after.
 * @param byRows - The vectors are stored, conjugated, as rows.
 */
export function explicitReflectors(order: number, k: number, stored: Matrix, forward = true, byRows = false): Matrix {
  const v = scratchMatrix(order, k, stored.width);
  for (let j = 0; j < k; j++) {
    const unit = forward ? j : order - k + j;
    const first = forward ? unit + 1 : 0;
    const count = forward ? order - first : unit;
    copy(count, byRows ? stored.row(j, first) : stored.column(first, j), v.column(first, j));
    if (byRows) conjugate(count, v.column(first, j));
    v.set(unit, j, 1);
  }
  return v;
}

/** T, as scratch: upper triangular for the product H₁ ⋯ Hₖ (`forward`), lower for Hₖ ⋯ H₁. V is explicit. */
export function triangularFactor(order: number, k: number, v: Matrix, tau: Vector, forward = true): Matrix {
  const t = scratchMatrix(k, k, v.width);
  const gram = scratchMatrix(k, k, v.width);
  gemm('C', 'N', k, k, order, 1, v, v, 0, gram);
  for (let done = 0; done < k; done++) {
    const j = forward ? done : k - 1 - done;
    const first = forward ? 0 : j + 1;
    gemv('N', done, done, neg(tau.value(j)), t.block(first, first), gram.column(first, j), 1, t.column(first, j));
    t.setValue(j, j, tau.value(j));
  }
  return t;
}

/** A scratch copy of a stored T, with zeros in its other triangle. */
export function explicitFactor(k: number, stored: Matrix, forward = true): Matrix {
  const t = scratchMatrix(k, k, stored.width);
  copyTriangle(forward ? 'U' : 'L', k, k, stored, t);
  return t;
}

/** Applies I − V T Vᴴ, or its adjoint, to the m × n matrix C. V and T are stored with their zeros. */
export function applyBlockReflector(
  side: Side,
  trans: Adjoint,
  m: number,
  n: number,
  k: number,
  v: Matrix,
  t: Matrix,
  c: Matrix,
): void {
  const mark = markScratch();
  const [rows, columns] = side === 'L' ? [k, n] : [m, k];
  const projected = scratchMatrix(rows, columns, c.width);
  const mixed = scratchMatrix(rows, columns, c.width);
  if (side === 'L') {
    gemm('C', 'N', k, n, m, 1, v, c, 0, projected);
    gemm(trans, 'N', k, n, k, 1, t, projected, 0, mixed);
    gemm('N', 'N', m, n, k, -1, v, mixed, 1, c);
  } else {
    gemm('N', 'N', m, k, n, 1, c, v, 0, projected);
    gemm('N', trans, m, k, k, 1, projected, t, 0, mixed);
    gemm('N', 'C', m, n, k, -1, mixed, v, 1, c);
  }
  releaseScratch(mark);
}

/**
 * Applies H₁ ⋯ Hₖ (`forward`) or Hₖ ⋯ H₁, or its adjoint, to the m × n matrix C. V is explicit; its scratch is the
 * caller's to release.
 */
export function applyReflectors(
  side: Side,
  trans: Adjoint,
  m: number,
  n: number,
  k: number,
  v: Matrix,
  tau: Vector,
  c: Matrix,
  forward = true,
): void {
  if (m <= 0 || n <= 0) return;
  if (k === 1) applyReflector(side, m, n, v.column(0, 0), trans === 'N' ? tau.value(0) : conj(tau.value(0)), c);
  else applyBlockReflector(side, trans, m, n, k, v, triangularFactor(side === 'L' ? m : n, k, v, tau, forward), c);
}
