/**
 * The QR factorization of a tall matrix, one block of rows at a time, so that the work stays in the cache. The first
 * block has a QR factorization of its own, and each further one is folded into R. The blocks' factors T lie side by side.
 *
 * J. Demmel, L. Grigori, M. Hoemmen and J. Langou, Communication-optimal parallel and sequential QR and LU
 * factorizations, SIAM J. Sci. Comput. 34 (2012), A206-A239.
 */
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import type { Matrix } from '../../../lib/precision/views';
import { copyMatrix } from '../../auxiliary/lacpy';
import { setIdentity } from '../../auxiliary/laset';
import { blockOrder, factorCompactAs, multiplyCompact } from '../compact/general';
import type { PanelFactors } from '../compact/panel-factors';
import { factorPentagonalAs, multiplyPentagonal } from '../compact/pentagon';
import type { Product } from '../qr/ormqr';

/** The blocks of `length` rows and k columns. The first has `height` rows, and so has each further one with R on top. */
export class RowBlocks {
  readonly count: number;

  constructor(
    readonly length: number,
    readonly k: number,
    readonly height: number,
  ) {
    this.count = 0 < k && k < height && height < length ? Math.ceil((length - k) / (height - k)) : 1;
  }

  /** The first row of block i. */
  start(i: number): number {
    return i === 0 ? 0 : i < this.count ? this.k + i * (this.height - this.k) : this.length;
  }

  rows(i: number): number {
    return this.start(i + 1) - this.start(i);
  }
}

/** Overwrites the tall matrix A with R and the reflectors of every block, or the wide one with L and those. */
export function factorByBlocks(byRows: boolean, blocks: RowBlocks, a: Matrix, factors: PanelFactors): void {
  const { k, count } = blocks;
  for (let i = 0; i < count; i++) {
    const [m, n] = byRows ? [k, blocks.rows(i)] : [blocks.rows(i), k];
    const block = byRows ? a.block(0, blocks.start(i)) : a.block(blocks.start(i), 0);
    if (i === 0) factorCompactAs(byRows, m, n, block, factors);
    else factorPentagonalAs(byRows, m, n, 0, a, block, factors.from(i * k));
  }
}

/** Multiplies C by the Q of `factorByBlocks`, or by its adjoint. */
export function multiplyByBlocks(
  byRows: boolean,
  product: Product,
  blocks: RowBlocks,
  v: Matrix,
  factors: PanelFactors,
  c: Matrix,
): void {
  const { k, count } = blocks;
  const { ascending } = blockOrder(byRows, product);
  for (let done = 0; done < count; done++) {
    const i = ascending ? done : count - 1 - done;
    const [start, part] = [blocks.start(i), { ...product, order: blocks.rows(i) }];
    const vectors = byRows ? v.block(0, start) : v.block(start, 0);
    const tail = product.from === 'L' ? c.block(start, 0) : c.block(0, start);
    if (i === 0) multiplyCompact(byRows, part, k, vectors, factors, c);
    else multiplyPentagonal(byRows, part, k, 0, vectors, factors.from(i * k), c, tail);
  }
}

/** Overwrites the reflectors in A with the first k columns of Q. From the last block up, each is finished in one visit. */
export function formByBlocks(blocks: RowBlocks, a: Matrix, factors: PanelFactors): void {
  const { k, count } = blocks;
  const outer = markScratch();
  const head = scratchMatrix(blocks.rows(0), k, a.width);
  setIdentity(k, head);
  for (let i = count - 1; i >= 0; i--) {
    const mark = markScratch();
    const product: Product = { from: 'L', op: 'N', order: blocks.rows(i), breadth: k };
    const block = a.block(blocks.start(i), 0);
    const formed = i === 0 ? head : scratchMatrix(product.order, k, a.width);
    if (i === 0) multiplyCompact(false, product, k, block, factors, head);
    else multiplyPentagonal(false, product, k, 0, block, factors.from(i * k), head, formed);
    copyMatrix(product.order, k, formed, block);
    releaseScratch(mark);
  }
  releaseScratch(outer);
}
