import type { Call } from '../../../lib/precision/call';
import { scratchVector } from '../../../lib/precision/scratch';
import { REAL, type Vector } from '../../../lib/precision/views';
import { Dqds, LARGEST_SQUARE } from '../../bidiagonal/dqds';
import { bidiagonalQr } from '../../bidiagonal/qr-iteration';

/** For a qd array beyond the range of dqds: the squared singular values of the bidiagonal matrix of its roots. */
function eigenvaluesByRoots(n: number, z: Vector): number[] | null {
  const [d, e] = [scratchVector(n, REAL), scratchVector(n, REAL)];
  for (let k = 0; k < 2 * n - 1; k++) (k % 2 === 0 ? d : e).set(k >> 1, Math.sqrt(z.get(k)));
  if (bidiagonalQr('U', n, d, e, [], []) !== 0) return null;
  return Array.from({ length: n }, (_, i) => d.get(i) ** 2);
}

/** Overwrites the qd array of order n > 1 with its eigenvalues and the statistics. Returns INFO. */
function solveQdArray(n: number, z: Vector): number {
  const entries = Array.from({ length: 2 * n }, (_, k) => (k < 2 * n - 1 ? z.get(k) : 0));
  const largest = entries.reduce((x, y) => Math.max(x, y));
  if (!Number.isFinite(largest)) return 2;
  const factor = 2 ** Math.min(1000, Math.floor(Math.log2(LARGEST_SQUARE) - Math.log2(largest)));
  const scaled = (x: number): number => x && Math.max(factor * x, Number.MIN_VALUE);
  const [q, e] = [0, 1].map((parity) => entries.filter((_, k) => k % 2 === parity).map(scaled));
  const iteration = new Dqds(q, e);
  const values = iteration.eigenvalues()?.map((x) => x / factor) ?? eigenvaluesByRoots(n, z);
  if (values === null) return 2;

  const { sweeps, steps, failures } = iteration;
  const sums = [entries, values].map((terms) => terms.reduce((x, y) => x + y));
  const statistics = n > 2 ? [sweeps, steps / n ** 2, (100 * failures) / Math.max(1, sweeps)] : [];
  values.forEach((value, i) => z.set(i, value));
  [...sums, ...statistics].forEach((figure, i) => z.set(2 * n + i, figure));
  return 0;
}

/**
 * Computes the eigenvalues of the tridiagonal matrix L U to high relative accuracy, by dqds. L is unit lower bidiagonal
 * with subdiagonal e, and U is upper bidiagonal with diagonal q and ones above it.
 *
 * @param n - Order of the matrix.
 * @param z - [inout 4 * n] The qd array q₁, e₁, q₂, …, qₙ, of which none is negative. On exit the first n elements are
 *   the eigenvalues, descending. After element 2 n follow, if n > 1, the trace and the sum of the eigenvalues; and, if
 *   n > 2, the number of sweeps, the rows that they passed divided by n², and the percentage of shifts that failed.
 * @returns INFO: 0; -1 if n is negative; -(200 + k) if element k of `z`, counted from 1, is; 2 if the eigenvalues were
 *   not found, as when `z` holds NaN or Inf. Then `z` is unchanged.
 * @routines dlasq2
 * @category Bidiagonal form
 */
export function lasq2(call: Call, n: number, z: Float64Array): number {
  call.integer(1, 'n', n, 0);
  if (!call.proceed()) return call.info;
  const array = call.vector('z', z, 4 * n, 'inout');
  for (let k = 0; k < 2 * n - 1; k++) {
    call.require(2, !(z[k] < 0));
    if (call.failed) return call.finish(-(201 + k));
  }
  return call.run(0, () => (n > 1 ? solveQdArray(n, array) : 0));
}
