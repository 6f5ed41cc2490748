/**
 * B = Sᴴ S for a positive definite band matrix. The rows of S before the split are those of an upper triangle, and the
 * others those of a lower one, so that S⁻¹ can be applied from both ends with bulges that have half as far to go.
 */
import type { Uplo } from '../../../blas/core/options';
import { type Matrix, REAL } from '../../../lib/precision/views';
import { storedBand } from './lower-band';

/** The number of rows before the split. */
export const splitRow = (n: number, kd: number): number => Math.min(n, (n + kd) >> 1);

/** Overwrites B with S. Returns 0, or the row, from 1, whose pivot is not positive. */
export function factorSplitCholesky(uplo: Uplo, n: number, kd: number, bb: Matrix): number {
  const b = storedBand(uplo, n, kd, bb).full;
  const split = splitRow(n, kd);
  const [down, right] = uplo === 'L' ? [b.width, b.stride] : [b.stride, b.width];
  // With its rows and columns reversed, the stored triangle is the other one.
  for (let j = n - 1; j >= split; j--) if (!eliminate(b, j, Math.min(kd, j), -right, -down)) return j + 1;
  for (let j = 0; j < split; j++) if (!eliminate(b, j, Math.min(kd, split - 1 - j), down, right)) return j + 1;
  return 0;
}

/**
 * One step of Cholesky's method, from pivot j over `count` more rows, on the lower triangle whose entries lie `down` and
 * `right` apart. False if the pivot is not positive.
 */
function eliminate(b: Matrix, j: number, count: number, down: number, right: number): boolean {
  const { data, width } = b;
  const pivot = b.get(j, j);
  b.setValue(j, j, pivot > 0 ? Math.sqrt(pivot) : pivot);
  if (!(pivot > 0)) return false;
  const inverse = 1 / b.get(j, j);
  const corner = b.at(j, j);
  for (let i = 1, p = corner + down; i <= count; i++, p += down) {
    data[p] *= inverse;
    if (width !== REAL) data[p + 1] *= inverse;
  }
  for (let k = 1; k <= count; k++) {
    const first = corner + k * down;
    const re = data[first];
    const im = width === REAL ? 0 : data[first + 1];
    for (let i = k, p = first, q = first + k * right; i <= count; i++, p += down, q += down) {
      if (width === REAL) data[q] -= data[p] * re;
      else {
        data[q] -= data[p] * re + data[p + 1] * im;
        data[q + 1] -= data[p + 1] * re - data[p] * im;
      }
    }
  }
  return true;
}
