/** Products in which every element is replaced by its size, |re| + |im|. */
import type { Uplo } from '../../../blas/core/options';
import type { Matrix, Vector } from '../../../lib/precision/views';

/** sums += weight |x|, where `sums` is real. */
export function addSizes(n: number, weight: number, x: Vector, sums: Vector): void {
  for (let i = 0; i < n; i++) sums.set(i, sums.get(i) + weight * x.abs1(i));
}

/** |x|ᵀ |y|. */
export function dotSizes(n: number, x: Vector, y: Vector): number {
  let sum = 0;
  for (let i = 0; i < n; i++) sum += x.abs1(i) * y.abs1(i);
  return sum;
}

/** sums += |A| |x|, where A holds one triangle. A Hermitian diagonal is taken as real. */
export function addSymmetricSizes(uplo: Uplo, n: number, a: Matrix, x: Vector, sums: Vector, hermitian: boolean): void {
  for (let j = 0; j < n; j++) {
    const [first, count] = uplo === 'U' ? [0, j] : [j + 1, n - 1 - j];
    const diagonal = hermitian ? Math.abs(a.get(j, j)) : a.abs1(j, j);
    addSizes(count, x.abs1(j), a.column(first, j), sums.from(first));
    sums.set(j, sums.get(j) + diagonal * x.abs1(j) + dotSizes(count, a.column(first, j), x.from(first)));
  }
}
