/** Looking after the subdiagonal of a Hessenberg matrix, and what lies below it. */
import { fill, scale } from '../../blas/core/level1';
import { SAFE_MIN, ULP } from '../../lib/precision/machine';
import { type Matrix, REAL } from '../../lib/precision/views';
import { conj, div, mul, abs } from '../../lib/scalar';
import type { Similarity } from './similarity';

/** Below this, an entry is negligible in a block of the given order whatever its neighbours are. */
export function negligibleSize(order: number): number {
  return SAFE_MIN * (order / ULP);
}

/** Zeros the last negligible subdiagonal entry in rows `top` + 1 to `bottom`, and returns its row, or else `top`. */
export function splitOff(h: Matrix, top: number, bottom: number, lo: number, hi: number): number {
  const tiny = negligibleSize(hi - lo + 1);
  for (let k = bottom; k > top; k--) {
    if (isNegligible(h, k, lo, hi, tiny)) {
      h.set(k, k - 1, 0);
      return k;
    }
  }
  return top;
}

/** The usual test against the diagonal, and then that of Ahues and Tisseur, which protects small eigenvalues. */
function isNegligible(h: Matrix, k: number, lo: number, hi: number, tiny: number): boolean {
  const below = Math.abs(h.get(k, k - 1));
  if (below <= tiny) return true;
  const corner = h.abs1(k, k);
  let nearby = h.abs1(k - 1, k - 1) + corner;
  if (nearby === 0) nearby = (k - 2 >= lo ? h.abs1(k - 1, k - 2) : 0) + (k < hi ? h.abs1(k + 1, k) : 0);
  if (!(below <= ULP * nearby)) return false;

  const above = h.abs1(k - 1, k);
  let gap = Math.abs(h.get(k - 1, k - 1) - h.get(k, k));
  if (h.width !== REAL) gap += Math.abs(h.imag(k - 1, k - 1) - h.imag(k, k));
  const across = Math.max(below, above),
    along = Math.max(corner, gap);
  const size = across + along;
  return Math.min(below, above) * (across / size) <= Math.max(tiny, ULP * (Math.min(corner, gap) * (along / size)));
}

/** Zeros the `depth` diagonals under the subdiagonal of the block from `lo` to `hi`. */
export function clearBelowSubdiagonal(h: Matrix, lo: number, hi: number, depth: number): void {
  for (let j = lo; j + 2 <= hi; j++) fill(Math.min(depth, hi - j - 1), 0, h.column(j + 2, j));
}

/** Makes the subdiagonal of the block from `lo` to `hi` real, by a diagonal similarity. The iteration keeps it so. */
export function makeSubdiagonalReal({ n, h, wantT, z, zRows }: Similarity, lo: number, hi: number): void {
  if (h.width === REAL) return;
  const firstRow = wantT ? 0 : lo;
  const lastColumn = wantT ? n - 1 : hi;
  for (let k = lo + 1; k <= hi; k++) {
    if (h.imag(k, k - 1) === 0) continue;
    // Dividing twice keeps the phase of a subnormal entry on the unit circle.
    const rough = div(h.value(k, k - 1), h.abs1(k, k - 1));
    const phase = div(rough, abs(rough));
    h.setComplex(k, k - 1, h.abs(k, k - 1), 0);
    scale(lastColumn - k, conj(phase), h.row(k, k + 1));
    scale(k - firstRow, phase, h.column(firstRow, k));
    if (k < hi) h.setValue(k + 1, k, mul(phase, h.value(k + 1, k)));
    if (z) scale(zRows, phase, z.column(0, k));
  }
}
