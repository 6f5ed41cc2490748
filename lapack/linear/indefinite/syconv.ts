import type { Call, FieldArray } from '../../../lib/precision/call';
import { gather, scatter } from './gather';
import { checkedPivots, type Form } from './pivots';

function convertFactors(
  call: Call,
  form: Form,
  uplo: string,
  way: string,
  n: number,
  a: FieldArray,
  lda: number,
  ipiv: Int32Array,
  e: FieldArray,
): number {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  const reverts = call.option(2, 'way', way, ['C', 'R']) === 'R';
  call.integer(3, 'n', n, 0);
  call.leading(5, 'lda', lda, n);
  if (!call.proceed()) return call.info;
  const factors = call.triangle('a', a, triangle, n, lda, 'inout');
  const pivots = checkedPivots(call, triangle, n, ipiv, form);
  const apart = call.vector('e', e, n, reverts ? 'in' : 'out');
  if (reverts) scatter(pivots, factors, apart);
  else gather(pivots, factors, apart);
  return call.finish();
}

/**
 * Converts the factors of {dsytrf|zsytrf} to a unit triangular matrix and D, whose entries off the diagonal are kept
 * apart; or converts them back.
 *
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param way - 'C' to convert, 'R' to revert.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] The factors in one form; on exit in the other.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - [in n] The pivots.
 * @param e - [inout n] For each column, its entry of D off the diagonal, or 0: an output for 'C' and an input for 'R'.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dsyconv zsyconv
 * @category Indefinite systems
 */
export function syconv(
  call: Call,
  uplo: string,
  way: string,
  n: number,
  a: FieldArray,
  lda: number,
  ipiv: Int32Array,
  e: FieldArray,
): number {
  return convertFactors(call, 'plain', uplo, way, n, a, lda, ipiv, e);
}

/**
 * Converts the factors of {dsytrf_rook|zsytrf_rook or zhetrf_rook} to those of {dsytrf_rk|zsytrf_rk or zhetrf_rk}, or
 * converts them back.
 *
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param way - 'C' to convert, 'R' to revert.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] The factors in one form; on exit in the other.
 * @param lda - Leading dimension of `a`.
 * @param e - [inout n] For each column, its entry of D off the diagonal, or 0: an output for 'C' and an input for 'R'.
 * @param ipiv - [in n] The pivots, which are the same in both forms.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dsyconvf_rook zsyconvf_rook
 * @category Indefinite systems
 */
export function syconvfRook(
  call: Call,
  uplo: string,
  way: string,
  n: number,
  a: FieldArray,
  lda: number,
  e: FieldArray,
  ipiv: Int32Array,
): number {
  return convertFactors(call, 'rook', uplo, way, n, a, lda, ipiv, e);
}
