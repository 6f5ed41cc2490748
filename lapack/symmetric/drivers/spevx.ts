import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { checkedPacked, updateExpanded } from '../../linear/storage/layouts';
import { denseSubset } from './dense';
import { rejectsNonFinitePacked } from './scaling';
import { checkSubset, checkSubsetJob, ExpertOutput } from './subset-output';

/**
 * Selected eigenvalues and, optionally, eigenvectors of a {real symmetric|Hermitian} matrix in packed storage.
 *
 * @param jobz - 'V' for eigenvectors too, 'N' for none.
 * @param range - 'A' for all eigenvalues, 'V' for those in (vl, vu], 'I' for the il-th to the iu-th from below.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A.
 * @param ap - [inout packed(uplo, n)] The triangle of A, column by column. On exit the tridiagonal form and the
 *   reflectors of its reduction.
 * @param vl - [real] For range 'V', the open lower end of the interval.
 * @param vu - [real] For range 'V', its closed upper end.
 * @param il - For range 'I', the first rank, from 1.
 * @param iu - For range 'I', the last rank.
 * @param abstol - [real] The absolute error to allow in the eigenvalues; if not positive, ulp times the tridiagonal
 *   form's norm.
 * @param m - [out] Element 0 receives the number of eigenvalues found.
 * @param w - [out n] n elements, of which the first m receive the eigenvalues in increasing order.
 * @param z - [out matrix(n, range == 'I' ? iu - il + 1 : n) if jobz == 'V'] Receives the m orthonormal eigenvectors.
 *   For range 'V', n columns always suffice.
 * @param ldz - Leading dimension of `z`; at least 1 without vectors.
 * @param work - [work {8 * n|2 * n}] Workspace of {8n|2n} elements, or null.
 * @param rwork - (complex) [work 7 * n] Workspace of 7n reals, or null.
 * @param iwork - [work 5 * n] Workspace of 5n elements, or null.
 * @param ifail - [out n if jobz == 'V'] With vectors, n elements. The first m are set to 0: no vector is left
 *   unconverged.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; or positive if the iteration did not
 *   converge.
 * @routines dspevx zhpevx
 * @category Symmetric drivers
 */
export function spevx(
  call: Call,
  jobz: string,
  range: string,
  uplo: string,
  n: number,
  ap: FieldArray,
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
  const job = checkSubsetJob(call, 1, jobz, range, uplo, n);
  const problem = checkSubset(call, 6, job, vl, vu, il, iu, ldz);
  if (!call.proceed()) return call.info;
  const packed = checkedPacked(call, job.uplo, n, ap, 'inout');
  const output = new ExpertOutput(call, problem, abstol, m, w, z, rwork, iwork, ifail);
  call.fixedWorkspace('work', work, (call.width === REAL ? 8 : 2) * n);
  if (rejectsNonFinitePacked(call, 5, packed)) return call.info;
  return output.run([], () => updateExpanded(packed, (a) => denseSubset(job.uplo, a, output)));
}
