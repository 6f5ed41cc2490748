/**
 * Eigenvectors of a Schur form T. With J the reversal of order, J Tᴴ J is again a Schur form, and its right
 * eigenvectors X give the left ones of T as J X J, down to the phase and storage of complex pairs. So only right
 * eigenvectors are ever solved for.
 */
import { gemm } from '../../../blas/core/gemm';
import { maxAbs } from '../../../blas/core/norms';
import type { LogicalArray } from '../../../lib/arguments';
import { SAFE_MIN } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchMatrix, uninitializedMatrix } from '../../../lib/precision/scratch';
import { COMPLEX, type Matrix } from '../../../lib/precision/views';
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
  const { width } = t;
  const from = t.data;
  const to = result.data;
  for (let j = 0; j < n; j++) {
    const end = result.at(width === COMPLEX ? j + 1 : Math.min(n, j + 2), j);
    for (let p = t.at(n - 1 - j, n - 1), q = result.at(0, j); q < end; p -= t.stride, q += width) {
      to[q] = from[p];
      if (width === COMPLEX) to[q + 1] = -from[p + 1];
    }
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
    const x = scratchMatrix(n, columns, v.width);
    solve(panel, x);
    if (mirrored) {
      // All rows from `end` on are zero, and the product has no use for them.
      reverse(backTransform ? end : n, columns, x);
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
  const from = x.data;
  const to = v.data;
  const length = n * x.width;
  let j = 0;
  for (const { order } of blocks) {
    const largest = order === 1 ? maxAbs(n, x.column(0, j)) : largestInPair(n, from, x.at(0, j), x.stride);
    const factor = largest > SAFE_MIN ? 1 / largest : 1;
    for (const end = j + order; j < end; j++) {
      for (let i = 0, p = x.at(0, j), q = v.at(0, j); i < length; i++) to[q + i] = factor * from[p + i];
    }
  }
}

function largestInPair(n: number, data: Float64Array, at: number, toImaginary: number): number {
  let largest = 0;
  for (let p = at; p < at + n; p++) {
    const size = Math.abs(data[p]) + Math.abs(data[p + toImaginary]);
    if (size > largest) largest = size;
  }
  return largest;
}

/** X = J X J. */
function reverse(rows: number, columns: number, x: Matrix): void {
  const { data, width } = x;
  for (let j = 0; 2 * j < columns; j++) {
    const count = 2 * j + 1 === columns ? rows >> 1 : rows;
    for (let part = 0; part < width; part++) {
      let p = x.at(0, j) + part;
      let q = x.at(rows - 1, columns - 1 - j) + part;
      for (let i = 0; i < count; i++, p += width, q -= width) {
        const held = data[p];
        data[p] = data[q];
        data[q] = held;
      }
    }
  }
}
