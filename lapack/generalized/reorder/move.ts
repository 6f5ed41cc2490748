import type { Matrix } from '../../../lib/precision/views';
import { type BlockSwap, MovingBlock } from '../../nonsymmetric/blocks/moving-block';
import { swapBlocks } from './swap-blocks';
import { swapEntries } from './swap-entries';

/** How far a block got. */
export interface Move {
  /** Its first row now. */
  readonly row: number;
  /** False if a swap was refused as unstable. The pencil is in Schur form either way. */
  readonly complete: boolean;
}

/** The swap of adjacent blocks of (A, B), which also updates Q and Z. */
export function pencilSwap(n: number, a: Matrix, b: Matrix, q: Matrix | null, z: Matrix | null): BlockSwap {
  return (j, above, below) =>
    above + below === 2 ? swapEntries(n, a, b, q, z, j) : swapBlocks(n, a, b, q, z, j, above, below);
}

/**
 * Moves the diagonal block of the generalized Schur form (A, B) that holds row `from` past the one that holds row `to`,
 * and multiplies the n × n matrices Q and Z by the left and right transformations.
 */
export function movePencilBlock(
  n: number,
  a: Matrix,
  b: Matrix,
  q: Matrix | null,
  z: Matrix | null,
  from: number,
  to: number,
): Move {
  const block = new MovingBlock(n, a, pencilSwap(n, a, b, q, z), from);
  const complete = block.moveTo(to);
  return { row: block.row, complete };
}
