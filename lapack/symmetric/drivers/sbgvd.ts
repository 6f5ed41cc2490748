import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { divideEigensystem } from '../divide/conquer';
import { declareWorkspaces, type Lengths } from '../workspaces';
import { bandLengths } from './band';
import { checkBandPair, runBandPair } from './band-pair';

/**
 * All eigenvalues and, optionally, eigenvectors of A x = λ B x for a {real symmetric|Hermitian} definite pair of band
 * matrices, by divide and conquer.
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
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least {2n|n}, or {1 + 5n + 2n²|2n²} with vectors, if n > 1, and otherwise {1|n +
 *   1}; -1 for a query.
 * @param rwork - (complex) [work lrwork] Workspace, or null.
 * @param lrwork - (complex) Length of `rwork`, at least n, or 1 + 5n + 2n² with vectors, if n > 1, and otherwise n + 1;
 *   -1 for a query.
 * @param iwork - [work liwork] Workspace, or null.
 * @param liwork - Length of `iwork`, at least 1, or 3 + 5n with vectors if n > 1; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; n + i if B is not positive definite,
 *   as pivot i shows; or another positive number if the iteration did not converge.
 * @routines dsbgvd zhbgvd
 * @category Symmetric drivers
 */
export function sbgvd(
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
  lwork: number,
  rwork: Float64Array | null,
  lrwork: number,
  iwork: Int32Array | null,
  liwork: number,
): number {
  const problem = checkBandPair(call, jobz, uplo, n, ka, kb, ldab, ldbb, ldz);
  const lengths: Lengths = n === 1 ? [1, 2, 2, 1] : bandLengths(problem.wantVectors, n);
  declareWorkspaces(call, 14, lengths, work, lwork, rwork, lrwork, iwork, liwork);
  if (!call.proceed()) return call.info;
  return runBandPair(call, problem, ab, bb, w, z, divideEigensystem);
}
