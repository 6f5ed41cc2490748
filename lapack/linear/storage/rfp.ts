/** Conversions to and from rectangular full packed (RFP) storage. */
import type { Uplo } from '../../../blas/core/options';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { adjointOption, checkedPacked, checkedRfp, convert, fullTriangle } from './layouts';

/** Checks TRANSR, UPLO and N, with which most RFP routines begin. */
export function rfpOptions(call: Call, transr: string, uplo: string, n: number): [form: 'N' | 'C', uplo: Uplo] {
  const form = adjointOption(call, 1, 'transr', transr);
  const triangle = call.option(2, 'uplo', uplo, ['U', 'L']);
  call.integer(3, 'n', n, 0);
  return [form, triangle];
}

/**
 * Copies a triangle from full to rectangular full packed storage.
 *
 * @param transr - 'N' for the normal form of the storage, {'T'|'C'} for its {transpose|conjugate transpose}.
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param a - [in triangle(uplo, n)] A.
 * @param lda - Leading dimension of `a`.
 * @param arf - [out rfp(transr, uplo, n)] Receives the n (n + 1) / 2 entries.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtrttf ztrttf
 * @category Storage conversions
 */
export function trttf(
  call: Call,
  transr: string,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  arf: FieldArray,
): number {
  const [form, triangle] = rfpOptions(call, transr, uplo, n);
  call.leading(5, 'lda', lda, n);
  if (!call.proceed()) return call.info;
  const full = fullTriangle(triangle, n, call.matrix('a', a, n, n, lda, 'in'));
  convert(full, checkedRfp(call, 'arf', form, triangle, n, arf, 'out'));
  return call.finish();
}

/**
 * Copies a triangle from rectangular full packed to full storage.
 *
 * @param transr - 'N' for the normal form of the storage, {'T'|'C'} for its {transpose|conjugate transpose}.
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param arf - [in rfp(transr, uplo, n)] The n (n + 1) / 2 entries.
 * @param a - [out triangle(uplo, n)] Receives the triangle. The other one is not referenced.
 * @param lda - Leading dimension of `a`.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtfttr ztfttr
 * @category Storage conversions
 */
export function tfttr(
  call: Call,
  transr: string,
  uplo: string,
  n: number,
  arf: FieldArray,
  a: FieldArray,
  lda: number,
): number {
  const [form, triangle] = rfpOptions(call, transr, uplo, n);
  call.leading(6, 'lda', lda, n);
  if (!call.proceed()) return call.info;
  const rfp = checkedRfp(call, 'arf', form, triangle, n, arf, 'in');
  convert(rfp, fullTriangle(triangle, n, call.matrix('a', a, n, n, lda, 'out')));
  return call.finish();
}

/**
 * Copies a triangle from packed to rectangular full packed storage.
 *
 * @param transr - 'N' for the normal form of the storage, {'T'|'C'} for its {transpose|conjugate transpose}.
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param ap - [in packed(uplo, n)] The n (n + 1) / 2 entries, column by column.
 * @param arf - [out rfp(transr, uplo, n)] Receives them in rectangular full packed storage.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtpttf ztpttf
 * @category Storage conversions
 */
export function tpttf(call: Call, transr: string, uplo: string, n: number, ap: FieldArray, arf: FieldArray): number {
  const [form, triangle] = rfpOptions(call, transr, uplo, n);
  if (!call.proceed()) return call.info;
  convert(checkedPacked(call, triangle, n, ap, 'in'), checkedRfp(call, 'arf', form, triangle, n, arf, 'out'));
  return call.finish();
}

/**
 * Copies a triangle from rectangular full packed to packed storage.
 *
 * @param transr - 'N' for the normal form of the storage, {'T'|'C'} for its {transpose|conjugate transpose}.
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param arf - [in rfp(transr, uplo, n)] The n (n + 1) / 2 entries.
 * @param ap - [out packed(uplo, n)] Receives them column by column.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtfttp ztfttp
 * @category Storage conversions
 */
export function tfttp(call: Call, transr: string, uplo: string, n: number, arf: FieldArray, ap: FieldArray): number {
  const [form, triangle] = rfpOptions(call, transr, uplo, n);
  if (!call.proceed()) return call.info;
  convert(checkedRfp(call, 'arf', form, triangle, n, arf, 'in'), checkedPacked(call, triangle, n, ap, 'out'));
  return call.finish();
}
