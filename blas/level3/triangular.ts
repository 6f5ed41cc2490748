import type { ArrayArgument, FieldScalar } from '../../lib/precision/call';
import { isZero } from '../../lib/scalar';
import { scaleOrClearMatrix } from '../core/level2';
import { trmm, trsm } from '../core/triangular';
import type { MatrixCall } from '../matrix-call';

/**
 * {(*mm) Multiplies by|Solves with} a {real|complex} triangular matrix:
 * {(*mm) B = alpha op(A) B or B = alpha B op(A).|op(A) X = alpha B or X op(A) = alpha B. There is no test for singularity
 * or overflow: trtrs and latrs3 have those.}
 *
 * @param side - 'L' if op(A) stands on the left and has order m, 'R' if on the right with order n.
 * @param uplo - 'U' if A is upper triangular, 'L' if lower. The other triangle is not referenced.
 * @param transa - op(A): 'N' for A, {'T' or 'C' for Aᵀ|'T' for Aᵀ, 'C' for Aᴴ}.
 * @param diag - 'U' to take the diagonal of A as ones without reading it, 'N' to use it.
 * @param m - Number of rows of B.
 * @param n - Number of columns of B.
 * @param alpha - The factor of B. If it is 0, A is not referenced and B need not be set.
 * @param a - [in triangle(uplo, side == 'L' ? m : n, diag)] The matrix A.
 * @param lda - Leading dimension of A, at least 1 and its order.
 * @param b - [inout matrix(m, n)] {(*mm) The matrix B; receives the product|The right-hand sides B; receives X}.
 * @param ldb - Leading dimension of B, at least max(1, m).
 * @variant solves - {(*sm) true|false}
 * @routines dtrmm ztrmm dtrsm ztrsm
 * @category BLAS level 3
 */
export function checkedTriangular(
  call: MatrixCall,
  solves: boolean,
  side: string,
  uplo: string,
  transa: string,
  diag: string,
  m: number,
  n: number,
  alpha: FieldScalar,
  a: ArrayArgument,
  lda: number,
  b: ArrayArgument,
  ldb: number,
): void {
  const from = call.option(1, 'side', side, ['L', 'R']);
  const { part, op, unit } = call.triangleOptions(2, uplo, 'transa', transa, diag);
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
  const core = solves ? trsm : trmm;
  call.runProduct(m, n, order, () => core(from, part, op, unit, m, n, factor, A, B));
}
