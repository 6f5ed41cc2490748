/** Products of a complex and a real matrix, at half the cost of a complex one. */
import { gemm } from '../../blas/core/gemm';
import { copy } from '../../blas/core/level1';
import type { ArrayArgument, Call } from '../../lib/precision/call';
import { uninitializedMatrix } from '../../lib/precision/scratch';
import { Matrix, REAL, Vector } from '../../lib/precision/views';

/** A complex matrix as a real one with twice the rows. */
const interleaved = ({ data, offset, stride }: Matrix): Matrix => new Matrix(data, offset, stride, REAL);

/** Column j of the real matrix in which the real and imaginary parts of the complex A are columns by turns. */
const part = (a: Matrix, j: number): Vector => new Vector(a.data, a.at(0, j >> 1) + (j & 1), a.width, REAL);

/**
 * Multiplies a complex matrix by a real square one: C = A B.
 *
 * @param m - Rows of A and C.
 * @param n - Order of B.
 * @param a - [in matrix(m, n)] The complex matrix A.
 * @param lda - Leading dimension of `a`.
 * @param b - [in matrix(n, n)] The real matrix B.
 * @param ldb - Leading dimension of `b`.
 * @param c - [out matrix(m, n)] Receives the product.
 * @param ldc - Leading dimension of `c`.
 * @param rwork - [work 2 * m * n] 2 m n reals, or null.
 * @routines zlacrm
 * @category Auxiliaries
 */
export function lacrm(
  call: Call,
  m: number,
  n: number,
  a: ArrayArgument,
  lda: number,
  b: Float64Array | null,
  ldb: number,
  c: ArrayArgument,
  ldc: number,
  rwork: Float64Array | null,
): void {
  call.sizes({ m, n, lda, ldb, ldc });
  if (m <= 0 || n <= 0) return;
  call.fixedWorkspace('rwork', rwork, 2 * m * n, REAL);
  const A = call.matrix('a', a, m, n, lda, 'in');
  const B = call.matrix('b', b, n, n, ldb, 'in', REAL);
  const C = call.matrix('c', c, m, n, ldc, 'out');
  call.run(Math.min(2 * m, n), () => gemm('N', 'N', 2 * m, n, n, 1, interleaved(A), B, 0, interleaved(C), false));
}

/**
 * Multiplies a real square matrix by a complex one: C = A B.
 *
 * @param m - Order of A.
 * @param n - Columns of B and C.
 * @param a - [in matrix(m, m)] The real matrix A.
 * @param lda - Leading dimension of `a`.
 * @param b - [in matrix(m, n)] The complex matrix B.
 * @param ldb - Leading dimension of `b`.
 * @param c - [out matrix(m, n)] Receives the product.
 * @param ldc - Leading dimension of `c`.
 * @param rwork - [work 2 * m * n] 2 m n reals, or null.
 * @routines zlarcm
 * @category Auxiliaries
 */
export function larcm(
  call: Call,
  m: number,
  n: number,
  a: Float64Array | null,
  lda: number,
  b: ArrayArgument,
  ldb: number,
  c: ArrayArgument,
  ldc: number,
  rwork: Float64Array | null,
): void {
  call.sizes({ m, n, lda, ldb, ldc });
  if (m <= 0 || n <= 0) return;
  call.fixedWorkspace('rwork', rwork, 2 * m * n, REAL);
  const A = call.matrix('a', a, m, m, lda, 'in', REAL);
  const B = call.matrix('b', b, m, n, ldb, 'in');
  const C = call.matrix('c', c, m, n, ldc, 'out');
  call.run(Math.min(m, 2 * n), () => {
    const [parts, product] = [uninitializedMatrix(m, 2 * n, REAL), uninitializedMatrix(m, 2 * n, REAL)];
    for (let j = 0; j < 2 * n; j++) copy(m, part(B, j), parts.column(0, j));
    gemm('N', 'N', m, 2 * n, m, 1, A, parts, 0, product, false);
    for (let j = 0; j < 2 * n; j++) copy(m, product.column(0, j), part(C, j));
  });
}
