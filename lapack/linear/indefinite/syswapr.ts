import { conjugate, swap } from '../../../blas/core/level1';
import type { Uplo } from '../../../blas/core/options';
import type { Call, FieldArray } from '../../../lib/precision/call';
import type { Matrix } from '../../../lib/precision/views';
import { exchangeSymmetric } from '../storage/mirror';

/** Exchanges rows and columns i and j of the symmetric or Hermitian matrix of which A holds a triangle. */
export function exchangeInTriangle(uplo: Uplo, n: number, a: Matrix, i: number, j: number, hermitian: boolean): void {
  if (i === j) return;
  const k = Math.min(i, j);
  const p = Math.max(i, j);
  if (uplo === 'L') {
    swap(k, a.row(k, 0), a.row(p, 0));
    return exchangeSymmetric(n, a, k, p, hermitian);
  }
  swap(k, a.column(0, k), a.column(0, p));
  swap(1, a.column(k, k), a.column(p, p));
  swap(p - k - 1, a.row(k, k + 1), a.column(k + 1, p));
  swap(n - p - 1, a.row(k, p + 1), a.row(p, p + 1));
  if (!hermitian) return;
  conjugate(p - k, a.row(k, k + 1));
  conjugate(p - k - 1, a.column(k + 1, p));
}

/**
 * Exchanges two rows of a {(d*) real symmetric|(zs*) complex symmetric|Hermitian} matrix, and the same two columns.
 *
 * @variant hermitian - {(zh*) true|false}
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] That triangle of A, before and after.
 * @param lda - Leading dimension of `a`.
 * @param i1 - One row, from 1 to n.
 * @param i2 - The other.
 * @routines dsyswapr zsyswapr zheswapr
 * @category Indefinite systems
 */
export function syswapr(
  call: Call,
  hermitian: boolean,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  i1: number,
  i2: number,
): void {
  const triangle = call.letter('uplo', uplo) === 'U' ? 'U' : 'L';
  call.sizes({ n, lda, i1, i2 });
  if (n <= 0) return;
  if (Math.min(i1, i2) < 1 || Math.max(i1, i2) > n) {
    throw new RangeError(`${call.name}: i1 and i2 must be from 1 to ${n}, but are ${i1} and ${i2}`);
  }
  exchangeInTriangle(triangle, n, call.triangle('a', a, triangle, n, lda, 'inout'), i1 - 1, i2 - 1, hermitian);
}
