import type { Matrix } from '../../../lib/precision/views';
import { startsPair } from '../pencil';
import { swapBlocks } from './swap-blocks';
import { swapEntries } from './swap-entries';

/** How far a block got. */
export interface Move {
  /** Its first row now. */
  readonly row: number;
  /** False if a swap was refused as unstable. The pencil is in Schur form either way. */
  readonly complete: boolean;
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
  const sizeAt = (row: number): number => (startsPair(n, a, row) ? 2 : 1);
  const swap = (j: number, above: number, below: number): boolean =>
    above + below === 2 ? swapEntries(n, a, b, q, z, j) : swapBlocks(n, a, b, q, z, j, above, below);

  function walk(row: number, size: number, goal: number): Move {
    const down = row < goal;
    while (down ? row < goal : row > goal) {
      if (size === 2 && sizeAt(row) === 1) {
        // Rounding has made the pair real. Its halves go on separately, the one in front first.
        const front = down ? 1 : 0;
        const move = walk(row + front, 1, goal + front);
        if (!move.complete) return move;
        const rear = walk(row + 1 - front, 1, goal + 1 - front);
        return rear.complete ? { row: goal, complete: true } : rear;
      }
      const passed = sizeAt(down ? row + size : row - 2);
      if (!(down ? swap(row, size, passed) : swap(row - passed, passed, size))) return { row, complete: false };
      row += down ? passed : -passed;
    }
    return { row, complete: true };
  }

  const start = from + 1 - sizeAt(from - 1);
  const target = to + 1 - sizeAt(to - 1);
  return walk(start, sizeAt(start), start < target ? target + sizeAt(target) - sizeAt(start) : target);
}
