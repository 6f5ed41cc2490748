import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { systemOptions } from '../storage/arguments';
import { checkedBlocks, pivotBlocks } from './blocks';
import { factorIndefinite } from './bunch-kaufman';
import { IndefiniteFactors } from './factors';

/**
 * Solves A X = B with the factors of {dsytrf|zsytrf|zhetrf}.
 *
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [in triangle(uplo, n)] The factors.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - [in n] The pivots.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @variant hermitian - {(zhe*) true|false}
 * @routines dsytrs zsytrs zhetrs
 * @category Indefinite systems
 */
export function sytrs(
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
): number {
  const triangle = systemOptions(call, uplo, n, nrhs, lda);
  call.leading(8, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const stored = call.triangle('a', a, triangle, n, lda, 'in');
  const blocks = checkedBlocks(call, triangle, n, ipiv);
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(n, () => new IndefiniteFactors(triangle, n, stored, blocks, hermitian).solve(nrhs, sides));
}

/**
 * Solves A X = B for a {real symmetric|complex symmetric|Hermitian} A by Bunch-Kaufman factorization.
 *
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [inout triangle(uplo, n)] That triangle of A; on exit its factors, as in {dsytrf|zsytrf|zhetrf}.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - [out n] Receives the n pivots.
 * @param b - [inout matrix(n, nrhs)] B; on exit X, if INFO is 0.
 * @param ldb - Leading dimension of `b`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least 1; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if D(i, i) is exactly zero, so that A is singular.
 * @variant hermitian - {(zhe*) true|false}
 * @routines dsysv zsysv zhesv
 * @category Indefinite systems
 */
export function sysv(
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
  call.workspace(10, 'work', work, lwork, 1);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  const pivots = call.integers('ipiv', ipiv, n);
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(n, () => {
    const info = factorIndefinite(triangle, n, matrix, pivots, hermitian);
    if (info > 0) return info;
    new IndefiniteFactors(triangle, n, matrix, pivotBlocks(triangle, n, pivots), hermitian).solve(nrhs, sides);
    return 0;
  });
}
