/** The singular value decomposition of a bidiagonal matrix: the values by dqds, the vectors by the QR iteration. */
import { fill } from '../../blas/core/level1';
import type { Uplo } from '../../blas/core/options';
import type { Vector } from '../../lib/precision/views';
import { largestModulus } from '../auxiliary/lange';
import type { Lines } from '../auxiliary/rotation-log';
import { Dqds, LARGEST_SQUARE } from './dqds';
import { bidiagonalQr } from './qr-iteration';

/** Up to this order the QR iteration does all the work. It is then cheap, and with vectors dqds would come on top. */
const SMALL_ORDER = 25;

/** As `bidiagonalQr`, but several times faster without vectors. The values have the same bits with and without them. */
export function bidiagonalSvd(
  uplo: Uplo,
  n: number,
  d: Vector,
  e: Vector,
  left: readonly Lines[],
  right: readonly Lines[],
): number {
  const values = n > SMALL_ORDER ? valuesByDqds(n, d, e, Infinity) : null;
  const info = values === null || left.length + right.length > 0 ? bidiagonalQr(uplo, n, d, e, left, right) : 0;
  if (values === null || info !== 0) return info;
  for (let i = 0; i < n; i++) d.set(i, values[i]);
  fill(n - 1, 0, e);
  return 0;
}

/** As `bidiagonalSvd` without vectors, but values above `limit` may come as Infinity, which saves their time. */
export function smallSingularValues(uplo: Uplo, n: number, d: Vector, e: Vector, limit: number): number {
  const values = valuesByDqds(n, d, e, limit);
  values?.forEach((value, i) => d.set(i, value));
  return values === null ? bidiagonalQr(uplo, n, d, e, [], []) : 0;
}

/** The singular values, descending, or null if the matrix is beyond the range of dqds. */
function valuesByDqds(n: number, d: Vector, e: Vector, limit: number): number[] | null {
  const largest = Math.max(largestModulus(n, d), largestModulus(n - 1, e));
  if (!Number.isFinite(largest)) return null;
  const factor = 2 ** Math.min(1000, Math.floor(Math.log2(LARGEST_SQUARE) / 2 - Math.log2(largest)));
  const square = (x: number): number => (x === 0 ? 0 : Math.max((factor * x) ** 2, Number.MIN_VALUE));
  const diagonal: number[] = [];
  const offDiagonal: number[] = [];
  for (let i = 0; i < n; i++) {
    diagonal.push(square(d.get(i)));
    offDiagonal.push(i < n - 1 ? square(e.get(i)) : 0);
  }
  const values = new Dqds(diagonal, offDiagonal).eigenvalues((factor * limit) ** 2);
  if (values !== null) for (let i = 0; i < n; i++) values[i] = Math.sqrt(values[i]) / factor;
  return values;
}
