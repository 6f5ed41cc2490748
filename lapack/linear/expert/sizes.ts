/** Products in which every element is replaced by its size, |re| + |im|. Their sums are real and contiguous. */
import type { Trans, Uplo } from '../../../blas/core/options';
import { type Storage, triangleStorage } from '../../../blas/core/storage';
import { type Matrix, REAL, type Vector, type Width } from '../../../lib/precision/views';

/** |re| + |im| of the element at position p. */
export function sizeAt(data: Float64Array, p: number, width: Width): number {
  return width === REAL ? Math.abs(data[p]) : Math.abs(data[p]) + Math.abs(data[p + 1]);
}

/** sizes = |x|. */
export function storeSizes(n: number, x: Vector, { data: sizes, offset: q }: Vector): void {
  const { data, offset, stride, width } = x;
  for (let i = 0; i < n; i++) sizes[q + i] = sizeAt(data, offset + i * stride, width);
}

/** sums += weight |x|. */
export function addSizes(n: number, weight: number, x: Vector, sums: Vector): void {
  for (let i = 0; i < n; i++) sums.set(i, sums.get(i) + weight * x.abs1(i));
}

/** Adds to `sums` the terms of |A| |x| that column j holds. */
function addColumn(a: Storage, j: number, weight: number, { data: sums, offset }: Vector): void {
  const { data, width } = a.origin;
  const first = a.first(j);
  for (let q = offset + first, end = offset + a.end(j), p = a.at(first, j); q < end; q++, p += width) {
    sums[q] += weight * sizeAt(data, p, width);
  }
}

/** Element j of |A|ᵀ |x|. */
function dotColumn(a: Storage, j: number, x: Vector): number {
  const { data, width } = a.origin;
  const { data: factors, stride, width: factorWidth } = x;
  const first = a.first(j);
  let sum = 0;
  for (let count = a.end(j) - first, p = a.at(first, j), q = x.at(first); count > 0; count--, p += width, q += stride) {
    sum += sizeAt(data, p, width) * sizeAt(factors, q, factorWidth);
  }
  return sum;
}

/** sums += |op(A)| |x|. */
export function addProductSizes(trans: Trans, a: Storage, x: Vector, sums: Vector): void {
  for (let j = 0; j < a.columns; j++) {
    if (trans === 'N') addColumn(a, j, x.abs1(j), sums);
    else sums.set(j, sums.get(j) + dotColumn(a, j, x));
  }
}

/** sums += |A| |x|, where A holds one triangle. A Hermitian diagonal is taken as real. */
export function addSymmetricSizes(uplo: Uplo, n: number, a: Matrix, x: Vector, sums: Vector, hermitian: boolean): void {
  addStoredSymmetricSizes(triangleStorage(uplo, n, a), x, sums, hermitian);
}

/** `addSymmetricSizes` in any storage. */
export function addStoredSymmetricSizes(a: Storage, x: Vector, sums: Vector, hermitian: boolean): void {
  const { data, width } = a.origin;
  const beside = a.withoutDiagonal();
  for (let j = 0; j < a.columns; j++) {
    const diagonal = sizeAt(data, a.at(j, j), hermitian ? REAL : width);
    addColumn(beside, j, x.abs1(j), sums);
    sums.set(j, sums.get(j) + diagonal * x.abs1(j) + dotColumn(beside, j, x));
  }
}
