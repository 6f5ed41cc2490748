import type { Uplo } from '../../../blas/core/options';
import { symm, syr2k } from '../../../blas/core/symmetric-level3';
import { trmm, trsm } from '../../../blas/core/triangular';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { markScratch, releaseScratch, uninitializedMatrix } from '../../../lib/precision/scratch';
import type { Matrix } from '../../../lib/precision/views';
import { conj } from '../../../lib/scalar';
import { copyTriangle } from '../../auxiliary/lacpy';

/** Up to this order, fewer calls are worth twice the arithmetic. */
const LEAF_ORDER = 20;

/**
 * Overwrites a triangle of A with L⁻¹ A L⁻ᴴ if `inverse`, and otherwise with Lᴴ A L. The factor is the same triangle of B:
 * L, or U = Lᴴ. Both are halved, so that products of blocks do nearly all the work.
 */
export function reduceToStandard(inverse: boolean, uplo: Uplo, n: number, a: Matrix, b: Matrix): void {
  if (n <= LEAF_ORDER) return reduceSmall(inverse, uplo, n, a, b);
  const n1 = n >> 1;
  const n2 = n - n1;
  const [a22, b22] = [a.block(n1, n1), b.block(n1, n1)];
  // The blocks off the diagonal, and the sides from which the first and the second diagonal block multiply them.
  const [offA, offB, rows, columns, first, second] =
    uplo === 'L'
      ? ([a.block(n1, 0), b.block(n1, 0), n2, n1, 'R', 'L'] as const)
      : ([a.block(0, n1), b.block(0, n1), n1, n2, 'L', 'R'] as const);

  reduceToStandard(inverse, uplo, n1, a, b);
  // Adding half of a product before the update of rank 2k, and half after it, keeps that update Hermitian.
  if (inverse) {
    trsm(first, uplo, 'C', 'N', rows, columns, 1, b, offA);
    symm(first, uplo, rows, columns, -0.5, a, offB, 1, offA);
    syr2k(uplo, uplo === 'L' ? 'N' : 'C', n2, n1, -1, offA, offB, 1, a22);
    symm(first, uplo, rows, columns, -0.5, a, offB, 1, offA);
    trsm(second, uplo, 'N', 'N', rows, columns, 1, b22, offA);
  } else {
    trmm(first, uplo, 'N', 'N', rows, columns, 1, b, offA);
    symm(second, uplo, rows, columns, 0.5, a22, offB, 1, offA);
    syr2k(uplo, uplo === 'L' ? 'C' : 'N', n1, n2, 1, offA, offB, 1, a);
    symm(second, uplo, rows, columns, 0.5, a22, offB, 1, offA);
    trmm(second, uplo, 'C', 'N', rows, columns, 1, b22, offA);
  }
  reduceToStandard(inverse, uplo, n2, a22, b22);
}

/** Two triangular operations on the whole of A. */
function reduceSmall(inverse: boolean, uplo: Uplo, n: number, a: Matrix, b: Matrix): void {
  const mark = markScratch();
  const whole = uninitializedMatrix(n, n, a.width);
  copyTriangle(uplo, n, n, a, whole);
  completeHermitian(uplo, n, whole);
  const apply = inverse ? trsm : trmm;
  const [left, right] = (uplo === 'L') === inverse ? (['N', 'C'] as const) : (['C', 'N'] as const);
  apply('L', uplo, left, 'N', n, n, 1, b, whole);
  apply('R', uplo, right, 'N', n, n, 1, b, whole);
  copyTriangle(uplo, n, n, whole, a);
  for (let j = 0; j < n; j++) a.setValue(j, j, a.get(j, j));
  releaseScratch(mark);
}

/** Fills the other triangle, and makes the diagonal real. */
function completeHermitian(uplo: Uplo, n: number, a: Matrix): void {
  for (let j = 0; j < n; j++) {
    a.setValue(j, j, a.get(j, j));
    for (let i = 0; i < j; i++) {
      if (uplo === 'U') a.setValue(j, i, conj(a.value(i, j)));
      else a.setValue(i, j, conj(a.value(j, i)));
    }
  }
}

/**
 * Reduces a {symmetric|Hermitian} definite eigenproblem to standard form, given the Cholesky factor of B.
 *
 * @param itype - 1 for A x = λ B x, which gives L⁻¹ A L{⁻ᵀ|⁻ᴴ}; 2 for A B x = λ x and 3 for B A x = λ x, which give
 *   L{ᵀ|ᴴ} A L.
 * @param uplo - 'L' if lower triangles are given and B = L L{ᵀ|ᴴ}; 'U' for upper ones, with U in the place of L{ᵀ|ᴴ}.
 * @param n - Order of A and B.
 * @param a - [inout triangle(uplo, n)] A; on exit that triangle of the reduced matrix.
 * @param lda - Leading dimension of `a`.
 * @param b - [in triangle(uplo, n)] The factor of B from {dpotrf|zpotrf}.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dsygst zhegst
 * @category Symmetric reductions
 */
export function sygst(
  call: Call,
  itype: number,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
): number {
  call.integer(1, 'itype', itype, 1, 3);
  const triangle = call.option(2, 'uplo', uplo, ['U', 'L']);
  call.integer(3, 'n', n, 0);
  call.leading(5, 'lda', lda, n);
  call.leading(7, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  const factor = call.triangle('b', b, triangle, n, ldb, 'in');
  return call.run(n, () => reduceToStandard(itype === 1, triangle, n, matrix, factor));
}
