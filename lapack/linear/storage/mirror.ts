/** What lets an algorithm with symmetric pivoting be written for the lower triangle alone. */
import { conjugate, copy, swap } from '../../../blas/core/level1';
import { uninitializedMatrix } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';

/**
 * Lets `update` work on the upper triangle of A as a lower one.
 *
 * @param line - The entries of A that make up column j of the lower triangle, from its diagonal.
 */
export function updateAsLower<Result>(
  n: number,
  a: Matrix,
  line: (j: number) => Vector,
  update: (lower: Matrix) => Result,
): Result {
  const lower = uninitializedMatrix(n, n, a.width);
  for (let j = 0; j < n; j++) copy(n - j, line(j), lower.column(j, j));
  const result = update(lower);
  for (let j = 0; j < n; j++) copy(n - j, lower.column(j, j), line(j));
  return result;
}

/** Exchanges rows and columns k < p in the lower triangle of A, from column k on. */
export function exchangeSymmetric(n: number, a: Matrix, k: number, p: number, hermitian: boolean): void {
  swap(1, a.column(k, k), a.column(p, p));
  swap(p - k - 1, a.column(k + 1, k), a.row(p, k + 1));
  swap(n - p - 1, a.column(p + 1, k), a.column(p + 1, p));
  if (!hermitian) return;
  conjugate(p - k, a.column(k + 1, k));
  conjugate(p - k - 1, a.row(p, k + 1));
}
