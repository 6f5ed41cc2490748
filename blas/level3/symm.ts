import type { ArrayArgument, FieldScalar } from '../../lib/precision/call';
import { isOne, isZero } from '../../lib/scalar';
import { scaleOrClearMatrix } from '../core/level2';
import { symm } from '../core/symmetric-level3';
import type { MatrixCall } from '../matrix-call';

/**
 * Multiplies a {real symmetric|complex symmetric|Hermitian} matrix A and a general one: C = alpha A B + beta C, or
 * alpha B A + beta C.
 *
 * @param side - 'L' for A B, where A has order m; 'R' for B A, where it has order n.
 * @param uplo - 'U' if the upper triangle of A is stored, 'L' if the lower. The other is not referenced.
 * @param m - Number of rows of B and C.
 * @param n - Number of columns of B and C.
 * @param alpha - The factor of the product. If it is 0, A and B are not referenced.
 * @param a - [in triangle(uplo, side == 'L' ? m : n)] The matrix A.{|| The imaginary parts of its diagonal are taken as
 *   0.}
 * @param lda - Leading dimension of A, at least 1 and its order.
 * @param b - [in matrix(m, n)] The matrix B.
 * @param ldb - Leading dimension of B, at least max(1, m).
 * @param beta - The factor of C. If it is 0, C need not be set.
 * @param c - [inout matrix(m, n)] The matrix C; receives the result.
 * @param ldc - Leading dimension of C, at least max(1, m).
 * @routines dsymm zsymm zhemm
 * @category BLAS level 3
 */
export function checkedSymm(
  call: MatrixCall,
  side: string,
  uplo: string,
  m: number,
  n: number,
  alpha: FieldScalar,
  a: ArrayArgument,
  lda: number,
  b: ArrayArgument,
  ldb: number,
  beta: FieldScalar,
  c: ArrayArgument,
  ldc: number,
): void {
  const from = call.option(1, 'side', side, ['L', 'R']);
  const part = call.uplo(2, uplo);
  const order = from === 'L' ? m : n;
  call.integer(3, 'm', m, 0);
  call.integer(4, 'n', n, 0);
  call.leading(7, 'lda', lda, order);
  call.leading(9, 'ldb', ldb, m);
  call.leading(12, 'ldc', ldc, m);
  if (call.failed) return;

  const [factor, keep] = [call.scalar('alpha', alpha), call.scalar('beta', beta)];
  if (m === 0 || n === 0 || (isZero(factor) && isOne(keep))) return;
  const C = call.matrix('c', c, m, n, ldc, 'inout');
  if (isZero(factor)) return scaleOrClearMatrix(m, n, keep, C);
  const A = call.matrix('a', a, order, order, lda, 'in');
  const B = call.matrix('b', b, m, n, ldb, 'in');
  call.runProduct(m, n, order, () => symm(from, part, m, n, factor, A, B, keep, C, call.hermitian));
}
