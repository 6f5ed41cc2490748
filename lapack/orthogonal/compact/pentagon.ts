/** The QR factorization of a triangle on top of a pentagon: a matrix whose last l rows are upper trapezoidal. */
import { conjugate, copy } from '../../../blas/core/level1';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import type { Matrix } from '../../../lib/precision/views';
import { copyTriangle } from '../../auxiliary/lacpy';
import { factorQr } from '../qr/geqrf';
import { byColumns } from '../qr/layout';
import type { Product } from '../qr/ormqr';
import { panels } from '../qr/panel-width';
import { hasNegativeZero } from '../qr/signed-zeros';
import { makeReflector } from '../reflectors/larfg';
import { applySplitReflector } from '../reflectors/split-reflector';
import { blockOrder } from './general';
import type { PanelFactors } from './panel-factors';

/** The rows of a pentagon that its first `columns` columns reach. */
const height = (m: number, l: number, columns: number): number => Math.max(0, Math.min(m, m - l + columns));

/** Copies a panel of k columns, which in its pentagon starts at column `first`, without what lies below it. */
function copyPanel(m: number, l: number, first: number, k: number, from: Matrix, to: Matrix): void {
  for (let j = 0; j < k; j++) copy(height(m, l, first + j + 1), from.column(0, j), to.column(0, j));
}

/**
 * A scratch copy of k columns of a pentagon with m rows, from `first` on, with their zeros.
 *
 * @param byRows - The adjoint of the pentagon is stored.
 * @param forward - If false, the pentagon has k columns and is turned by half a circle, so that its zeros are on top.
 */
export function explicitPentagon(
  m: number,
  l: number,
  first: number,
  k: number,
  stored: Matrix,
  byRows: boolean,
  forward = true,
): Matrix {
  const v = scratchMatrix(m, k, stored.width);
  for (let j = 0; j < k; j++) {
    const count = height(m, l, forward ? first + j + 1 : k - j);
    const top = forward ? 0 : m - count;
    copy(count, byRows ? stored.row(first + j, top) : stored.column(top, first + j), v.column(top, j));
    if (byRows) conjugate(count, v.column(top, j));
  }
  return v;
}

/** Overwrites the triangle A of order n with R, and the m × n pentagon B with the reflectors' tails. */
export function factorPentagonal(m: number, n: number, l: number, a: Matrix, b: Matrix, factors: PanelFactors): void {
  for (const [j, k] of panels(n, factors.panel)) {
    const mark = markScratch();
    const rows = height(m, l, j + k);
    const [stacked, tau] = [scratchMatrix(k + rows, k, a.width), scratchVector(k, a.width)];
    const v = stacked.block(k, 0);
    copyTriangle('U', k, k, a.block(j, j), stacked);
    copyPanel(m, l, j, k, b.block(0, j), v);
    const withOwnPivot: typeof makeReflector = (length, head) => {
      // Earlier reflectors have added only zeros to this pivot, but those can change the sign of a −0.
      const i = j + k + rows - length;
      head.set(0, a.get(i, i));
      return makeReflector(length, head);
    };
    factorQr(k + rows, k, stacked, tau, undefined, hasNegativeZero(k, a.diagonal(j, j)) ? withOwnPivot : makeReflector);
    copyTriangle('U', k, k, stacked, a.block(j, j));
    copyPanel(m, l, j, k, v, b.block(0, j));
    // The identity on top adds nothing to the products of different vectors, from which T is made.
    factors.store(j, k, rows, v, tau);
    if (j + k < n) {
      const t = factors.load(j, k, rows, v);
      applySplitReflector('L', 'C', rows, n - j - k, k, v, t, a.block(j, j + k), b.block(0, j + k));
    }
    releaseScratch(mark);
  }
}

/** As `factorPentagonal` for an m × n matrix B, or for [A B] = [L 0] Q. */
export function factorPentagonalAs(
  byRows: boolean,
  m: number,
  n: number,
  l: number,
  a: Matrix,
  b: Matrix,
  factors: PanelFactors,
): void {
  const k = byRows ? m : n;
  byColumns(byRows, k, k, a, (_rows, _columns, triangle) =>
    byColumns(byRows, m, n, b, (rows, _, pentagon) => factorPentagonal(rows, k, l, triangle, pentagon, factors)),
  );
  factors.clearBelow(k, byRows ? k : 1);
}

/** Multiplies `head`, which meets the identity in the k reflectors, and `tail`, which meets the pentagon V. */
export function multiplyPentagonal(
  byRows: boolean,
  product: Product,
  k: number,
  l: number,
  v: Matrix,
  factors: PanelFactors,
  head: Matrix,
  tail: Matrix,
): void {
  const { from, order, breadth } = product;
  const { each, ascending } = blockOrder(byRows, product);
  for (const [j, count] of panels(k, factors.panel, ascending)) {
    const mark = markScratch();
    const length = height(order, l, j + count);
    const vectors = explicitPentagon(order, l, j, count, v, byRows);
    const t = factors.load(j, count, length, vectors);
    const lines = from === 'L' ? head.block(j, 0) : head.block(0, j);
    applySplitReflector(from, each, length, breadth, count, vectors, t, lines, tail);
    releaseScratch(mark);
  }
}
