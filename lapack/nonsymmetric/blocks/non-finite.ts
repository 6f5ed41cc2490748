/** Keeps an Inf in a Schur form from reaching the thresholds and scale factors, where it would turn all results to zero. */
import { scratchMatrix } from '../../../lib/precision/scratch';
import { type Matrix, REAL } from '../../../lib/precision/views';
import { isFiniteMatrix } from '../../auxiliary/lange';

/** The subdiagonals that a Schur form has in its field. */
export function subdiagonalsOf(t: Matrix): number {
  return t.width === REAL ? 1 : 0;
}

export function isFiniteForm(n: number, t: Matrix, subdiagonals = subdiagonalsOf(t)): boolean {
  return isFiniteMatrix(n, n, t, subdiagonals);
}

/** T itself if it is finite, or else a temporary copy that has `value` for each Inf and NaN. */
export function replacingNonFinite(n: number, t: Matrix, value: number, subdiagonals = subdiagonalsOf(t)): Matrix {
  if (isFiniteForm(n, t, subdiagonals)) return t;
  const copy = scratchMatrix(n, n, t.width);
  for (let j = 0; j < n; j++) {
    for (let p = t.at(0, j), q = copy.at(0, j), end = t.at(Math.min(n, j + 1 + subdiagonals), j); p < end; p++, q++) {
      copy.data[q] = Number.isFinite(t.data[p]) ? t.data[p] : value;
    }
  }
  return copy;
}
