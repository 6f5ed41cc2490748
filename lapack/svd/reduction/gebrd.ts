import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { checkShape } from '../../orthogonal/qr/geqrf';
import { reduceToBidiagonal } from './reduce';

/**
 * Reduces a {real|complex} matrix to real bidiagonal form B = Q{ᵀ|ᴴ} A P. B is upper bidiagonal if m ≥ n, else lower.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - [inout matrix(m, n)] A; on exit B, with the reflectors of Q below it and those of P above, for
 *   {dorgbr|zungbr} and {dormbr|zunmbr}.
 * @param lda - Leading dimension of `a`.
 * @param d - [out min(m, n)] Receives the min(m, n) diagonal entries of B.
 * @param e - [out min(m, n) - 1] Receives its min(m, n) − 1 off-diagonal entries.
 * @param tauq - [out min(m, n)] Receives the min(m, n) factors of the reflectors of Q.
 * @param taup - [out min(m, n)] Receives those of P.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, m, n); -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgebrd zgebrd
 * @category Bidiagonal form
 */
export function gebrd(
  call: Call,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  d: Float64Array,
  e: Float64Array | null,
  tauq: FieldArray,
  taup: FieldArray,
  work: ArrayArgument,
  lwork: number,
): number {
  checkShape(call, m, n, lda);
  call.workspace(10, 'work', work, lwork, Math.max(1, m, n));
  if (!call.proceed()) return call.info;
  const k = Math.min(m, n);
  if (k === 0) return call.finish();
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const diagonal = call.vector('d', d, k, 'out', REAL);
  const offDiagonal = call.vector('e', e, k - 1, 'out', REAL);
  const [tauQ, tauP] = [call.vector('tauq', tauq, k, 'out'), call.vector('taup', taup, k, 'out')];
  return call.run(k, () => reduceToBidiagonal(m, n, matrix, diagonal, offDiagonal, tauQ, tauP));
}
