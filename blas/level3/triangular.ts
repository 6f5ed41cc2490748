import type { ArrayArgument, ComplexArray } from '../../lib/precision/call';
import { COMPLEX, REAL } from '../../lib/precision/views';
import { type ComplexInput, isZero } from '../../lib/scalar';
import { scaleOrClearMatrix } from '../core/level2';
import { trmm, trsm } from '../core/triangular';
import { MatrixCall } from '../matrix-call';

function checkedTriangular(
  call: MatrixCall,
  core: typeof trmm,
  side: string,
  uplo: string,
  transa: string,
  diag: string,
  m: number,
  n: number,
  alpha: ComplexInput | number,
  a: ArrayArgument,
  lda: number,
  b: ArrayArgument,
  ldb: number,
): void {
  const from = call.option(1, 'side', side, ['L', 'R']);
  const [part, op, unit] = call.triangleOptions(2, uplo, 'transa', transa, diag);
  const order = from === 'L' ? m : n;
  call.integer(5, 'm', m, 0);
  call.integer(6, 'n', n, 0);
  call.leading(9, 'lda', lda, order);
  call.leading(11, 'ldb', ldb, m);
  if (call.failed) return;

  const factor = call.scalar('alpha', alpha);
  if (m === 0 || n === 0) return;
  const B = call.matrix('b', b, m, n, ldb, 'inout');
  if (isZero(factor)) return scaleOrClearMatrix(m, n, 0, B);
  const A = call.matrix('a', a, order, order, lda, 'in');
  call.runProduct(m, n, order, () => core(from, part, op, unit, m, n, factor, A, B));
}

/**
 * Multiplies by a real triangular matrix: B = alpha op(A) B or B = alpha B op(A).
 *
 * @param side - 'L' if op(A) stands on the left and has order m, 'R' if on the right with order n.
 * @param uplo - 'U' if A is upper triangular, 'L' if lower. The other triangle is not referenced.
 * @param transa - op(A): 'N' for A, 'T' or 'C' for Aᵀ.
 * @param diag - 'U' to take the diagonal of A as ones without reading it, 'N' to use it.
 * @param m - Number of rows of B.
 * @param n - Number of columns of B.
 * @param alpha - The factor of B. If it is 0, A is not referenced and B need not be set.
 * @param a - The matrix A.
 * @param lda - Leading dimension of A, at least 1 and its order.
 * @param b - The matrix B; receives the product.
 * @param ldb - Leading dimension of B, at least max(1, m).
 * @category BLAS level 3
 */
export function dtrmm(
  side: string,
  uplo: string,
  transa: string,
  diag: string,
  m: number,
  n: number,
  alpha: number,
  a: Float64Array | null,
  lda: number,
  b: Float64Array | null,
  ldb: number,
): void {
  checkedTriangular(new MatrixCall('dtrmm', REAL), trmm, side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb);
}

/**
 * Multiplies by a complex triangular matrix: B = alpha op(A) B or B = alpha B op(A).
 *
 * @param side - 'L' if op(A) stands on the left and has order m, 'R' if on the right with order n.
 * @param uplo - 'U' if A is upper triangular, 'L' if lower. The other triangle is not referenced.
 * @param transa - op(A): 'N' for A, 'T' for Aᵀ, 'C' for Aᴴ.
 * @param diag - 'U' to take the diagonal of A as ones without reading it, 'N' to use it.
 * @param m - Number of rows of B.
 * @param n - Number of columns of B.
 * @param alpha - The factor of B. If it is 0, A is not referenced and B need not be set.
 * @param a - The matrix A.
 * @param lda - Leading dimension of A, at least 1 and its order.
 * @param b - The matrix B; receives the product.
 * @param ldb - Leading dimension of B, at least max(1, m).
 * @category BLAS level 3
 */
export function ztrmm(
  side: string,
  uplo: string,
  transa: string,
  diag: string,
  m: number,
  n: number,
  alpha: ComplexInput,
  a: ComplexArray | null,
  lda: number,
  b: ComplexArray | null,
  ldb: number,
): void {
  checkedTriangular(new MatrixCall('ztrmm', COMPLEX), trmm, side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb);
}

/**
 * Solves op(A) X = alpha B or X op(A) = alpha B for a real triangular A. There is no test for singularity or overflow:
 * trtrs and latrs3 have those.
 *
 * @param side - 'L' if op(A) stands on the left and has order m, 'R' if on the right with order n.
 * @param uplo - 'U' if A is upper triangular, 'L' if lower. The other triangle is not referenced.
 * @param transa - op(A): 'N' for A, 'T' or 'C' for Aᵀ.
 * @param diag - 'U' to take the diagonal of A as ones without reading it, 'N' to use it.
 * @param m - Number of rows of B.
 * @param n - Number of columns of B.
 * @param alpha - The factor of B. If it is 0, A is not referenced and B need not be set.
 * @param a - The matrix A.
 * @param lda - Leading dimension of A, at least 1 and its order.
 * @param b - The right-hand sides B; receives X.
 * @param ldb - Leading dimension of B, at least max(1, m).
 * @category BLAS level 3
 */
export function dtrsm(
  side: string,
  uplo: string,
  transa: string,
  diag: string,
  m: number,
  n: number,
  alpha: number,
  a: Float64Array | null,
  lda: number,
  b: Float64Array | null,
  ldb: number,
): void {
  checkedTriangular(new MatrixCall('dtrsm', REAL), trsm, side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb);
}

/**
 * Solves op(A) X = alpha B or X op(A) = alpha B for a complex triangular A. There is no test for singularity or
 * overflow: trtrs and latrs3 have those.
 *
 * @param side - 'L' if op(A) stands on the left and has order m, 'R' if on the right with order n.
 * @param uplo - 'U' if A is upper triangular, 'L' if lower. The other triangle is not referenced.
 * @param transa - op(A): 'N' for A, 'T' for Aᵀ, 'C' for Aᴴ.
 * @param diag - 'U' to take the diagonal of A as ones without reading it, 'N' to use it.
 * @param m - Number of rows of B.
 * @param n - Number of columns of B.
 * @param alpha - The factor of B. If it is 0, A is not referenced and B need not be set.
 * @param a - The matrix A.
 * @param lda - Leading dimension of A, at least 1 and its order.
 * @param b - The right-hand sides B; receives X.
 * @param ldb - Leading dimension of B, at least max(1, m).
 * @category BLAS level 3
 */
export function ztrsm(
  side: string,
  uplo: string,
  transa: string,
  diag: string,
  m: number,
  n: number,
  alpha: ComplexInput,
  a: ComplexArray | null,
  lda: number,
  b: ComplexArray | null,
  ldb: number,
): void {
  checkedTriangular(new MatrixCall('ztrsm', COMPLEX), trsm, side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb);
}
