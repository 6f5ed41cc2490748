import { fill } from '../../blas/core/level1';
import type { Matrix } from '../../lib/precision/views';
import type { Scalar } from '../../lib/scalar';

/** Sets the diagonal of the m × n matrix A, and its strictly upper part, strictly lower part, or all the rest. */
export function fillMatrix(
  part: 'U' | 'L' | 'all',
  m: number,
  n: number,
  offDiagonal: Scalar,
  diagonal: Scalar,
  a: Matrix,
): void {
  for (let j = 0; j < n; j++) {
    if (part === 'L') fill(m - j, offDiagonal, a.column(j, j));
    else fill(part === 'U' ? Math.min(j, m) : m, offDiagonal, a.column(0, j));
  }
  fill(Math.min(m, n), diagonal, a.diagonal(0, 0));
}

/** Makes A the identity of order n. */
export function setIdentity(n: number, a: Matrix): void {
  fillMatrix('all', n, n, 0, 1, a);
}
