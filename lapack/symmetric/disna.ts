import type { Call } from '../../lib/precision/call';
import { EPS, OVERFLOW, SAFE_MIN } from '../../lib/precision/machine';

/** NaN beside any other value is out of order. */
function isMonotonic(k: number, values: Float64Array): boolean {
  const sign = k > 1 && values[0] > values[k - 1] ? -1 : 1;
  for (let i = 1; i < k; i++) if (!(sign * values[i - 1] <= sign * values[i])) return false;
  return true;
}

/**
 * The reciprocal condition numbers of the eigenvectors of a symmetric or Hermitian matrix, or of the singular vectors
 * of any matrix: the distance from each value to the nearest other. The angle between a computed vector and the true
 * one is about ε ‖A‖₂ / sep.
 *
 * @param job - 'E' for eigenvectors, 'L' for left singular vectors, 'R' for right ones.
 * @param m - Rows of A.
 * @param n - Columns of A; not referenced for 'E'.
 * @param d - [in job == 'E' ? m : min(m, n)] The m eigenvalues or min(m, n) singular values, in increasing or
 *   decreasing order.
 * @param sep - [out job == 'E' ? m : min(m, n)] Receives the distance for each, but at least ε ‖A‖₂.
 * @returns INFO: 0, or -i if argument i is illegal, as values out of order are.
 * @routines ddisna
 * @category Tridiagonal eigenproblems
 */
export function disna(call: Call, job: string, m: number, n: number, d: Float64Array, sep: Float64Array): number {
  const kind = call.option(1, 'job', job, ['E', 'L', 'R']);
  call.integer(2, 'm', m, 0);
  if (kind !== 'E') call.integer(3, 'n', n, 0);
  if (call.failed) return call.info;
  const k = kind === 'E' ? m : Math.min(m, n);
  const values = call.array('d', d, k);
  call.require(4, isMonotonic(k, values) && (kind === 'E' || k === 0 || Math.min(values[0], values[k - 1]) >= 0));
  if (!call.proceed()) return call.info;
  call.array('sep', sep, k);
  const norm = Math.max(Math.abs(values[0]), Math.abs(values[k - 1]));
  const least = norm === 0 ? EPS : Math.max(EPS * norm, SAFE_MIN);
  // The vectors on the longer side of a matrix have a null space beside them.
  const hasNullSpace = kind === 'L' ? m > n : kind === 'R' && n > m;
  const lone = k === 1 ? OVERFLOW : Infinity;
  for (let i = 0, before = lone; i < k; i++) {
    const after = i < k - 1 ? Math.abs(values[i + 1] - values[i]) : lone;
    let gap = before < after ? before : after;
    if (hasNullSpace && values[i] < gap) gap = values[i];
    sep[i] = gap > least ? gap : least;
    before = after;
  }
  return call.finish();
}
