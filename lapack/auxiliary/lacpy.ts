import { blasKernels as simd } from '../../generated/kernels/blas.f64';
import type { ArrayArgument, Call } from '../../lib/precision/call';
import { copyRun } from '../../lib/precision/runs';
import { inHeap, type Matrix, REAL } from '../../lib/precision/views';

/** B = A for m × n matrices. */
export function copyMatrix(m: number, n: number, a: Matrix, b: Matrix): void {
  const length = m * a.width;
  if (inHeap(a) && inHeap(b)) simd.run.copyRuns(length, n, a.offset, a.stride, b.offset, b.stride);
  else if (m > 0 && a.stride === length && b.stride === length) copyRun(length * n, a.data, a.offset, b.data, b.offset);
  else for (let j = 0; j < n; j++) copyRun(length, a.data, a.at(0, j), b.data, b.at(0, j));
}

/** Copies the upper or lower trapezoid of the m × n matrix A, diagonal included, into B. */
export function copyTriangle(uplo: 'U' | 'L', m: number, n: number, a: Matrix, b: Matrix): void {
  for (let j = 0; j < n; j++) {
    const first = uplo === 'U' ? 0 : j;
    const rows = uplo === 'U' ? Math.min(j + 1, m) : m - j;
    copyRun(rows * a.width, a.data, a.at(first, j), b.data, b.at(first, j));
  }
}

/**
 * Copies all or part of a {real|complex} matrix A into B.
 *
 * @param uplo - 'U' for the upper trapezoid, 'L' for the lower, each with the diagonal; any other letter for all.
 * @param m - Number of rows of A.
 * @param n - Number of columns of A.
 * @param a - [in matrix(m, n)] The source.
 * @param lda - Leading dimension of A, at least m.
 * @param b - [inout matrix(m, n)] The target; the rest of it stays as it is.
 * @param ldb - Leading dimension of B, at least m.
 * @routines dlacpy zlacpy
 * @category Auxiliaries
 */
export function lacpy(
  call: Call,
  uplo: string,
  m: number,
  n: number,
  a: ArrayArgument,
  lda: number,
  b: ArrayArgument,
  ldb: number,
): void {
  const part = call.letter('uplo', uplo);
  call.sizes({ m, n, lda, ldb });
  const A = call.matrix('a', a, m, n, lda, 'in');
  const B = call.matrix('b', b, m, n, ldb, 'inout');
  call.run(0, () => (part === 'U' || part === 'L' ? copyTriangle(part, m, n, A, B) : copyMatrix(m, n, A, B)));
}

/**
 * Copies all or part of a real matrix A into a complex matrix B.
 *
 * @param uplo - 'U' for the upper trapezoid, 'L' for the lower, each with the diagonal; any other letter for all.
 * @param m - Number of rows of A.
 * @param n - Number of columns of A.
 * @param a - [in matrix(m, n)] The real source.
 * @param lda - Leading dimension of A, at least m.
 * @param b - [out matrix(m, n)] The complex target; the rest of it stays as it is.
 * @param ldb - Leading dimension of B, at least m.
 * @routines zlacp2
 * @category Auxiliaries
 */
export function lacp2(
  call: Call,
  uplo: string,
  m: number,
  n: number,
  a: Float64Array | null,
  lda: number,
  b: ArrayArgument,
  ldb: number,
): void {
  const part = call.letter('uplo', uplo);
  call.sizes({ m, n, lda, ldb });
  const A = call.matrix('a', a, m, n, lda, 'in', REAL);
  const B = call.matrix('b', b, m, n, ldb, 'inout');
  for (let j = 0; j < n; j++) {
    const end = part === 'U' ? Math.min(j + 1, m) : m;
    for (let i = part === 'L' ? j : 0; i < end; i++) B.setComplex(i, j, A.get(i, j), 0);
  }
}
