/** The diagonal blocks of a Schur form. */
import type { LogicalArray } from '../../../lib/arguments';
import { type Matrix, REAL } from '../../../lib/precision/views';

/** One eigenvalue, or a complex pair of a real matrix. */
export interface DiagonalBlock {
  /** Its first row and column. */
  readonly top: number;
  /** 1 or 2, which is also the number of columns that its eigenvector takes. */
  readonly order: number;
}

/** The blocks of T from the top down. */
export function diagonalBlocks(n: number, t: Matrix): DiagonalBlock[] {
  const blocks: DiagonalBlock[] = [];
  for (let top = 0; top < n;) {
    const order = t.width === REAL && top + 1 < n && t.get(top + 1, top) !== 0 ? 2 : 1;
    blocks.push({ top, order });
    top += order;
  }
  return blocks;
}

/** The blocks that have a selected row; all of them if `select` is null. */
export function selectBlocks(blocks: DiagonalBlock[], select: LogicalArray | null): DiagonalBlock[] {
  return select === null ? blocks : blocks.filter(({ top, order }) => select[top] || select[top + order - 1]);
}

export function totalOrder(blocks: DiagonalBlock[]): number {
  let total = 0;
  for (const { order } of blocks) total += order;
  return total;
}
