import { triangleStorage } from '../../../blas/core/storage';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { scaleIfWorthWhile } from './equilibration';

/**
 * Replaces a {symmetric|Hermitian} matrix by diag(S) A diag(S), with the factors of {dpoequ|zpoequ}, if that is worth
 * while.
 *
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] That triangle of A; on exit scaled as `equed` says.
 * @param lda - Leading dimension of `a`.
 * @param s - [in n] The n factors.
 * @param scond - [real] The ratio of the smallest factor to the largest. A is scaled if it is below 0.1.
 * @param amax - [real] The size of the largest entry. A is also scaled if it is near overflow or underflow.
 * @param equed - [out] Receives the code of 'Y' if A is scaled, or else of 'N'.
 * @routines dlaqsy zlaqhe
 * @category Positive definite systems
 */
export function laqsy(
  call: Call,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  s: Float64Array,
  scond: number,
  amax: number,
  equed: Uint8Array,
): void {
  const triangle = call.letter('uplo', uplo) === 'U' ? 'U' : 'L';
  call.sizes({ n, lda });
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  scaleIfWorthWhile(call, triangleStorage(triangle, n, matrix), s, scond, amax, equed);
}
