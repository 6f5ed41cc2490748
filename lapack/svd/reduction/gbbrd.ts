import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { type Matrix, REAL } from '../../../lib/precision/views';
import { takeAdjoint } from '../../auxiliary/adjoint';
import { setIdentity } from '../../auxiliary/laset';
import { Lines } from '../../auxiliary/rotation-log';
import { bidiagonalizeBand } from './band';
import type { Follower } from './band-side';

/**
 * Reduces a {real|complex} band matrix to real upper bidiagonal form B = Q{ᵀ|ᴴ} A P by plane rotations.
 *
 * @param vect - 'Q' to form Q, 'P' to form P{ᵀ|ᴴ}, 'B' for both, 'N' for neither.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param ncc - Columns of C, or 0.
 * @param kl - Subdiagonals of A.
 * @param ku - Superdiagonals of A.
 * @param ab - [inout band(m, n, kl, ku)] A in band storage, with its diagonal in row ku + 1. It may be destroyed.
 * @param ldab - Leading dimension of `ab`, at least kl + ku + 1.
 * @param d - [out min(m, n)] Receives the diagonal of B.
 * @param e - [out min(m, n) - 1] Receives its superdiagonal.
 * @param q - [out matrix(m, m) if vect == 'Q' || vect == 'B'] Receives Q.
 * @param ldq - Leading dimension of `q`: at least 1, and m if Q is formed.
 * @param pt - [out matrix(n, n) if vect == 'P' || vect == 'B'] Receives P{ᵀ|ᴴ}.
 * @param ldpt - Leading dimension of `pt`: at least 1, and n if P is formed.
 * @param c - [inout matrix(m, ncc)] C, overwritten by Q{ᵀ|ᴴ} C.
 * @param ldc - Leading dimension of `c`: at least 1, and m if ncc > 0.
 * @param work - [work {2 * max(m, n)|max(m, n)}] Workspace, or null.
 * @param rwork - (complex) [work max(m, n)] Real workspace, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgbbrd zgbbrd
 * @category Bidiagonal form
 */
export function gbbrd(
  call: Call,
  vect: string,
  m: number,
  n: number,
  ncc: number,
  kl: number,
  ku: number,
  ab: FieldArray,
  ldab: number,
  d: Float64Array,
  e: Float64Array | null,
  q: ArrayArgument,
  ldq: number,
  pt: ArrayArgument,
  ldpt: number,
  c: ArrayArgument,
  ldc: number,
  work: ArrayArgument,
  rwork: Float64Array | null,
): number {
  const job = call.option(1, 'vect', vect, ['N', 'Q', 'P', 'B']);
  const [wantsQ, wantsP] = [job === 'Q' || job === 'B', job === 'P' || job === 'B'];
  call.integer(2, 'm', m, 0);
  call.integer(3, 'n', n, 0);
  call.integer(4, 'ncc', ncc, 0);
  call.integer(5, 'kl', kl, 0);
  call.integer(6, 'ku', ku, 0);
  call.leading(8, 'ldab', ldab, kl + ku + 1);
  call.leading(12, 'ldq', ldq, wantsQ ? m : 1);
  call.leading(14, 'ldpt', ldpt, wantsP ? n : 1);
  call.leading(16, 'ldc', ldc, ncc > 0 ? m : 1);
  if (!call.proceed()) return call.info;
  const k = Math.min(m, n);
  const storage = call.matrix('ab', ab, k > 0 ? kl + ku + 1 : 0, n, ldab, 'in');
  const [diagonal, offDiagonal] = [call.vector('d', d, k, 'out', REAL), call.vector('e', e, k - 1, 'out', REAL)];
  const Q = wantsQ ? call.matrix('q', q, m, m, ldq, 'out') : null;
  const PT = wantsP ? call.matrix('pt', pt, n, n, ldpt, 'out') : null;
  const C = call.matrix('c', c, m, ncc, ldc, 'inout');
  call.fixedWorkspace('work', work, (call.width === REAL ? 2 : 1) * Math.max(m, n));
  call.fixedWorkspace('rwork', rwork, Math.max(m, n), REAL);

  return call.run(k, () => {
    const left = factor(m, Q, true);
    if (ncc > 0) left.push({ lines: new Lines(C, 'rows', ncc), isAdjoint: false });
    // P is gathered by columns, which are contiguous.
    const right = factor(n, PT, false);
    if (k > 0) bidiagonalizeBand({ m, n, kl, ku, storage }, diagonal, offDiagonal, left, right);
    if (PT !== null) takeAdjoint(n, PT);
  });
}

/** Starts a wanted factor as the identity, whose columns are to follow the reduction. */
function factor(order: number, matrix: Matrix | null, isAdjoint: boolean): Follower[] {
  if (matrix === null) return [];
  setIdentity(order, matrix);
  return [{ lines: new Lines(matrix, 'columns', order), isAdjoint }];
}
