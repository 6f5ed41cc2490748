/**
 * Eigenvectors of a Schur form T. With J the reversal of order, J Tᴴ J is again a Schur form, and its right
 * eigenvectors X give the left ones of T as J X J, down to the phase and storage of complex pairs. So only right
 * eigenvectors are ever solved for.
 */
import { gemm } from '../../blas/core/gemm';
import { scale } from '../../blas/core/level1';
import { maxAbs } from '../../blas/core/norms';
import type { LogicalArray } from '../../lib/arguments';
import { SAFE_MIN } from '../../lib/precision/machine';
import { markScratch, releaseScratch, scratchMatrix } from '../../lib/precision/scratch';
import { COMPLEX, type Matrix } from '../../lib/precision/views';
import { copyMatrix } from '../auxiliary/lacpy';
import { type DiagonalBlock, selectBlocks, totalOrder } from './blocks';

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
    const column = result.column(0, j);
    const row = t.row(n - 1 - j, 0);
    if (t.width === COMPLEX)
      for (let i = 0; i <= j; i++) column.setComplex(i, row.get(n - 1 - i), -row.imag(n - 1 - i));
    else for (let i = 0; i < Math.min(n, j + 2); i++) column.set(i, row.get(n - 1 - i));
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
  for (let stop = wanted.length, end = m; stop > 0; stop -= panelVectors) {
    const mark = markScratch();
    const panel = wanted.slice(Math.max(0, stop - panelVectors), stop);
    const columns = totalOrder(panel);
    const x = scratchMatrix(n, columns, v.width);
    solve(panel, x);
    normalize(n, panel, x);
    if (mirrored) {
      reverse(n, columns, x);
      panel.reverse();
    }
    const target = v.block(0, mirrored ? m - end : end - columns);
    if (backTransform) {
      const product = scratchMatrix(n, columns, v.width);
      const first = mirrored ? n - end : 0;
      gemm('N', 'N', n, columns, end, 1, v.block(0, first), x.block(first, 0), 0, product);
      normalize(n, panel, product);
      copyMatrix(n, columns, product, target);
    } else copyMatrix(n, columns, x, target);
    end -= columns;
    releaseScratch(mark);
  }
}

/** Scales the vector of each block so that its largest |re| + |im| is 1. */
function normalize(n: number, blocks: DiagonalBlock[], x: Matrix): void {
  let j = 0;
  for (const { order } of blocks) {
    let largest = order === 1 ? maxAbs(n, x.column(0, j)) : 0;
    if (order === 2) for (let i = 0; i < n; i++) largest = Math.max(largest, x.abs1(i, j) + x.abs1(i, j + 1));
    for (const end = j + order; j < end; j++) if (largest > SAFE_MIN) scale(n, 1 / largest, x.column(0, j));
  }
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
