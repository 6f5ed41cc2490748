import type { ArrayArgument, Call } from '../../../lib/precision/call';
import { checkVectorJob } from '../qr/arguments';
import { tridiagonalEigenvalues } from '../qr/sterf';
import { tridiagonalArgument } from '../tridiagonal';
import { declareWorkspaces, type Lengths, MINIMAL } from '../workspaces';
import { divideEigensystem, divideEigenvectors, LEAF_ORDER } from './conquer';

function leastLengths(job: 'N' | 'V' | 'I', n: number): Lengths {
  if (job === 'N' || n <= 1) return MINIMAL;
  if (n <= LEAF_ORDER) return [2 * n - 2, 1, 2 * n - 2, 1];
  if (job === 'I') return [1 + 4 * n + n * n, 1, 1 + 4 * n + 2 * n * n, 3 + 5 * n];
  const levels = Math.ceil(Math.log2(n));
  const reals = 1 + 3 * n + 2 * n * levels + 4 * n * n;
  return [reals, n * n, reals, 6 + 6 * n + 5 * n * levels];
}

/**
 * All eigenvalues and, optionally, eigenvectors of a real symmetric tridiagonal matrix, by divide and conquer.
 *
 * @param compz - 'N' for no vectors, 'I' for those of T, 'V' for those of Z T Z{ᵀ|ᴴ}.
 * @param n - Order of T.
 * @param d - [inout n] The diagonal of T; on exit the eigenvalues in increasing order.
 * @param e - [inout n - 1] The n − 1 entries beside the diagonal, which are destroyed.
 * @param z - [inout matrix(n, n) if compz != 'N'] For 'V' the {orthogonal|unitary} matrix of the reduction to T.
 *   Receives the eigenvectors.
 * @param ldz - Leading dimension of `z`; at least 1 for 'N'.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`; -1 for a query. For vectors and n > 25, at least
 *   {1 + 4n + n² with 'I' and 1 + 3n + 2n⌈log₂ n⌉ + 4n² with 'V'|1 with 'I' and n² with 'V'}.
 * @param rwork - (complex) [work lrwork] Workspace, or null.
 * @param lrwork - (complex) Length of `rwork`; -1 for a query. For vectors and n > 25, at least 1 + 4n + 2n² with 'I'
 *   and 1 + 3n + 2n⌈log₂ n⌉ + 4n² with 'V'.
 * @param iwork - [work liwork] Workspace, or null.
 * @param liwork - Length of `iwork`; -1 for a query. For vectors and n > 25, at least 3 + 5n with 'I' and
 *   6 + 6n + 5n⌈log₂ n⌉ with 'V'.
 * @returns INFO: 0; -i if argument i is illegal; or positive if an eigenvalue was not found. For vectors and n > 25, it
 *   belongs to the rows from INFO / (n + 1) to INFO mod (n + 1).
 * @routines dstedc zstedc
 * @category Tridiagonal eigenproblems
 */
export function stedc(
  call: Call,
  compz: string,
  n: number,
  d: Float64Array,
  e: Float64Array,
  z: ArrayArgument,
  ldz: number,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
  lrwork: number,
  iwork: Int32Array | null,
  liwork: number,
): number {
  const job = checkVectorJob(call, compz, n, ldz);
  declareWorkspaces(call, 8, leastLengths(job, n), work, lwork, rwork, lrwork, iwork, liwork);
  if (!call.proceed()) return call.info;
  const t = tridiagonalArgument(call, n, d, e, 'inout');
  if (job === 'N') return call.run(0, () => tridiagonalEigenvalues(t));
  const vectors = call.matrix('z', z, n, n, ldz, 'inout');
  // At order 1 the reference gives 1 for either job.
  return call.run(n, () => (job === 'I' || n === 1 ? divideEigenvectors(t, vectors) : divideEigensystem(t, vectors)));
}
