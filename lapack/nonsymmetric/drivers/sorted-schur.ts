/** The computation behind gees and geesx. */
import { copy, swap } from '../../../blas/core/level1';
import { scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { COMPLEX, inHeap, type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { copyMatrix } from '../../auxiliary/lacpy';
import { unbalance } from '../balance/balance';
import { diagonalBlocks, selectBlocks, totalOrder } from '../blocks/blocks';
import { reorderSchur } from '../reorder/reorder';
import { readEigenvalues } from '../blocks/eigenvalue-output';
import { type RangeScaling, restoreMatrix, restoreVector, scaleIntoRange } from '../../auxiliary/range';
import { balanceFinite, decomposeBalanced } from './steps';

/** Tells whether the eigenvalue wr + i wi of a real matrix is to lead the Schur form. */
export type RealSelector = (wr: number, wi: number) => boolean;
/** Tells whether the eigenvalue `[re, im]` of a complex matrix is to lead the Schur form. */
export type ComplexSelector = (w: [number, number]) => boolean;

export interface Sorting {
  readonly selects: RealSelector;
  /** Sees T while it is still scaled into range, with m eigenvalues gathered, or null if they could not be. */
  readonly inspect?: (t: Matrix, m: number | null, scaling: RangeScaling | null) => void;
}

export interface SchurOutcome {
  info: number;
  /** How many eigenvalues are selected. */
  selected: number;
}

/** Overwrites A with its Schur form, and computes its eigenvalues w and its Schur vectors Z. */
export function sortedSchurForm(
  n: number,
  a: Matrix,
  w: Vector,
  z: Matrix | null,
  sorting: Sorting | null,
): SchurOutcome {
  if (sorting === null || inHeap(a)) return decompose(n, a, w, z, sorting);
  // As in the heap, work on copies: a callback that throws must find the caller's arrays untouched.
  const t = scratchMatrix(n, n, a.width);
  const vectors = z && scratchMatrix(n, n, a.width);
  const values = scratchVector(n, COMPLEX);
  copyMatrix(n, n, a, t);
  const outcome = decompose(n, t, values, vectors, sorting);
  copy(n, values, w);
  copyMatrix(n, n, t, a);
  if (z && vectors) copyMatrix(n, n, vectors, z);
  return outcome;
}

function decompose(n: number, t: Matrix, w: Vector, z: Matrix | null, sorting: Sorting | null): SchurOutcome {
  const isReal = t.width === REAL;
  const record = scratchVector(n, REAL);
  const scaling = scaleIntoRange(n, t);
  // Scaling rows and columns would cost Z its orthogonality.
  const range = balanceFinite('P', n, t, record);
  const unconverged = decomposeBalanced(true, n, range, t, w, z);
  const outcome =
    sorting && unconverged === 0 ? sort(n, t, w, z, sorting, scaling) : { info: unconverged, selected: 0 };
  if (z !== null) unbalance('P', 'R', n, range, record, n, z);
  restoreMatrix(scaling, n, t, 1);
  restoreVector(scaling, n, w);
  if (isReal && scaling !== null) {
    for (let j = unconverged; j < n - 1; j++)
      if (w.imag(j) !== 0 || t.get(j + 1, j) !== 0) splitIfUnderflowed(n, j++, t, w, z);
  }
  return isReal && sorting && outcome.info === 0 ? countLeading(n, selection(n, w, sorting.selects), w) : outcome;
}

function sort(
  n: number,
  t: Matrix,
  w: Vector,
  z: Matrix | null,
  sorting: Sorting,
  scaling: RangeScaling | null,
): SchurOutcome {
  const original = scratchVector(n, COMPLEX);
  copy(n, w, original);
  restoreVector(scaling, n, original);
  const select = selection(n, original, sorting.selects);
  const selected = totalOrder(selectBlocks(diagonalBlocks(n, t), select));
  const done = reorderSchur(n, t, z, select);
  readEigenvalues(t, 0, n - 1, w);
  sorting.inspect?.(t, done ? selected : null, scaling);
  return { info: done ? 0 : n + 1, selected };
}

function selection(n: number, w: Vector, selects: RealSelector): boolean[] {
  return Array.from({ length: n }, (_, j) => Boolean(selects(w.get(j), w.imag(j))));
}

/** Scaling back can flush a corner of the 2 × 2 block at j to zero, which leaves two real eigenvalues. */
function splitIfUnderflowed(n: number, j: number, t: Matrix, w: Vector, z: Matrix | null): void {
  const below = t.get(j + 1, j);
  if (below !== 0 && t.get(j, j + 1) !== 0) return;
  w.setComplex(j, w.get(j), 0);
  w.setComplex(j + 1, w.get(j + 1), 0);
  if (below === 0) return;
  swap(j + 2, t.column(0, j), t.column(0, j + 1));
  swap(n - j, t.row(j, j), t.row(j + 1, j));
  if (z !== null) swap(n, z.column(0, j), z.column(0, j + 1));
}

/**
 * Exchanging blocks perturbs their eigenvalues, so the selected ones are counted again and must still lead.
 *
 * @param w - The eigenvalues, if complex ones come in pairs.
 */
export function countLeading(n: number, select: boolean[], w: Vector | null): SchurOutcome {
  const outcome = { info: 0, selected: 0 };
  for (let j = 0, order; j < n; j += order) {
    order = w === null || w.imag(j) === 0 ? 1 : 2;
    if (!select[j] && !select[j + order - 1]) continue;
    if (outcome.selected !== j) outcome.info = n + 2;
    outcome.selected += order;
  }
  return outcome;
}
