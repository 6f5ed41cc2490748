import { conjugate, swap } from '../../blas/core/level1';
import type { Matrix } from '../../lib/precision/views';

/** A = Aᴴ for a matrix of order n, in place. */
export function takeAdjoint(n: number, a: Matrix): void {
  for (let j = 0; j < n; j++) conjugate(n, a.column(0, j));
  for (let j = 1; j < n; j++) swap(j, a.column(0, j), a.row(j, 0));
}
