import type { ArrayArgument, Call } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { bidiagonalSvd } from '../../bidiagonal/decompose';
import { Lines } from '../../auxiliary/rotation-log';

/**
 * Computes the singular value decomposition B = Q Σ Pᵀ of a real bidiagonal matrix by implicit QR and dqds. Every value
 * has high relative accuracy. With the factors of {dgebrd|zgebrd} in `u` and `vt`, they become singular vectors of A.
 *
 * @param uplo - 'U' if B is upper bidiagonal, 'L' if lower.
 * @param n - Order of B.
 * @param ncvt - Columns of VT, or 0.
 * @param nru - Rows of U, or 0.
 * @param ncc - Columns of C, or 0.
 * @param d - [inout n] The diagonal of B; on exit the singular values, descending.
 * @param e - [inout n - 1] Its n − 1 off-diagonal entries, which are destroyed.
 * @param vt - [inout matrix(n, ncvt) if ncvt > 0] An n × ncvt matrix, overwritten by Pᵀ VT.
 * @param ldvt - Leading dimension of `vt`: at least 1, and n if ncvt > 0.
 * @param u - [inout matrix(nru, n) if nru > 0] An nru × n matrix, overwritten by U Q.
 * @param ldu - Leading dimension of `u`.
 * @param c - [inout matrix(n, ncc) if ncc > 0] An n × ncc matrix, overwritten by Qᵀ C.
 * @param ldc - Leading dimension of `c`: at least 1, and n if ncc > 0.
 * @param work - [work {ncvt + nru + ncc > 0 ? 4 * (n - 1) : 4 * n|4 * n}] Workspace of 4 (n − 1) reals, or null.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if i entries of `e` did not vanish, as when B holds NaN or Inf.
 *   Then `d` and `e` hold a matrix with the singular values of B.
 * @routines dbdsqr zbdsqr
 * @category Bidiagonal form
 */
export function bdsqr(
  call: Call,
  uplo: string,
  n: number,
  ncvt: number,
  nru: number,
  ncc: number,
  d: Float64Array,
  e: Float64Array | null,
  vt: ArrayArgument,
  ldvt: number,
  u: ArrayArgument,
  ldu: number,
  c: ArrayArgument,
  ldc: number,
  work: Float64Array | null,
): number {
  const shape = call.option(1, 'uplo', uplo, ['U', 'L']);
  call.integer(2, 'n', n, 0);
  call.integer(3, 'ncvt', ncvt, 0);
  call.integer(4, 'nru', nru, 0);
  call.integer(5, 'ncc', ncc, 0);
  call.leading(9, 'ldvt', ldvt, ncvt > 0 ? n : 1);
  call.leading(11, 'ldu', ldu, nru);
  call.leading(13, 'ldc', ldc, ncc > 0 ? n : 1);
  if (!call.proceed()) return call.info;
  if (n === 0) return call.finish();
  const diagonal = call.vector('d', d, n, 'inout', REAL);
  const offDiagonal = call.vector('e', e, n - 1, 'inout', REAL);
  const VT = call.matrix('vt', vt, n, ncvt, ldvt, 'inout');
  const U = call.matrix('u', u, nru, n, ldu, 'inout');
  const C = call.matrix('c', c, n, ncc, ldc, 'inout');
  call.fixedWorkspace('work', work, 4 * (n - 1), REAL);
  return call.run(n, () => {
    const left = [new Lines(U, 'columns', nru), new Lines(C, 'rows', ncc)].filter(({ length }) => length > 0);
    return bidiagonalSvd(shape, n, diagonal, offDiagonal, left, ncvt > 0 ? [new Lines(VT, 'rows', ncvt)] : []);
  });
}
