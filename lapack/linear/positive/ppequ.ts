/** Equilibration of a positive definite matrix in packed storage. */
import { packedStorage } from '../../../blas/core/storage';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { packedOptions } from '../storage/arguments';
import { checkedPackedEntries } from '../storage/layouts';
import { reportUnitDiagonalScaling, scaleIfWorthWhile } from './equilibration';

/**
 * Computes the factors S that give diag(S) A diag(S) a unit diagonal, for a positive definite matrix in packed storage.
 *
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param ap - [in packed(uplo, n)] That triangle of A, packed by columns. Only the diagonal is read.
 * @param s - [out n] Receives the n factors.
 * @param scond - [out] Receives the ratio of the smallest factor to the largest. From 0.1 on, scaling is not worth
 *   while.
 * @param amax - [out] Receives the largest diagonal entry.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if A(i, i) is not positive.
 * @routines dppequ zppequ
 * @category Positive definite systems
 */
export function ppequ(
  call: Call,
  uplo: string,
  n: number,
  ap: FieldArray,
  s: Float64Array,
  scond: Float64Array,
  amax: Float64Array,
): number {
  const triangle = packedOptions(call, uplo, n);
  if (!call.proceed()) return call.info;
  const packed = checkedPackedEntries(call, 'ap', n, ap, 'in');
  return reportUnitDiagonalScaling(call, packedStorage(triangle, n, packed), s, scond, amax);
}

/**
 * Replaces a {symmetric|Hermitian} matrix in packed storage by diag(S) A diag(S), with the factors of {dppequ|zppequ},
 * if that is worth while.
 *
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param ap - [inout packed(uplo, n)] That triangle of A, packed by columns. On exit scaled as `equed` says.
 * @param s - [in n] The n factors.
 * @param scond - [real] The ratio of the smallest factor to the largest. A is scaled if it is below 0.1.
 * @param amax - [real] The size of the largest entry. A is also scaled if it is near overflow or underflow.
 * @param equed - [out] Receives the code of 'Y' if A is scaled, or else of 'N'.
 * @routines dlaqsp zlaqhp
 * @category Positive definite systems
 */
export function laqsp(
  call: Call,
  uplo: string,
  n: number,
  ap: FieldArray,
  s: Float64Array,
  scond: number,
  amax: number,
  equed: Uint8Array,
): void {
  const triangle = call.letter('uplo', uplo) === 'U' ? 'U' : 'L';
  call.sizes({ n });
  const packed = checkedPackedEntries(call, 'ap', Math.max(n, 0), ap, 'inout');
  scaleIfWorthWhile(call, packedStorage(triangle, n, packed), s, scond, amax, equed);
}
