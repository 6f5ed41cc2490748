/** Cholesky's method one column at a time, for a small matrix or a band. */
import { axpyLoop, complexAxpyLoop } from '../../../blas/core/loops';
import type { Uplo } from '../../../blas/core/options';
import { bandKernels as simd } from '../../../generated/kernels/band.f64';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import { COMPLEX, inHeap, type Matrix, REAL } from '../../../lib/precision/views';

/**
 * The steps from `from` to before `to`, on a triangle with kd diagonals beside the main one. Returns the 1-based position of
 * a pivot that is not positive, or 0.
 */
export function factorColumns(uplo: Uplo, n: number, kd: number, a: Matrix, from: number, to: number): number {
  const { data, width, stride } = a;
  // The upper triangle of A is the lower one of Aᵀ, whose factor is Uᵀ.
  const down = uplo === 'L' ? width : stride;
  const along = width + stride;
  for (let j = from, corner = a.at(j, j); j < to; j++, corner += along) {
    if (width === COMPLEX) data[corner + 1] = 0;
    if (!(data[corner] > 0)) return j + 1;
    data[corner] = Math.sqrt(data[corner]);
    const root = data[corner];
    const count = Math.min(kd, n - 1 - j);
    for (let k = 0, p = corner + down; k < count; k++, p += down) {
      data[p] /= root;
      if (width === COMPLEX) data[p + 1] /= root;
    }
    for (let rows = count, p = corner + down, q = corner + along; rows > 0; rows--, p += down, q += along) {
      if (width === REAL) axpyLoop(rows, -data[p], data, p, down, data, q, down);
      else complexAxpyLoop(rows, -data[p], data[p + 1], data, p, down, data, q, down);
    }
  }
  return 0;
}

/** All steps on a full triangle, which to the kernel is a band as wide as it can be. */
export function factorByColumns(uplo: Uplo, n: number, a: Matrix): number {
  if (!inHeap(a)) return factorColumns(uplo, n, n, a, 0, n);
  const mark = markScratch();
  const line = scratchVector(n, a.width);
  const info = inHeap(line)
    ? simd.run.cholesky(0, n, a.width, a.offset, a.stride, n, n, Number(uplo === 'U'), line.offset)
    : factorColumns(uplo, n, n, a, 0, n);
  releaseScratch(mark);
  return info;
}
