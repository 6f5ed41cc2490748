/** Looking after the subdiagonal of a Hessenberg matrix, and what lies below it. */
import { scale } from '../../../blas/core/level1';
import { SAFE_MIN, ULP } from '../../../lib/precision/machine';
import { type Matrix, REAL } from '../../../lib/precision/views';
import { conj, div, mul, abs } from '../../../lib/scalar';
import { matrixNorm } from '../../auxiliary/lange';
import type { Similarity } from '../blocks/similarity';

/** Below this, an entry is negligible in a block of the given order whatever its neighbours are. */
export function negligibleSize(order: number): number {
  return SAFE_MIN * (order / ULP);
}

/** The row of the last zero on the subdiagonal in rows `top` + 1 to `bottom`, or else `top`. */
export function unreducedTop(h: Matrix, top: number, bottom: number): number {
  while (bottom > top && h.get(bottom, bottom - 1) !== 0) bottom--;
  return bottom;
}

/** Zeros the last negligible subdiagonal entry in rows `top` + 1 to `bottom`, and returns its row, or else `top`. */
export function splitOff(h: Matrix, top: number, bottom: number, lo: number, hi: number): number {
  const { data, stride, width } = h;
  const tiny = negligibleSize(hi - lo + 1);
  for (let k = bottom, p = h.at(k, k); k > top; k--, p -= stride + width) {
    const before = p - stride - width;
    let nearby = Math.abs(data[before]) + Math.abs(data[p]);
    if (width !== REAL) nearby += Math.abs(data[before + 1]) + Math.abs(data[p + 1]);
    if (nearby === 0) nearby = (k - 2 >= lo ? h.abs1(k - 1, k - 2) : 0) + (k < hi ? h.abs1(k + 1, k) : 0);
    const below = Math.abs(data[p - stride]);
    if (below <= tiny || (below <= ULP * nearby && sparesEigenvalue(h, k, tiny))) {
      data[p - stride] = 0;
      return k;
    }
  }
  return top;
}

/**
 * Zeros the subdiagonal entries in rows `top` + 1 to `bottom` that are negligible beside the whole block. This is backward
 * stable but can cost small eigenvalues their accuracy, so it is the last resort: for a block so graded that its bulges
 * underflow.
 */
export function splitByNorm(h: Matrix, top: number, bottom: number): void {
  const order = bottom - top + 1;
  const negligible = ULP * matrixNorm('M', order, order, h.block(top, top), 1);
  if (negligible === Infinity) return;
  for (let k = top + 1; k <= bottom; k++) if (h.abs1(k, k - 1) <= negligible) h.setValue(k, k - 1, 0);
}

/** The test of Ahues and Tisseur: whether dropping H(k, k − 1) keeps even a small eigenvalue accurate. */
function sparesEigenvalue(h: Matrix, k: number, tiny: number): boolean {
  const below = h.abs1(k, k - 1),
    above = h.abs1(k - 1, k),
    corner = h.abs1(k, k);
  let gap = Math.abs(h.get(k - 1, k - 1) - h.get(k, k));
  if (h.width !== REAL) gap += Math.abs(h.imag(k - 1, k - 1) - h.imag(k, k));
  const across = Math.max(below, above),
    along = Math.max(corner, gap);
  const size = across + along;
  return Math.min(below, above) * (across / size) <= Math.max(tiny, ULP * (Math.min(corner, gap) * (along / size)));
}

/** Zeros the `depth` diagonals under the subdiagonal of the block from `lo` to `hi`. */
export function clearBelowSubdiagonal(h: Matrix, lo: number, hi: number, depth: number): void {
  const { data, width } = h;
  for (let j = lo; j + 2 <= hi; j++) {
    for (let p = h.at(j + 2, j), end = p + width * Math.min(depth, hi - j - 1); p < end; p++) data[p] = 0;
  }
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
