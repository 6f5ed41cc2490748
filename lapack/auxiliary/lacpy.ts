import { copy } from '../../blas/core/level1';
import { blasKernels as simd } from '../../generated/kernels/blas.f64';
import { inHeap, type Matrix } from '../../lib/precision/views';

/** B = A for m × n matrices. */
export function copyMatrix(m: number, n: number, a: Matrix, b: Matrix): void {
  if (inHeap(a) && inHeap(b)) simd.run.copyRuns(m * a.width, n, a.offset, a.stride, b.offset, b.stride);
  else for (let j = 0; j < n; j++) copy(m, a.column(0, j), b.column(0, j));
}

/** Copies the upper or lower trapezoid of the m × n matrix A, diagonal included, into B. */
export function copyTriangle(uplo: 'U' | 'L', m: number, n: number, a: Matrix, b: Matrix): void {
  for (let j = 0; j < n; j++) {
    if (uplo === 'U') copy(Math.min(j + 1, m), a.column(0, j), b.column(0, j));
    else copy(m - j, a.column(j, j), b.column(j, j));
  }
}
