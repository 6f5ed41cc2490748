import { rotate } from '../../blas/core/level1';
import type { BlasCall, FieldArray } from '../../lib/precision/call';
import { REAL } from '../../lib/precision/views';

/** Columns whose rows are rotated together, so that a row's cache lines serve the next rotations too. */
const PANEL = 64;

/**
 * Applies a sequence of real plane rotations to the rows or columns of a {real|complex} matrix. Rotation k takes two of
 * them, x before y, to c(k) x + s(k) y and c(k) y − s(k) x.
 *
 * @param side - 'L' to rotate rows, 'R' columns.
 * @param pivot - The pair of rotation k: 'V' for k and k + 1, 'T' for the first and k + 1, 'B' for k and the last.
 * @param direct - 'F' to apply rotation 1 first, 'B' to apply it last.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param c - [in (side == 'L' ? m : n) - 1] The cosines: m − 1 for 'L', n − 1 for 'R'.
 * @param s - [in (side == 'L' ? m : n) - 1] The sines.
 * @param a - [inout matrix(m, n)] A, overwritten by the result.
 * @param lda - Leading dimension of `a`.
 * @routines dlasr zlasr
 * @category Auxiliaries
 */
export function lasr(
  call: BlasCall,
  side: string,
  pivot: string,
  direct: string,
  m: number,
  n: number,
  c: Float64Array,
  s: Float64Array,
  a: FieldArray,
  lda: number,
): void {
  const byRows = call.option(1, 'side', side, ['L', 'R']) === 'L';
  const fixed = call.option(2, 'pivot', pivot, ['V', 'T', 'B']);
  const forward = call.option(3, 'direct', direct, ['F', 'B']) === 'F';
  call.integer(4, 'm', m, 0);
  call.integer(5, 'n', n, 0);
  call.leading(9, 'lda', lda, m);
  if (!call.proceed() || m === 0 || n === 0) return;
  const count = (byRows ? m : n) - 1;
  const cosines = call.array('c', c, count, REAL);
  const sines = call.array('s', s, count, REAL);
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  // One sweep touches each element twice, which would not repay a copy into the heap.
  for (let first = 0; first < (byRows ? n : 1); first += PANEL) {
    for (let step = 0; step < count; step++) {
      const k = forward ? step : count - 1 - step;
      if (cosines[k] === 1 && sines[k] === 0) continue;
      const x = fixed === 'T' ? 0 : k;
      const y = fixed === 'B' ? count : k + 1;
      if (byRows) rotate(Math.min(PANEL, n - first), matrix.row(x, first), matrix.row(y, first), cosines[k], sines[k]);
      else rotate(m, matrix.column(0, x), matrix.column(0, y), cosines[k], sines[k]);
    }
  }
}
