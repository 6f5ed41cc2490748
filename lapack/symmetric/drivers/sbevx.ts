import { gemm } from '../../../blas/core/gemm';
import { triangleBandStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { uninitializedMatrix } from '../../../lib/precision/scratch';
import { REAL } from '../../../lib/precision/views';
import { copyMatrix } from '../../auxiliary/lacpy';
import { checkSelection } from '../subset/selection';
import { asReal, scratchTridiagonal } from '../tridiagonal';
import { reduceScaledBand } from './band';
import { rejectsNonFinite } from './scaling';
import { ExpertOutput } from './subset-output';

/**
 * Selected eigenvalues and, optionally, eigenvectors of a {real symmetric|Hermitian} band matrix.
 *
 * @param jobz - 'V' for eigenvectors too, 'N' for none.
 * @param range - 'A' for all eigenvalues, 'V' for those in (vl, vu], 'I' for the il-th to the iu-th from below.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A.
 * @param kd - Number of diagonals on either side of the main one.
 * @param ab - [inout triangleBand(uplo, n, kd)] A in band storage, with the diagonal in row kd + 1 for 'U' and in row 1
 *   for 'L'. It is destroyed.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @param q - [out matrix(n, n) if jobz == 'V'] With vectors, receives the n × n {orthogonal|unitary} matrix of the
 *   reduction to tridiagonal form.
 * @param ldq - Leading dimension of `q`; not checked without vectors.
 * @param vl - [real] For range 'V', the open lower end of the interval.
 * @param vu - [real] For range 'V', its closed upper end.
 * @param il - For range 'I', the first rank, from 1.
 * @param iu - For range 'I', the last rank.
 * @param abstol - [real] The absolute error to allow in the eigenvalues; if not positive, ulp · ‖A‖.
 * @param m - [out] Element 0 receives the number of eigenvalues found.
 * @param w - [out n] n elements, of which the first m receive the eigenvalues in increasing order.
 * @param z - [out matrix(n, range == 'I' ? iu - il + 1 : n) if jobz == 'V'] Receives the m orthonormal eigenvectors.
 *   For range 'V', n columns always suffice.
 * @param ldz - Leading dimension of `z`; at least 1 without vectors.
 * @param work - [work {7 * n|n}] Workspace of {7n|n} elements, or null.
 * @param rwork - (complex) [work 7 * n] Workspace of 7n reals, or null.
 * @param iwork - [work 5 * n] Workspace of 5n elements, or null.
 * @param ifail - [out n if jobz == 'V'] With vectors, n elements. The first m are set to 0: no vector is left
 *   unconverged.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; or positive if the iteration did not
 *   converge.
 * @routines dsbevx zhbevx
 * @category Symmetric drivers
 */
export function sbevx(
  call: Call,
  jobz: string,
  range: string,
  uplo: string,
  n: number,
  kd: number,
  ab: FieldArray,
  ldab: number,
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
  const triangle = call.option(3, 'uplo', uplo, ['U', 'L']);
  call.integer(4, 'n', n, 0);
  call.integer(5, 'kd', kd, 0);
  call.leading(7, 'ldab', ldab, kd + 1);
  if (wantVectors) call.leading(9, 'ldq', ldq, n);
  const selection = checkSelection(call, 10, kind, n, vl, vu, il, iu);
  call.leading(18, 'ldz', ldz, wantVectors ? n : 1);
  if (!call.proceed()) return call.info;
  const band = call.matrix('ab', ab, kd + 1, n, ldab, 'inout');
  const basis = wantVectors ? call.matrix('q', q, n, n, ldq, 'out') : null;
  const output = new ExpertOutput(call, { wantVectors, n, selection, ldz }, abstol, m, w, z, rwork, iwork, ifail);
  call.fixedWorkspace('work', work, call.width === REAL ? 7 * n : n);
  if (rejectsNonFinite(call, 6, triangleBandStorage(triangle, n, kd, band))) return call.info;
  return output.run(basis === null ? [band] : [band, basis], () => {
    const t = scratchTridiagonal(n);
    const info = output.solve(t, reduceScaledBand(triangle, kd, band, t, basis));
    if (output.z !== null && basis !== null) {
      const vectors = uninitializedMatrix(n, output.count, REAL);
      copyMatrix(n, output.count, asReal(output.z), vectors);
      gemm('N', 'N', n * call.width, output.count, n, 1, asReal(basis), vectors, 0, asReal(output.z));
    }
    return info;
  });
}
