/** Products with a tridiagonal matrix, one diagonal at a time. The main diagonal of a complex matrix may be real. */
import { imaginarySign, type Trans } from '../../../blas/core/options';
import { REAL, type Vector } from '../../../lib/precision/views';
import { sizeAt } from '../expert/sizes';
import type { Tridiagonal } from './matrices';

/** y += alpha a x, element by element. A `sign` of -1 conjugates a. */
function addTerms(n: number, alpha: number, entries: Vector, sign: number, factors: Vector, sums: Vector): void {
  const { data: a, offset: p, width } = entries;
  const { data: x, offset: q } = factors;
  const { data: y, offset: r } = sums;
  if (sums.width === REAL) {
    for (let i = 0; i < n; i++) y[r + i] += alpha * a[p + i] * x[q + i];
    return;
  }
  for (let i = 0, k = 0; i < n; i++, k += 2) {
    const re = alpha * a[p + i * width];
    const im = width === REAL ? 0 : alpha * sign * a[p + k + 1];
    y[r + k] += re * x[q + k] - im * x[q + k + 1];
    y[r + k + 1] += re * x[q + k + 1] + im * x[q + k];
  }
}

/** sums += |a| |x|, element by element. */
function addTermSizes(n: number, entries: Vector, factors: Vector, { data: sums, offset: r }: Vector): void {
  const { data: a, offset: p, width: aWidth } = entries;
  const { data: x, offset: q, width: xWidth } = factors;
  for (let i = 0; i < n; i++) sums[r + i] += sizeAt(a, p + i * aWidth, aWidth) * sizeAt(x, q + i * xWidth, xWidth);
}

/** y += alpha A x, where a sign of -1 conjugates the subdiagonal, the diagonal or the superdiagonal. */
export function addSignedProduct(alpha: number, a: Tridiagonal, signs: number[], x: Vector, y: Vector): void {
  addTerms(a.n - 1, alpha, a.below, signs[0], x, y.from(1));
  addTerms(a.n, alpha, a.diagonal, signs[1], x, y);
  addTerms(a.n - 1, alpha, a.above, signs[2], x.from(1), y);
}

/** A for 'N', and otherwise Aᵀ. */
export function oriented(trans: Trans, a: Tridiagonal): Tridiagonal {
  return trans === 'N' ? a : { n: a.n, below: a.above, diagonal: a.diagonal, above: a.below };
}

/** y += alpha op(A) x. */
export function addTridiagonalProduct(trans: Trans, alpha: number, a: Tridiagonal, x: Vector, y: Vector): void {
  const sign = imaginarySign(trans);
  addSignedProduct(alpha, oriented(trans, a), [sign, sign, sign], x, y);
}

/** sums += |A| |x|, where sizes are |re| + |im| and `sums` is real. */
export function addTridiagonalSizes({ n, below, diagonal, above }: Tridiagonal, x: Vector, sums: Vector): void {
  addTermSizes(n - 1, below, x, sums.from(1));
  addTermSizes(n, diagonal, x, sums);
  addTermSizes(n - 1, above, x.from(1), sums);
}

/** ‖A‖₁; NaN if an entry is. */
export function tridiagonalNorm({ n, below, diagonal, above }: Tridiagonal): number {
  let norm = 0;
  for (let j = 0; j < n; j++) {
    const sum = diagonal.abs(j) + (j > 0 ? above.abs(j - 1) : 0) + (j < n - 1 ? below.abs(j) : 0);
    if (!(sum <= norm)) norm = Math.max(norm, sum);
  }
  return norm;
}
