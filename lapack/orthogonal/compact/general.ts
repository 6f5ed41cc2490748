/** QR and LQ in compact WY form, which keeps the triangular factor T of each panel in place of τ. */
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import type { Matrix } from '../../../lib/precision/views';
import { factorQr } from '../qr/geqrf';
import { byColumns } from '../qr/layout';
import type { Product } from '../qr/ormqr';
import { panels } from '../qr/panel-width';
import { type Adjoint, applyBlockReflector, explicitReflectors } from '../reflectors/block-reflector';
import type { PanelFactors } from './panel-factors';

/** Overwrites the m × n matrix A with R and the reflectors of Q. */
export function factorCompact(m: number, n: number, a: Matrix, factors: PanelFactors): void {
  for (const [j, k] of panels(Math.min(m, n), factors.panel)) {
    const mark = markScratch();
    const tau = scratchVector(k, a.width);
    factorQr(m - j, k, a.block(j, j), tau);
    const v = explicitReflectors(m - j, k, a.block(j, j));
    factors.store(j, k, m - j, v, tau);
    if (j + k < n)
      applyBlockReflector('L', 'C', m - j, n - j - k, k, v, factors.load(j, k, m - j, v), a.block(j, j + k));
    releaseScratch(mark);
  }
}

/** As `factorCompact`, or for A = L Q. */
export function factorCompactAs(byRows: boolean, m: number, n: number, a: Matrix, factors: PanelFactors): void {
  byColumns(byRows, m, n, a, (rows, columns, image) => factorCompact(rows, columns, image, factors));
  if (byRows) factors.clearBelow(Math.min(m, n));
}

/** How to apply the blocks that make up Q. Reflectors in rows multiply to the adjoint of Q. */
export function blockOrder(byRows: boolean, { from, op }: Product): { each: Adjoint; ascending: boolean } {
  const each = (op === 'N') === byRows ? 'C' : 'N';
  return { each, ascending: (from === 'L') === (each === 'C') };
}

/** Multiplies C by the product of the k reflectors in V, or by its adjoint. */
export function multiplyCompact(
  byRows: boolean,
  product: Product,
  k: number,
  v: Matrix,
  factors: PanelFactors,
  c: Matrix,
): void {
  const { from, order, breadth } = product;
  const { each, ascending } = blockOrder(byRows, product);
  for (const [j, count] of panels(k, factors.panel, ascending)) {
    const mark = markScratch();
    const vectors = explicitReflectors(order - j, count, v.block(j, j), true, byRows);
    const t = factors.load(j, count, order - j, vectors);
    if (from === 'L') applyBlockReflector(from, each, order - j, breadth, count, vectors, t, c.block(j, 0));
    else applyBlockReflector(from, each, breadth, order - j, count, vectors, t, c.block(0, j));
    releaseScratch(mark);
  }
}
