import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { qrEigensystem } from '../qr/steqr';
import { checkBandPair, runBandPair } from './band-pair';

/**
 * All eigenvalues and, optionally, eigenvectors of A x = λ B x for a {real symmetric|Hermitian} definite pair of band
 * matrices, by the QR iteration.
 *
 * @param jobz - 'V' for eigenvectors too, 'N' for none.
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
 * @param w - [out n] Receives the n eigenvalues in increasing order.
 * @param z - [out matrix(n, n) if jobz == 'V'] Receives the eigenvectors, with Z{ᵀ|ᴴ} B Z = I.
 * @param ldz - Leading dimension of `z`; at least 1 without vectors.
 * @param work - [work {3 * n|n}] Workspace of {3n|n} elements, or null.
 * @param rwork - (complex) [work 3 * n] Workspace of 3n reals, or null.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; n + i if B is not positive definite,
 *   as pivot i shows; or another positive number if the iteration did not converge.
 * @routines dsbgv zhbgv
 * @category Symmetric drivers
 */
export function sbgv(
  call: Call,
  jobz: string,
  uplo: string,
  n: number,
  ka: number,
  kb: number,
  ab: FieldArray,
  ldab: number,
  bb: FieldArray,
  ldbb: number,
  w: Float64Array,
  z: ArrayArgument,
  ldz: number,
  work: ArrayArgument,
  rwork: Float64Array | null,
): number {
  const problem = checkBandPair(call, jobz, uplo, n, ka, kb, ldab, ldbb, ldz);
  if (!call.proceed()) return call.info;
  call.fixedWorkspace('work', work, call.width === REAL ? 3 * n : n);
  call.fixedWorkspace('rwork', rwork, 3 * n, REAL);
  return runBandPair(call, problem, ab, bb, w, z, qrEigensystem);
}
