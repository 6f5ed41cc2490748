import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkShape } from '../../orthogonal/qr/geqrf';
import { gebrd } from './gebrd';

/**
 * Reduces a {real|complex} matrix to real bidiagonal form B = Q{ᵀ|ᴴ} A P. It is {dgebrd|zgebrd} without LWORK.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - [inout matrix(m, n)] A; on exit B, with the reflectors of Q below it and those of P above.
 * @param lda - Leading dimension of `a`.
 * @param d - [out min(m, n)] Receives the diagonal of B.
 * @param e - [out min(m, n) - 1] Receives the entries above it if m ≥ n, and otherwise those below.
 * @param tauq - [out min(m, n)] Receives the factors of the reflectors of Q.
 * @param taup - [out min(m, n)] Receives those of P.
 * @param work - [work max(m, n)] Workspace, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgebd2 zgebd2
 * @category Bidiagonal form
 */
export function gebd2(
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
): number {
  checkShape(call, m, n, lda);
  if (!call.proceed()) return call.info;
  call.fixedWorkspace('work', work, Math.max(m, n));
  return gebrd(call, m, n, a, lda, d, e, tauq, taup, null, 0);
}
