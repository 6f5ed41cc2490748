/** The passage between factors that are a product of exchanges and eliminations, and the gathered form. */
import { copyElement, swapElements } from '../../../blas/core/elements';
import { fill } from '../../../blas/core/level1';
import type { Matrix, Vector } from '../../../lib/precision/views';
import type { Pivots } from './pivots';

/** Lets each exchange act on the multipliers of earlier blocks too, or undoes that. */
function exchangeMultipliers({ blocks, partners, exchanged }: Pivots, a: Matrix, undo: boolean): void {
  const { data, width } = a;
  const rows = exchanged.map((row) => row * width);
  const others = exchanged.map((row) => partners[row] * width);
  let later = 0;
  for (const { first, last } of blocks) {
    while (exchanged[later] === first || exchanged[later] === last) later++;
    for (let j = Math.min(first, last); j <= Math.max(first, last); j++) {
      for (let column = a.at(0, j), end = column + width; column < end; column++) {
        for (let step = later; step < rows.length; step++) {
          const i = undo ? rows.length - 1 + later - step : step;
          const held = data[column + rows[i]];
          data[column + rows[i]] = data[column + others[i]];
          data[column + others[i]] = held;
        }
      }
    }
  }
}

/** Makes the multipliers one unit triangular matrix. Each entry of D off the diagonal goes to its column's place in `apart`. */
export function gather(pivots: Pivots, a: Matrix, apart: Vector): void {
  fill(pivots.n, 0, apart);
  for (const { first, last } of pivots.blocks) if (first !== last) swapElements(apart, first, a.column(0, first), last);
  exchangeMultipliers(pivots, a, false);
}

/** Undoes `gather`. */
export function scatter(pivots: Pivots, a: Matrix, apart: Vector): void {
  for (const { first, last } of pivots.blocks) if (first !== last) copyElement(a.column(0, first), last, apart, first);
  exchangeMultipliers(pivots, a, true);
}
