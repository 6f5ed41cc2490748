import type { ArrayArgument, FieldScalar } from '../../lib/precision/call';
import { inHeap } from '../../lib/precision/views';
import { isOne, isZero } from '../../lib/scalar';
import { gemm } from '../core/gemm';
import { scaleOrClearMatrix } from '../core/level2';
import { thinGemm } from '../core/thin-gemm';
import type { MatrixCall } from '../matrix-call';

/**
 * Multiplies two {real|complex} matrices: C = alpha op(A) op(B) + beta C.
 *
 * @param transa - op(A): 'N' for A, {'T' or 'C' for Aᵀ|'T' for Aᵀ, 'C' for Aᴴ}.
 * @param transb - op(B): 'N' for B, {'T' or 'C' for Bᵀ|'T' for Bᵀ, 'C' for Bᴴ}.
 * @param m - Number of rows of op(A) and C.
 * @param n - Number of columns of op(B) and C.
 * @param k - Number of columns of op(A) and rows of op(B).
 * @param alpha - The factor of the product. If it is 0, A and B are not referenced.
 * @param a - [in transa == 'N' ? matrix(m, k) : matrix(k, m)] The matrix A.
 * @param lda - Leading dimension of A, at least 1 and its number of rows.
 * @param b - [in transb == 'N' ? matrix(k, n) : matrix(n, k)] The matrix B.
 * @param ldb - Leading dimension of B, at least 1 and its number of rows.
 * @param beta - The factor of C. If it is 0, C need not be set.
 * @param c - [inout matrix(m, n)] The matrix C; receives the result.
 * @param ldc - Leading dimension of C, at least max(1, m).
 * @routines dgemm zgemm
 * @category BLAS level 3
 */
export function checkedGemm(
  call: MatrixCall,
  transa: string,
  transb: string,
  m: number,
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
  const opA = call.trans(1, 'transa', transa);
  const opB = call.trans(2, 'transb', transb);
  const [rowsA, columnsA] = opA === 'N' ? [m, k] : [k, m];
  const [rowsB, columnsB] = opB === 'N' ? [k, n] : [n, k];
  call.integer(3, 'm', m, 0);
  call.integer(4, 'n', n, 0);
  call.integer(5, 'k', k, 0);
  call.leading(8, 'lda', lda, rowsA);
  call.leading(10, 'ldb', ldb, rowsB);
  call.leading(13, 'ldc', ldc, m);
  if (call.failed) return;

  const [factor, keep] = [call.scalar('alpha', alpha), call.scalar('beta', beta)];
  const hasProduct = k > 0 && !isZero(factor);
  if (m === 0 || n === 0 || (!hasProduct && isOne(keep))) return;
  const C = call.matrix('c', c, m, n, ldc, 'inout');
  if (!hasProduct) return scaleOrClearMatrix(m, n, keep, C);
  const A = call.matrix('a', a, rowsA, columnsA, lda, 'in');
  const B = call.matrix('b', b, rowsB, columnsB, ldb, 'in');
  // No zero is skipped, so that NaN and Inf spread as they do in the reference.
  call.runProduct(m, n, k, () => {
    if (!inHeap(C) && thinGemm(opA, opB, m, n, k, factor, A, B, keep, C)) return;
    gemm(opA, opB, m, n, k, factor, A, B, keep, C, false);
  });
}
