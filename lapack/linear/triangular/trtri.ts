import type { Diag, Uplo } from '../../../blas/core/options';
import { copy, fill } from '../../../blas/core/level1';
import { trmm, trsm } from '../../../blas/core/triangular';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import { inHeap, type Matrix } from '../../../lib/precision/views';
import { div } from '../../../lib/scalar';
import { leadingHalf } from './halves';
import { firstZeroPivot } from './trtrs';

/** The order up to which one solve in the heap is quicker than halving, though it takes thrice the operations. */
const SOLVED_ORDER = 32;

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
  if (n * a.width <= SOLVED_ORDER && inHeap(a)) return invertBySolving(uplo, diag, n, a);
  const half = leadingHalf(n);
  const [row, rows, column, columns] = uplo === 'U' ? [0, half, half, n - half] : [half, n - half, 0, half];
  invertHalves(uplo, diag, rows, a.block(row, row));
  trmm('L', uplo, 'N', diag, rows, columns, 1, a.block(row, row), a.block(row, column));
  trsm('R', uplo, 'N', diag, rows, columns, -1, a.block(column, column), a.block(row, column));
  invertHalves(uplo, diag, columns, a.block(column, column));
}

function invertBySolving(uplo: Uplo, diag: Diag, n: number, a: Matrix): void {
  const mark = markScratch();
  const x = scratchMatrix(n, n, a.width);
  fill(n, 1, x.diagonal(0, 0));
  trsm('R', uplo, 'N', diag, n, n, 1, a, x);
  const skipped = diag === 'U' ? 1 : 0;
  for (let j = 0; j < n; j++) {
    const first = uplo === 'U' ? 0 : j + skipped;
    copy((uplo === 'U' ? j + 1 : n - j) - skipped, x.column(first, j), a.column(first, j));
  }
  releaseScratch(mark);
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
