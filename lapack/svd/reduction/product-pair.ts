/** The two matrix-vector products on which a step of the bidiagonal reduction spends its time. */
import { axpy } from '../../../blas/core/level1';
import { gemv } from '../../../blas/core/level2';
import { bidiagonalKernels as simd } from '../../../generated/kernels/bidiagonal.f64';
import { markScratch, releaseScratch, uninitializedMatrix } from '../../../lib/precision/scratch';
import { inHeap, type Matrix, type Vector } from '../../../lib/precision/views';
import { MAX_THREADS } from '../../../lib/heap';
import { joinTasks, threadCount } from '../../../lib/threads';

/** The fewest reals in a slice of columns that repay handing it to a thread. */
const SLICE_SIZE = 16_000;

/**
 * y += Aᴴ v, then r −= y, then w = A r, reading the m × n matrix A from memory once. The vectors are contiguous. Slices
 * of columns are summed apart, and depend on the sizes alone, so the number of threads changes no bit.
 */
export function productPair(m: number, n: number, a: Matrix, v: Vector, y: Vector, r: Vector, w: Vector): void {
  const { width } = a;
  const mark = markScratch();
  let slices = 1;
  while (slices < MAX_THREADS && m * n * width >= 2 * slices * SLICE_SIZE) slices *= 2;
  const sums = uninitializedMatrix(m, slices - 1, width);
  if (n > 0 && [a, v, y, r, w, sums].every(inHeap)) {
    const columns = 4 * Math.ceil(n / slices / 4);
    const shared = slices > 1 && threadCount() > 1;
    for (let j = 0, slice = 0; j < n; j += columns, slice++) {
      // prettier-ignore
      const args: Parameters<typeof simd.run.productPair> = [
        m, Math.min(columns, n - j), width, a.at(0, j), a.stride,
        v.offset, y.at(j), r.at(j), slice === 0 ? w.offset : sums.at(0, slice - 1),
      ];
      if (shared) simd.spawn('productPair', ...args);
      else simd.run.productPair(...args);
    }
    if (shared) joinTasks();
    for (let slice = 1; slice * columns < n; slice++) axpy(m, 1, sums.column(0, slice - 1), w);
  } else {
    gemv('C', m, n, 1, a, v, 1, y);
    axpy(n, -1, y, r);
    gemv('N', m, n, 1, a, r, 0, w);
  }
  releaseScratch(mark);
}
