/** Updates of rank k and 2k of a symmetric or Hermitian matrix. */
import type { ArrayArgument, FieldScalar } from '../../lib/precision/call';
import { REAL } from '../../lib/precision/views';
import { isOne, isZero } from '../../lib/scalar';
import { syr2k, syrk } from '../core/symmetric-level3';
import type { MatrixCall } from '../matrix-call';

type Factor = [array: ArrayArgument, ld: number];

/** @param b - Null for rank k. */
function checkedUpdate(
  call: MatrixCall,
  uplo: string,
  trans: string,
  n: number,
  k: number,
  alpha: FieldScalar,
  a: Factor,
  b: Factor | null,
  beta: FieldScalar,
  c: ArrayArgument,
  ldc: number,
): void {
  const { hermitian } = call;
  const part = call.uplo(1, uplo);
  const op =
    call.width === REAL ? call.trans(2, 'trans', trans) : call.option(2, 'trans', trans, ['N', hermitian ? 'C' : 'T']);
  const [rows, columns] = op === 'N' ? [n, k] : [k, n];
  call.integer(3, 'n', n, 0);
  call.integer(4, 'k', k, 0);
  call.leading(7, 'lda', a[1], rows);
  if (b) call.leading(9, 'ldb', b[1], rows);
  call.leading(b ? 12 : 10, 'ldc', ldc, n);
  if (call.failed) return;

  const factor = hermitian && !b ? call.real('alpha', alpha as number) : call.scalar('alpha', alpha);
  const keep = hermitian ? call.real('beta', beta as number) : call.scalar('beta', beta);
  const depth = isZero(factor) ? 0 : k;
  if (n === 0 || (depth === 0 && isOne(keep))) return;
  const C = call.matrix('c', c, n, n, ldc, 'inout');
  // A product of depth 0 reads nothing, so any matrix can stand in for its factors.
  const A = depth === 0 ? C : call.matrix('a', a[0], rows, columns, a[1], 'in');
  const B = depth === 0 || !b ? null : call.matrix('b', b[0], rows, columns, b[1], 'in');
  call.runProduct(n, n, depth, () => {
    if (B) syr2k(part, op, n, depth, factor, A, B, keep, C, hermitian);
    else syrk(part, op, n, depth, factor, A, keep, C, hermitian);
  });
}

/**
 * Adds a term of rank k to a {real|complex} symmetric matrix: C = alpha A Aᵀ + beta C. With the other `trans`, the term
 * is alpha Aᵀ A.
 *
 * @param uplo - 'U' to update the upper triangle of C, 'L' the lower. The other is not referenced.
 * @param trans - 'N' if A is n × k; {'T' or 'C'|'T'} if k × n.
 * @param n - Order of C.
 * @param k - The other size of A.
 * @param alpha - The factor of the product. If it is 0, A is not referenced.
 * @param a - [in trans == 'N' ? matrix(n, k) : matrix(k, n)] The matrix A.
 * @param lda - Leading dimension of A, at least 1 and its number of rows.
 * @param beta - The factor of C. If it is 0, C need not be set.
 * @param c - [inout triangle(uplo, n)] The matrix to update.
 * @param ldc - Leading dimension of C, at least max(1, n).
 * @routines dsyrk zsyrk
 * @category BLAS level 3
 */
export function checkedSyrk(
  call: MatrixCall,
  uplo: string,
  trans: string,
  n: number,
  k: number,
  alpha: FieldScalar,
  a: ArrayArgument,
  lda: number,
  beta: FieldScalar,
  c: ArrayArgument,
  ldc: number,
): void {
  checkedUpdate(call, uplo, trans, n, k, alpha, [a, lda], null, beta, c, ldc);
}

/**
 * Adds a term of rank k to a Hermitian matrix: C = alpha A Aᴴ + beta C. With the other `trans`, the term is alpha Aᴴ A.
 *
 * @param uplo - 'U' to update the upper triangle of C, 'L' the lower. The other is not referenced.
 * @param trans - 'N' if A is n × k; 'C' if k × n.
 * @param n - Order of C.
 * @param k - The other size of A.
 * @param alpha - [real] The real factor of the product. If it is 0, A is not referenced.
 * @param a - [in trans == 'N' ? matrix(n, k) : matrix(k, n)] The matrix A.
 * @param lda - Leading dimension of A, at least 1 and its number of rows.
 * @param beta - [real] The real factor of C. If it is 0, C need not be set.
 * @param c - [inout triangle(uplo, n)] The matrix to update. The imaginary parts of its diagonal are set to 0.
 * @param ldc - Leading dimension of C, at least max(1, n).
 * @routines zherk
 * @category BLAS level 3
 */
export function herk(
  call: MatrixCall,
  uplo: string,
  trans: string,
  n: number,
  k: number,
  alpha: number,
  a: ArrayArgument,
  lda: number,
  beta: number,
  c: ArrayArgument,
  ldc: number,
): void {
  checkedUpdate(call, uplo, trans, n, k, alpha, [a, lda], null, beta, c, ldc);
}

/**
 * Adds a term of rank 2k to a {real|complex} symmetric matrix: C = alpha A Bᵀ + alpha B Aᵀ + beta C. With the other
 * `trans`, the term is alpha Aᵀ B + alpha Bᵀ A.
 *
 * @param uplo - 'U' to update the upper triangle of C, 'L' the lower. The other is not referenced.
 * @param trans - 'N' if A and B are n × k; {'T' or 'C'|'T'} if k × n.
 * @param n - Order of C.
 * @param k - The other size of A.
 * @param alpha - The factor of the product. If it is 0, A and B are not referenced.
 * @param a - [in trans == 'N' ? matrix(n, k) : matrix(k, n)] The matrix A.
 * @param lda - Leading dimension of A, at least 1 and its number of rows.
 * @param b - [in trans == 'N' ? matrix(n, k) : matrix(k, n)] The matrix B.
 * @param ldb - Leading dimension of B, at least 1 and its number of rows.
 * @param beta - The factor of C. If it is 0, C need not be set.
 * @param c - [inout triangle(uplo, n)] The matrix to update.
 * @param ldc - Leading dimension of C, at least max(1, n).
 * @routines dsyr2k zsyr2k
 * @category BLAS level 3
 */
export function checkedSyr2k(
  call: MatrixCall,
  uplo: string,
  trans: string,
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
  checkedUpdate(call, uplo, trans, n, k, alpha, [a, lda], [b, ldb], beta, c, ldc);
}

/**
 * Adds a term of rank 2k to a Hermitian matrix: C = alpha A Bᴴ + conj(alpha) B Aᴴ + beta C. With the other `trans`, the
 * term is alpha Aᴴ B + conj(alpha) Bᴴ A.
 *
 * @param uplo - 'U' to update the upper triangle of C, 'L' the lower. The other is not referenced.
 * @param trans - 'N' if A and B are n × k; 'C' if k × n.
 * @param n - Order of C.
 * @param k - The other size of A.
 * @param alpha - The factor of the product. If it is 0, A and B are not referenced.
 * @param a - [in trans == 'N' ? matrix(n, k) : matrix(k, n)] The matrix A.
 * @param lda - Leading dimension of A, at least 1 and its number of rows.
 * @param b - [in trans == 'N' ? matrix(n, k) : matrix(k, n)] The matrix B.
 * @param ldb - Leading dimension of B, at least 1 and its number of rows.
 * @param beta - [real] The real factor of C. If it is 0, C need not be set.
 * @param c - [inout triangle(uplo, n)] The matrix to update. The imaginary parts of its diagonal are set to 0.
 * @param ldc - Leading dimension of C, at least max(1, n).
 * @routines zher2k
 * @category BLAS level 3
 */
export function her2k(
  call: MatrixCall,
  uplo: string,
  trans: string,
  n: number,
  k: number,
  alpha: FieldScalar,
  a: ArrayArgument,
  lda: number,
  b: ArrayArgument,
  ldb: number,
  beta: number,
  c: ArrayArgument,
  ldc: number,
): void {
  checkedUpdate(call, uplo, trans, n, k, alpha, [a, lda], [b, ldb], beta, c, ldc);
}
