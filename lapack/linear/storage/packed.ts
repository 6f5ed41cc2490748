/** Conversions between full and packed storage. */
import type { Call, FieldArray } from '../../../lib/precision/call';
import { triangleOptions } from './arguments';
import { checkedPacked, convert, fullTriangle } from './layouts';

/**
 * Copies a triangle from full to packed storage.
 *
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param a - [in triangle(uplo, n)] A.
 * @param lda - Leading dimension of `a`.
 * @param ap - [out packed(uplo, n)] Receives the n (n + 1) / 2 entries, column by column.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtrttp ztrttp
 * @category Storage conversions
 */
export function trttp(call: Call, uplo: string, n: number, a: FieldArray, lda: number, ap: FieldArray): number {
  const triangle = triangleOptions(call, uplo, n, lda);
  if (!call.proceed()) return call.info;
  const full = fullTriangle(triangle, n, call.matrix('a', a, n, n, lda, 'in'));
  convert(full, checkedPacked(call, triangle, n, ap, 'out'));
  return call.finish();
}

/**
 * Copies a triangle from packed to full storage.
 *
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param ap - [in packed(uplo, n)] The n (n + 1) / 2 entries, column by column.
 * @param a - [out triangle(uplo, n)] Receives the triangle. The other one is not referenced.
 * @param lda - Leading dimension of `a`.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtpttr ztpttr
 * @category Storage conversions
 */
export function tpttr(call: Call, uplo: string, n: number, ap: FieldArray, a: FieldArray, lda: number): number {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  call.integer(2, 'n', n, 0);
  call.leading(5, 'lda', lda, n);
  if (!call.proceed()) return call.info;
  const packed = checkedPacked(call, triangle, n, ap, 'in');
  convert(packed, fullTriangle(triangle, n, call.matrix('a', a, n, n, lda, 'out')));
  return call.finish();
}
