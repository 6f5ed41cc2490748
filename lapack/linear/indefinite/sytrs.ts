import { triangleStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { systemOptions } from '../storage/arguments';
import { checkedFactors, shiftOf } from './arguments';
import { factorIndefinite } from './diagonal-pivoting';
import { IndefiniteFactors, solveOrder } from './factors';
import { gather } from './gather';
import { type Form, Pivots } from './pivots';

/**
 * Solves A X = B with the factors of {(d*) dsy|(zs*) zsy|zhe}trf{(*_rook) _rook|(*_3) _rk|}.
 *
 * @variant hermitian - {(zh*) true|false}
 * @variant form - {(*_rook) 'rook'|(*_3) 'gathered'|'plain'}
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [in triangle(uplo, n)] The factors.
 * @param lda - Leading dimension of `a`.
 * @param e - (*_3) [in n] The entries of D off its diagonal.
 * @param ipiv - [in n] The pivots.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @param work - (*trs2) [work n] n elements, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dsytrs zsytrs zhetrs dsytrs2 zsytrs2 zhetrs2 dsytrs_rook zsytrs_rook zhetrs_rook dsytrs_3 zsytrs_3 zhetrs_3
 * @category Indefinite systems
 */
export function sytrs(
  call: Call,
  hermitian: boolean,
  form: Form,
  uplo: string,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  e: ArrayArgument,
  ipiv: Int32Array,
  b: FieldArray,
  ldb: number,
  work: ArrayArgument,
): number {
  const triangle = systemOptions(call, uplo, n, nrhs, lda);
  call.leading(8 + shiftOf(form), 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const factors = checkedFactors(call, hermitian, form, triangle, n, a, lda, e, ipiv);
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  call.fixedWorkspace('work', work, n);
  return call.run(solveOrder(n, nrhs), () => factors().solve(nrhs, sides));
}

/**
 * Solves A X = B for a {(d*) real symmetric|(zs*) complex symmetric|Hermitian} A, which it factors by
 * {(*_rook *_rk) rook (bounded Bunch-Kaufman)|Bunch-Kaufman} pivoting.
 *
 * @variant hermitian - {(zh*) true|false}
 * @variant form - {(*_rook) 'rook'|(*_rk) 'gathered'|'plain'}
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [inout triangle(uplo, n)] That triangle of A; on exit its factors, as in
 *   {(d*) dsy|(zs*) zsy|zhe}trf{(*_rook) _rook|(*_rk) _rk|}.
 * @param lda - Leading dimension of `a`.
 * @param e - (*_rk) [out n] Receives the entries of D off its diagonal.
 * @param ipiv - [out n] Receives the pivots.
 * @param b - [inout matrix(n, nrhs)] B; on exit X, if INFO is 0.
 * @param ldb - Leading dimension of `b`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least 1; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if D(i, i) is exactly zero, so that A is singular.
 * @routines dsysv zsysv zhesv dsysv_rook zsysv_rook zhesv_rook dsysv_rk zsysv_rk zhesv_rk
 * @category Indefinite systems
 */
export function sysv(
  call: Call,
  hermitian: boolean,
  form: Form,
  uplo: string,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  e: ArrayArgument,
  ipiv: Int32Array,
  b: FieldArray,
  ldb: number,
  work: ArrayArgument,
  lwork: number,
): number {
  const triangle = systemOptions(call, uplo, n, nrhs, lda);
  call.leading(8 + shiftOf(form), 'ldb', ldb, n);
  call.workspace(10 + shiftOf(form), 'work', work, lwork, 1);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  const apart = form === 'gathered' ? call.vector('e', e, n, 'out') : undefined;
  call.integers('ipiv', ipiv, n);
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(n, () => {
    const info = factorIndefinite(triangle, n, matrix, ipiv, hermitian, form);
    const pivots = new Pivots(triangle, n, ipiv, form);
    if (apart) gather(pivots, matrix, apart);
    if (info === 0)
      new IndefiniteFactors(triangleStorage(triangle, n, matrix), pivots, hermitian, apart).solve(nrhs, sides);
    return info;
  });
}
