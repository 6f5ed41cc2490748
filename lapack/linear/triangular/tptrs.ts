import type { Call, FieldArray } from '../../../lib/precision/call';
import { checkedPacked, expanded } from '../storage/layouts';
import { firstZeroPivot, solveTriangular } from './trtrs';

/**
 * Solves op(A) X = B for a triangular A in packed storage, after checking that it is not singular.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param trans - op(A) is A for 'N', {and Aᵀ for 'T' or 'C'|Aᵀ for 'T' and Aᴴ for 'C'}.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - [in packed(uplo, n, diag)] A, packed by columns.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if A(i, i) is zero, and B is then unchanged.
 * @routines dtptrs ztptrs
 * @category Triangular systems
 */
export function tptrs(
  call: Call,
  uplo: string,
  trans: string,
  diag: string,
  n: number,
  nrhs: number,
  ap: FieldArray,
  b: FieldArray,
  ldb: number,
): number {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  const op = call.option(2, 'trans', trans, ['N', 'T', 'C']);
  const diagonal = call.option(3, 'diag', diag, ['N', 'U']);
  call.integer(4, 'n', n, 0);
  call.integer(5, 'nrhs', nrhs, 0);
  call.leading(8, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  const packed = checkedPacked(call, triangle, n, ap, 'in');
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(Math.min(n, 4 * nrhs), () => {
    const matrix = expanded(packed);
    const singularAt = firstZeroPivot(diagonal, n, matrix);
    if (singularAt === 0) solveTriangular(triangle, op, diagonal, n, nrhs, matrix, sides);
    return singularAt;
  });
}
