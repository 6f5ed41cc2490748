import type { Call, FieldArray } from '../../../lib/precision/call';
import { factorSplitCholesky } from './split-cholesky';

/**
 * The split Cholesky factorization B = S{ᵀ|ᴴ} S of a {real symmetric|Hermitian} positive definite band matrix, which
 * {dsbgst|zhbgst} takes. S has the bandwidth of B; its first ⌊(n + kd) / 2⌋ rows form an upper triangle, and the others
 * end on the diagonal.
 *
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of B.
 * @param kd - Number of diagonals on either side of the main one.
 * @param ab - [inout triangleBand(uplo, n, kd)] B in band storage, with the diagonal in row kd + 1 for 'U' and in row 1
 *   for 'L'. On exit S; an entry that lies in the other triangle is stored{| as its conjugate} in the mirrored place.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @returns INFO: 0; -i if argument i is illegal; or i if the pivot in row i is not positive, so that B is not positive
 *   definite.
 * @routines dpbstf zpbstf
 * @category Symmetric reductions
 */
export function pbstf(call: Call, uplo: string, n: number, kd: number, ab: FieldArray, ldab: number): number {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  call.integer(2, 'n', n, 0);
  call.integer(3, 'kd', kd, 0);
  call.leading(5, 'ldab', ldab, kd + 1);
  if (!call.proceed()) return call.info;
  const band = call.matrix('ab', ab, kd + 1, n, ldab, 'inout');
  return call.run(0, () => factorSplitCholesky(triangle, n, kd, band));
}
