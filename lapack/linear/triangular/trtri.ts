import type { Diag, Uplo } from '../../../blas/core/options';
import { trmm, trsm } from '../../../blas/core/triangular';
import type { Call, FieldArray } from '../../../lib/precision/call';
import type { Matrix } from '../../../lib/precision/views';
import { div } from '../../../lib/scalar';
import { leadingHalf } from './halves';
import { firstZeroPivot } from './trtrs';

/** Inverts a triangular matrix in place, unless its diagonal has a zero. Returns the 1-based position of that, or 0. */
export function invertTriangular(uplo: Uplo, diag: Diag, n: number, a: Matrix): number {
  const singularAt = firstZeroPivot(diag, n, a);
  if (singularAt === 0) invertHalves(uplo, diag, n, a);
  return singularAt;
}

/** The block off the diagonal is solved from X A = I, which keeps that residual small, as getri needs. */
function invertHalves(uplo: Uplo, diag: Diag, n: number, a: Matrix): void {
  if (n === 0) return;
  if (n === 1) {
    if (diag === 'N') a.setValue(0, 0, div(1, a.value(0, 0)));
    return;
  }
  const half = leadingHalf(n);
  const [row, rows, column, columns] = uplo === 'U' ? [0, half, half, n - half] : [half, n - half, 0, half];
  invertHalves(uplo, diag, rows, a.block(row, row));
  trmm('L', uplo, 'N', diag, rows, columns, 1, a.block(row, row), a.block(row, column));
  trsm('R', uplo, 'N', diag, rows, columns, -1, a.block(column, column), a.block(row, column));
  invertHalves(uplo, diag, columns, a.block(column, column));
}

/**
 * Inverts a {real|complex} triangular matrix.
 *
 * @variant checksPivots - {(*trti2) false|true}
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n, diag)] A; on exit its inverse.
 * @param lda - Leading dimension of `a`.
 * @returns INFO: 0; -i if argument i is illegal{(*trti2) . A zero on the diagonal is not looked for|; i > 0 if A(i, i) is zero, and A is then unchanged}.
 * @routines dtrtri ztrtri dtrti2 ztrti2
 * @category Triangular systems
 */
export function trtri(
  call: Call,
  checksPivots: boolean,
  uplo: string,
  diag: string,
  n: number,
  a: FieldArray,
  lda: number,
): number {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  const diagonal = call.option(2, 'diag', diag, ['N', 'U']);
  call.integer(3, 'n', n, 0);
  call.leading(5, 'lda', lda, n);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  return call.run(n, () => (checksPivots ? invertTriangular : invertHalves)(triangle, diagonal, n, matrix));
}
