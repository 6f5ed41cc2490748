import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { bandPairArgument, checkBandPairShape } from '../reduction/sbgst';
import { bandSubset } from './band';
import { reduceBands, rejectsNonFiniteBands } from './band-pair';
import { checkSubset, ExpertOutput } from './subset-output';

/**
 * Selected eigenvalues and, optionally, eigenvectors of A x = λ B x for a {real symmetric|Hermitian} definite pair of
 * band matrices.
 *
 * @param jobz - 'V' for eigenvectors too, 'N' for none.
 * @param range - 'A' for all eigenvalues, 'V' for those in (vl, vu], 'I' for the il-th to the iu-th from below.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A and B.
 * @param ka - Number of diagonals of A on either side of the main one.
 * @param kb - The same for B, at most ka.
 * @param ab - [inout triangleBand(uplo, n, ka)] A in band storage, with the diagonal in row ka + 1 for 'U' and in row 1
 *   for 'L'. It is destroyed.
 * @param ldab - Leading dimension of `ab`, at least ka + 1.
 * @param bb - [inout triangleBand(uplo, n, kb)] B, positive definite, stored likewise; on exit its split Cholesky
 *   factor, as from {dpbstf|zpbstf}.
 * @param ldbb - Leading dimension of `bb`, at least kb + 1.
 * @param q - [out matrix(n, n) if jobz == 'V'] With vectors, receives the n × n matrix Q for which Q{ᵀ|ᴴ} A Q is
 *   tridiagonal and Q{ᵀ|ᴴ} B Q = I.
 * @param ldq - Leading dimension of `q`; at least 1 without vectors.
 * @param vl - [real] For range 'V', the open lower end of the interval.
 * @param vu - [real] For range 'V', its closed upper end.
 * @param il - For range 'I', the first rank, from 1.
 * @param iu - For range 'I', the last rank.
 * @param abstol - [real] The absolute error to allow in the eigenvalues; if not positive, ulp times the tridiagonal
 *   form's norm.
 * @param m - [out] Element 0 receives the number of eigenvalues found.
 * @param w - [out n] n elements, of which the first m receive the eigenvalues in increasing order.
 * @param z - [out matrix(n, range == 'I' ? iu - il + 1 : n) if jobz == 'V'] Receives the m eigenvectors, with Z{ᵀ|ᴴ} B
 *   Z = I. For range 'V', n columns always suffice.
 * @param ldz - Leading dimension of `z`; at least 1 without vectors.
 * @param work - [work {7 * n|n}] Workspace of {7n|n} elements, or null.
 * @param rwork - (complex) [work 7 * n] Workspace of 7n reals, or null.
 * @param iwork - [work 5 * n] Workspace of 5n elements, or null.
 * @param ifail - [out n if jobz == 'V'] With vectors, n elements. The first m are set to 0: no vector is left
 *   unconverged.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; n + i if B is not positive definite,
 *   as pivot i shows; or another positive number if the iteration did not converge.
 * @routines dsbgvx zhbgvx
 * @category Symmetric drivers
 */
export function sbgvx(
  call: Call,
  jobz: string,
  range: string,
  uplo: string,
  n: number,
  ka: number,
  kb: number,
  ab: FieldArray,
  ldab: number,
  bb: FieldArray,
  ldbb: number,
  q: ArrayArgument,
  ldq: number,
  vl: number,
  vu: number,
  il: number,
  iu: number,
  abstol: number,
  m: Int32Array,
  w: Float64Array,
  z: ArrayArgument,
  ldz: number,
  work: ArrayArgument,
  rwork: Float64Array | null,
  iwork: Int32Array | null,
  ifail: Int32Array | null,
): number {
  const wantVectors = call.option(1, 'jobz', jobz, ['N', 'V']) === 'V';
  const kind = call.option(2, 'range', range, ['A', 'V', 'I']);
  const shape = checkBandPairShape(call, 3, uplo, n, ka, kb, ldab, ldbb);
  call.leading(12, 'ldq', ldq, wantVectors ? n : 1);
  const problem = checkSubset(call, 13, { wantVectors, range: kind, n }, vl, vu, il, iu, ldz);
  if (!call.proceed()) return call.info;
  const pair = bandPairArgument(call, shape, ab, bb, 'inout');
  const basis = wantVectors ? call.matrix('q', q, n, n, ldq, 'out') : null;
  const output = new ExpertOutput(call, problem, abstol, m, w, z, rwork, iwork, ifail);
  call.fixedWorkspace('work', work, call.width === REAL ? 7 * n : n);
  if (rejectsNonFiniteBands(call, 7, pair)) return call.info;
  return output.run(
    [pair.ab, pair.bb, basis],
    () => reduceBands(pair, basis) || bandSubset(shape.uplo, ka, pair.ab, basis, output),
  );
}
