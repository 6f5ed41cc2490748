import type { ArrayArgument, FieldScalar } from '../../lib/precision/call';
import { isOne, isZero } from '../../lib/scalar';
import { gemmt } from '../core/symmetric-level3';
import type { MatrixCall } from '../matrix-call';

/**
 * Updates one triangle of a {real|complex} matrix by a product: C = alpha op(A) op(B) + beta C.
 *
 * @param uplo - 'U' to update the upper triangle of C, 'L' the lower. The other is not referenced.
 * @param transa - op(A): 'N' for A, {'T' or 'C' for Aᵀ|'T' for Aᵀ, 'C' for Aᴴ}.
 * @param transb - op(B): 'N' for B, {'T' or 'C' for Bᵀ|'T' for Bᵀ, 'C' for Bᴴ}.
 * @param n - Order of C.
 * @param k - Number of columns of op(A) and rows of op(B).
 * @param alpha - The factor of the product. If it is 0, A and B are not referenced.
 * @param a - [in matrix(transa == 'N' ? n : k, transa == 'N' ? k : n)] The matrix A.
 * @param lda - Leading dimension of A, at least 1 and its number of rows.
 * @param b - [in matrix(transb == 'N' ? k : n, transb == 'N' ? n : k)] The matrix B.
 * @param ldb - Leading dimension of B, at least 1 and its number of rows.
 * @param beta - The factor of C. If it is 0, C need not be set.
 * @param c - [inout triangle(uplo, n)] The matrix to update.
 * @param ldc - Leading dimension of C, at least max(1, n).
 * @routines dgemmtr zgemmtr
 * @category BLAS level 3
 */
export function gemmtr(
  call: MatrixCall,
  uplo: string,
  transa: string,
  transb: string,
  n: number,
  k: number,
  alpha: FieldScalar,
  a: ArrayArgument,
  lda: number,
  b: ArrayArgument,
  ldb: number,
  beta: FieldScalar,
  c: ArrayArgument,
  ldc: number,
): void {
  const part = call.uplo(1, uplo);
  const opA = call.trans(2, 'transa', transa);
  const opB = call.trans(3, 'transb', transb);
  const [rowsA, columnsA] = opA === 'N' ? [n, k] : [k, n];
  const [rowsB, columnsB] = opB === 'N' ? [k, n] : [n, k];
  call.integer(4, 'n', n, 0);
  call.integer(5, 'k', k, 0);
  call.leading(8, 'lda', lda, rowsA);
  call.leading(10, 'ldb', ldb, rowsB);
  call.leading(13, 'ldc', ldc, n);
  if (call.failed) return;

  const [factor, keep] = [call.scalar('alpha', alpha), call.scalar('beta', beta)];
  const depth = isZero(factor) ? 0 : k;
  if (n === 0 || (depth === 0 && isOne(keep))) return;
  const C = call.triangle('c', c, part, n, ldc, 'inout');
  // A product of depth 0 reads nothing, so any matrix can stand in for its factors.
  const A = depth === 0 ? C : call.matrix('a', a, rowsA, columnsA, lda, 'in');
  const B = depth === 0 ? C : call.matrix('b', b, rowsB, columnsB, ldb, 'in');
  call.runProduct(n, n, depth, () => gemmt(part, opA, opB, n, depth, factor, A, B, keep, C));
}
