/** Inverses of triangular matrices in the packed storages, by way of a copy in full storage. */
import type { Call, FieldArray } from '../../../lib/precision/call';
import { adjointOption, checkedPacked, checkedRfp, updateExpanded } from '../storage/layouts';
import { invertTriangular } from './trtri';

/**
 * Inverts a {real|complex} triangular matrix in packed storage.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param n - Order of A.
 * @param ap - [inout packed(uplo, n, diag)] A, packed by columns; on exit its inverse.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if A(i, i) is zero, and A is then unchanged.
 * @routines dtptri ztptri
 * @category Triangular systems
 */
export function tptri(call: Call, uplo: string, diag: string, n: number, ap: FieldArray): number {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  const diagonal = call.option(2, 'diag', diag, ['N', 'U']);
  call.integer(3, 'n', n, 0);
  if (!call.proceed()) return call.info;
  const packed = checkedPacked(call, triangle, n, ap, 'inout');
  return call.run(n, () => updateExpanded(packed, (a) => invertTriangular(triangle, diagonal, n, a)));
}

/**
 * Inverts a {real|complex} triangular matrix in rectangular full packed storage.
 *
 * @param transr - 'N' for the normal form of the storage, {'T'|'C'} for its {transpose|conjugate transpose}.
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param n - Order of A.
 * @param a - [inout rfp(transr, uplo, n, diag)] A, as {dtrttf|ztrttf} stores it; on exit its inverse.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if A(i, i) is zero, and A is then unchanged.
 * @routines dtftri ztftri
 * @category Triangular systems
 */
export function tftri(call: Call, transr: string, uplo: string, diag: string, n: number, a: FieldArray): number {
  const form = adjointOption(call, 1, 'transr', transr);
  const triangle = call.option(2, 'uplo', uplo, ['U', 'L']);
  const diagonal = call.option(3, 'diag', diag, ['N', 'U']);
  call.integer(4, 'n', n, 0);
  if (!call.proceed()) return call.info;
  const rfp = checkedRfp(call, 'a', form, triangle, n, a, 'inout');
  return call.run(n, () => updateExpanded(rfp, (matrix) => invertTriangular(triangle, diagonal, n, matrix)));
}
