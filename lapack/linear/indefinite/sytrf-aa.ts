/** The entries of Aasen's method in one stage. */
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkedRowPivots } from '../general/laswp';
import { systemOptions, triangleOptions } from '../storage/arguments';
import { factorAasen, solveAasen } from './aasen';
import { solveOrder } from './factors';

/**
 * Factors a {(d*) real symmetric|(zs*) complex symmetric|Hermitian} matrix by Aasen's method, into a unit triangular
 * matrix and a tridiagonal T of the same kind as A.
 *
 * @variant hermitian - {(zh*) true|false}
 * @param uplo - 'U' for P A Pᵀ = U{(zh*) ᴴ|ᵀ} T U from the upper triangle, 'L' for P A Pᵀ = L T L{(zh*) ᴴ|ᵀ} from the
 *   lower.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] That triangle of A; on exit T, and beyond it the multipliers, moved one column
 *   left for 'L' and one row up for 'U'. The first column of L, or row of U, is that of the identity.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - [out n] Receives P: for k from 1 to n, row and column k were exchanged with IPIV(k).
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, 2n); -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dsytrf_aa zsytrf_aa zhetrf_aa
 * @category Indefinite systems
 */
export function sytrfAa(
  call: Call,
  hermitian: boolean,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  ipiv: Int32Array,
  work: ArrayArgument,
  lwork: number,
): number {
  const triangle = triangleOptions(call, uplo, n, lda);
  // Programs reuse this workspace for the solve, which needs more.
  call.workspace(7, 'work', work, lwork, Math.max(1, 2 * n), call.width, 3 * n);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  const factors = { uplo: triangle, n, a: matrix, ipiv: call.integers('ipiv', ipiv, n), hermitian };
  return call.run(n, () => factorAasen(factors));
}

/**
 * Solves A X = B with the factors of {(d*) dsy|(zs*) zsy|zhe}trf_aa.
 *
 * @variant hermitian - {(zh*) true|false}
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [in triangle(uplo, n)] The factors.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - [in n] The pivots.
 * @param b - [inout matrix(n, nrhs)] B; on exit X, if INFO is 0.
 * @param ldb - Leading dimension of `b`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, 3n − 2); -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if pivot i in the elimination of T is exactly zero, so that A is
 *   singular.
 * @routines dsytrs_aa zsytrs_aa zhetrs_aa
 * @category Indefinite systems
 */
export function sytrsAa(
  call: Call,
  hermitian: boolean,
  uplo: string,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  ipiv: Int32Array,
  b: FieldArray,
  ldb: number,
  work: ArrayArgument,
  lwork: number,
): number {
  const triangle = systemOptions(call, uplo, n, nrhs, lda);
  call.leading(8, 'ldb', ldb, n);
  call.workspace(10, 'work', work, lwork, Math.max(1, 3 * n - 2));
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const matrix = call.triangle('a', a, triangle, n, lda, 'in');
  const factors = { uplo: triangle, n, a: matrix, ipiv: checkedRowPivots(call, ipiv, n), hermitian };
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(solveOrder(n, nrhs), () => solveAasen(factors, nrhs, sides));
}

/**
 * Solves A X = B for a {(d*) real symmetric|(zs*) complex symmetric|Hermitian} A, which it factors by Aasen's method.
 *
 * @variant hermitian - {(zh*) true|false}
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [inout triangle(uplo, n)] That triangle of A; on exit its factors, as in {(d*) dsy|(zs*) zsy|zhe}trf_aa.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - [out n] Receives the pivots.
 * @param b - [inout matrix(n, nrhs)] B; on exit X, if INFO is 0.
 * @param ldb - Leading dimension of `b`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, 2n, 3n − 2); -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if pivot i in the elimination of T is exactly zero, so that A is
 *   singular.
 * @routines dsysv_aa zsysv_aa zhesv_aa
 * @category Indefinite systems
 */
export function sysvAa(
  call: Call,
  hermitian: boolean,
  uplo: string,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  ipiv: Int32Array,
  b: FieldArray,
  ldb: number,
  work: ArrayArgument,
  lwork: number,
): number {
  const triangle = systemOptions(call, uplo, n, nrhs, lda);
  call.leading(8, 'ldb', ldb, n);
  call.workspace(10, 'work', work, lwork, Math.max(1, 2 * n, 3 * n - 2));
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  const factors = { uplo: triangle, n, a: matrix, ipiv: call.integers('ipiv', ipiv, n), hermitian };
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(n, () => {
    factorAasen(factors);
    return nrhs === 0 ? 0 : solveAasen(factors, nrhs, sides);
  });
}
