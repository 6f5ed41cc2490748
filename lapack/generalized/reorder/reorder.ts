/** Gathers chosen eigenvalues at the top of a generalized Schur form, and measures how well they are set apart. */
import { scale } from '../../../blas/core/level1';
import type { LogicalArray } from '../../../lib/arguments';
import { SAFE_MIN } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { conj, copySign, div, hypot, isOne } from '../../../lib/scalar';
import { copyMatrix } from '../../auxiliary/lacpy';
import { matrixNorm } from '../../auxiliary/lange';
import { diagonalBlocks, selectBlocks, totalOrder } from '../../nonsymmetric/blocks/blocks';
import { formNorm, type Pencil, subpencil } from '../pencil';
import { blockEigenvalues } from '../blocks/lag2';
import { oneNormSeparation, quickSeparation } from '../sylvester/separation';
import { solveGeneralizedSylvester } from '../sylvester/solve';
import { movePencilBlock } from './move';

/** The outputs of tgsen under their Fortran names. Estimates that were not asked for, or not reached, are 0. */
export interface PencilReordering {
  /** 1 if a swap was refused, and otherwise 0. */
  info: number;
  /** The number of selected eigenvalues. */
  m: number;
  pl: number;
  pr: number;
  /** Difu and Difl. */
  dif: [number, number];
}

export const wantsProjections = (ijob: number): boolean => ijob === 1 || ijob >= 4;
export const wantsSeparations = (ijob: number): boolean => ijob >= 2;
export const usesOneNorm = (ijob: number): boolean => ijob === 3 || ijob === 5;

/**
 * Moves the selected eigenvalues to the top, updates Q and Z, and stores the eigenvalues in their new order.
 *
 * @param ijob - Which estimates, as for tgsen.
 * @param alpha - Complex in both fields; `beta` has the pencil's.
 */
export function reorderPencil(
  ijob: number,
  select: LogicalArray,
  n: number,
  a: Matrix,
  b: Matrix,
  alpha: Vector,
  beta: Vector,
  q: Matrix | null,
  z: Matrix | null,
): PencilReordering {
  const selected = selectBlocks(diagonalBlocks(n, a), select);
  const m = totalOrder(selected);
  const result: PencilReordering = { info: 0, m, pl: 0, pr: 0, dif: [0, 0] };
  let filled = 0;
  for (const { top, order } of selected) {
    if (!movePencilBlock(n, a, b, q, z, top, filled).complete) {
      result.info = 1;
      break;
    }
    filled += order;
  }
  if (result.info === 0) {
    if (wantsProjections(ijob)) [result.pl, result.pr] = projections(n, m, { a, b });
    if (wantsSeparations(ijob)) result.dif = separations(usesOneNorm(ijob), n, m, { a, b });
  }
  // The complex reference leaves the diagonal of B as it is when there is nothing to separate.
  if (a.width === REAL || (m > 0 && m < n)) makeBetaNonnegative(n, a, b, q);
  readEigenvalues(n, a, b, alpha, beta);
  return result;
}

/** The reciprocal norms of the projections onto the leading m eigenvalues, as PL and PR. */
function projections(n: number, m: number, pencil: Pencil): [number, number] {
  if (m === 0 || m === n) return [1, 1];
  const mark = markScratch();
  const [r, l] = [pencil.a, pencil.b].map((matrix) => {
    const coupling = scratchMatrix(m, n - m, matrix.width);
    copyMatrix(m, n - m, matrix.block(0, m), coupling);
    return coupling;
  });
  const { scale } = solveGeneralizedSylvester(false, m, n - m, pencil, subpencil(pencil, m, m), { a: r, b: l });
  const [pl, pr] = [r, l].map((x) => scale / hypot(scale, matrixNorm('F', m, n - m, x)));
  releaseScratch(mark);
  return [pl, pr];
}

function separations(byOneNorm: boolean, n: number, m: number, pencil: Pencil): [number, number] {
  if (m === 0 || m === n) return [formNorm(n, pencil), formNorm(n, pencil)];
  const separation = byOneNorm ? oneNormSeparation : quickSeparation;
  const rest = subpencil(pencil, m, m);
  return [separation(m, n - m, pencil, rest), separation(n - m, m, rest, pencil)];
}

/** Turns the row of each 1 × 1 block so that its entry of B is real and not negative. */
function makeBetaNonnegative(n: number, a: Matrix, b: Matrix, q: Matrix | null): void {
  for (const { top: k, order } of diagonalBlocks(n, a)) {
    if (order === 2) continue;
    const size = b.abs(k, k);
    if (b.width !== REAL && size <= SAFE_MIN) {
      b.setValue(k, k, 0);
      continue;
    }
    const phase = b.width === REAL ? copySign(1, b.get(k, k)) : div(b.value(k, k), size);
    if (isOne(phase)) continue;
    scale(n - k, conj(phase), a.row(k, k));
    scale(n - k, conj(phase), b.row(k, k));
    b.setValue(k, k, size);
    if (q) scale(n, phase, q.column(0, k));
  }
}

function readEigenvalues(n: number, a: Matrix, b: Matrix, alpha: Vector, beta: Vector): void {
  for (const { top: k, order } of diagonalBlocks(n, a)) {
    if (order === 1) {
      alpha.setValue(k, a.value(k, k));
      beta.setValue(k, b.value(k, k));
    } else {
      const { scale1, scale2, wr1, wr2, wi } = blockEigenvalues(a.block(k, k), b.block(k, k));
      alpha.setComplex(k, wr1, wi);
      alpha.setComplex(k + 1, wr2, -wi);
      beta.set(k, scale1);
      beta.set(k + 1, scale2);
    }
  }
}
