/**
 * Eigenvectors of a Schur form T. With J the reversal of order, J Tᴴ J is again a Schur form, and its right
 * eigenvectors X give the left ones of T as J X J, down to the phase and storage of complex pairs. So only right
 * eigenvectors are ever solved for.
 */
import { gemm } from '../../../blas/core/gemm';
import { conjugate, copy, scale } from '../../../blas/core/level1';
import { maxAbs } from '../../../blas/core/norms';
import { substitutionKernels as simd } from '../../../generated/kernels/substitution.f64';
import type { LogicalArray } from '../../../lib/arguments';
import { SAFE_MIN } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchMatrix, uninitializedMatrix } from '../../../lib/precision/scratch';
import { COMPLEX, inHeap, type Matrix } from '../../../lib/precision/views';
import { type DiagonalBlock, selectBlocks, totalOrder } from '../blocks/blocks';

/** How many eigenvectors are solved for together. */
const PANEL_VECTORS = 128;

/** Computes the unnormalised right eigenvectors of the blocks in `panel`, in columns of X that are zero on entry. */
export type PanelSolver = (panel: DiagonalBlock[], x: Matrix) => void;

/**
 * What trevc and tgevc do around their substitutions: select, mirror, back-transform and normalise.
 *
 * @param solverFor - Prepares to solve with the Schur form or, if `mirrored`, with its mirrored adjoint.
 */
export function eigenvectorsInPanels(
  n: number,
  blocks: DiagonalBlock[],
  vl: Matrix | null,
  vr: Matrix | null,
  backTransform: boolean,
  select: LogicalArray | null,
  solverFor: (blocks: DiagonalBlock[], mirrored: boolean) => PanelSolver,
): void {
  const mark = markScratch();
  if (vr) solveInPanels(n, solverFor(blocks, false), selectBlocks(blocks, select), vr, backTransform, false);
  releaseScratch(mark);
  if (vl) {
    const mirrored = blocks.map(({ top, order }) => ({ top: n - top - order, order })).reverse();
    const wanted = selectBlocks(mirrored, select && Array.from({ length: n }, (_, i) => Boolean(select[n - 1 - i])));
    solveInPanels(n, solverFor(mirrored, true), wanted, vl, backTransform, true);
  }
  releaseScratch(mark);
}

/** J Tᴴ J, from the Hessenberg part of a real T or the triangle of a complex one. */
export function mirroredAdjoint(n: number, t: Matrix, result = scratchMatrix(n, n, t.width)): Matrix {
  for (let j = 0; j < n; j++) {
    const length = t.width === COMPLEX ? j + 1 : Math.min(n, j + 2);
    const column = result.column(0, j);
    copy(length, t.row(n - 1 - j, 0).backwardsFrom(n - 1), column);
    conjugate(length, column);
  }
  return result;
}

/**
 * Stores X, or J X J if `mirrored`, or the product of V with it, in V. The last panel comes first, because no other
 * needs the columns of V that it overwrites.
 */
function solveInPanels(
  n: number,
  solve: PanelSolver,
  wanted: DiagonalBlock[],
  v: Matrix,
  backTransform: boolean,
  mirrored: boolean,
): void {
  const m = totalOrder(wanted);
  const panelVectors = Math.ceil(wanted.length / Math.ceil(m / PANEL_VECTORS));
  const product = backTransform ? uninitializedMatrix(n, Math.min(m, (2 * PANEL_VECTORS) / v.width), v.width) : null;
  for (let stop = wanted.length, end = m; stop > 0; stop -= panelVectors) {
    const mark = markScratch();
    const panel = wanted.slice(Math.max(0, stop - panelVectors), stop);
    const columns = totalOrder(panel);
    let x = scratchMatrix(n, columns, v.width);
    solve(panel, x);
    if (mirrored) {
      // All rows from `end` on are zero, and the product has no use for them.
      x = reversed(backTransform ? end : n, columns, x);
      panel.reverse();
    }
    if (product) gemm('N', 'N', n, columns, end, 1, mirrored ? v.block(0, n - end) : v, x, 0, product);
    storeNormalized(n, panel, product ?? x, v.block(0, mirrored ? m - end : end - columns));
    end -= columns;
    releaseScratch(mark);
  }
}

/** Copies the vector of each block from X to V, scaled so that its largest |re| + |im| is 1. */
function storeNormalized(n: number, blocks: DiagonalBlock[], x: Matrix, v: Matrix): void {
  let j = 0;
  for (const { order } of blocks) {
    const largest = order === 1 ? maxAbs(n, x.column(0, j)) : largestInPair(n, x, j);
    const factor = largest > SAFE_MIN ? 1 / largest : 1;
    for (const end = j + order; j < end; j++) {
      const column = v.column(0, j);
      copy(n, x.column(0, j), column);
      scale(n, factor, column);
    }
  }
}

function largestInPair(n: number, x: Matrix, j: number): number {
  const { data, stride } = x;
  const at = x.at(0, j);
  if (inHeap(x)) return simd.run.largestInPair(n, at, at + stride);
  let largest = 0;
  for (let p = at; p < at + n; p++) {
    const size = Math.abs(data[p]) + Math.abs(data[p + stride]);
    if (size > largest) largest = size;
  }
  return largest;
}

/** J X J, as scratch. */
function reversed(rows: number, columns: number, x: Matrix): Matrix {
  const result = uninitializedMatrix(rows, columns, x.width);
  for (let j = 0; j < columns; j++)
    copy(rows, x.column(0, columns - 1 - j).backwardsFrom(rows - 1), result.column(0, j));
  return result;
}
