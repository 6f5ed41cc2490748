import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { setIdentity } from '../../auxiliary/laset';
import { tridiagonalArgument } from '../tridiagonal';
import { tridiagonalizeBand } from './band';

/**
 * Reduces a {real symmetric|Hermitian} band matrix to real tridiagonal form T = Q{ᵀ|ᴴ} A Q.
 *
 * @param vect - 'N' for no Q, 'V' to form Q, 'U' to multiply a given matrix by it.
 * @param uplo - 'U' or 'L': the triangle of A that is given.
 * @param n - Order of A.
 * @param kd - Number of diagonals on either side of the main one.
 * @param ab - [inout triangleBand(uplo, n, kd)] A in band storage, with the diagonal in row kd + 1 for 'U' and in row 1
 *   for 'L'. T overwrites its part.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @param d - [out n] Receives the n diagonal entries of T.
 * @param e - [out n - 1] Receives the n − 1 entries beside them.
 * @param q - [inout matrix(n, n) if vect != 'N'] For 'V' receives Q; for 'U' an n × n matrix X, overwritten by X Q.
 * @param ldq - Leading dimension of `q`; not checked for 'N'.
 * @param work - [work n] Workspace of n elements, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dsbtrd zhbtrd
 * @category Symmetric reductions
 */
export function sbtrd(
  call: Call,
  vect: string,
  uplo: string,
  n: number,
  kd: number,
  ab: FieldArray,
  ldab: number,
  d: Float64Array,
  e: Float64Array,
  q: ArrayArgument,
  ldq: number,
  work: ArrayArgument,
): number {
  const job = call.option(1, 'vect', vect, ['N', 'V', 'U']);
  const triangle = call.option(2, 'uplo', uplo, ['U', 'L']);
  call.integer(3, 'n', n, 0);
  call.integer(4, 'kd', kd, 0);
  call.leading(6, 'ldab', ldab, kd + 1);
  if (job !== 'N') call.leading(10, 'ldq', ldq, n);
  if (!call.proceed()) return call.info;
  const band = call.matrix('ab', ab, kd + 1, n, ldab, 'inout');
  const t = tridiagonalArgument(call, n, d, e, 'out');
  const basis = job === 'N' ? null : call.matrix('q', q, n, n, ldq, 'inout');
  call.fixedWorkspace('work', work, n);
  return call.run(n, () => {
    if (job === 'V') setIdentity(n, basis!);
    tridiagonalizeBand(triangle, kd, band, t, basis);
  });
}
