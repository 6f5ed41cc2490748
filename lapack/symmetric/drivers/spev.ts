import { packedStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { scratchMatrix } from '../../../lib/precision/scratch';
import { REAL } from '../../../lib/precision/views';
import { checkedPacked, convert, fullTriangle } from '../../linear/storage/layouts';
import { denseEigensystem, noVectors, type VectorMethod, vectorsByQr } from './dense';
import { rejectsNonFinite } from './scaling';

/**
 * All eigenvalues and, optionally, eigenvectors of a {real symmetric|Hermitian} matrix in packed storage.
 *
 * @param jobz - 'V' for eigenvectors too, 'N' for none.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A.
 * @param ap - [inout packed(uplo, n)] The triangle of A, column by column. On exit the tridiagonal form and the
 *   reflectors of its reduction.
 * @param w - [out n] Receives the n eigenvalues in increasing order.
 * @param z - [out matrix(n, n) if jobz == 'V'] Receives the orthonormal eigenvectors.
 * @param ldz - Leading dimension of `z`; at least 1 without vectors.
 * @param work - [work {3 * n|2 * n - 1}] Workspace of {3n|2n − 1} elements, or null.
 * @param rwork - (complex) [work 3 * n - 2] Workspace of 3n − 2 reals, or null.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; or positive if the iteration did not
 *   converge.
 * @routines dspev zhpev
 * @category Symmetric drivers
 */
export function spev(
  call: Call,
  jobz: string,
  uplo: string,
  n: number,
  ap: FieldArray,
  w: Float64Array,
  z: ArrayArgument,
  ldz: number,
  work: ArrayArgument,
  rwork: Float64Array | null,
): number {
  const wantVectors = call.option(1, 'jobz', jobz, ['N', 'V']) === 'V';
  const triangle = call.option(2, 'uplo', uplo, ['U', 'L']);
  call.integer(3, 'n', n, 0);
  call.leading(7, 'ldz', ldz, wantVectors ? n : 1);
  if (!call.proceed()) return call.info;
  const packed = checkedPacked(call, triangle, n, ap, 'inout');
  const values = call.vector('w', w, n, 'out', REAL);
  const vectors = wantVectors ? call.matrix('z', z, n, n, ldz, 'out') : null;
  call.fixedWorkspace('work', work, call.width === REAL ? 3 * n : 2 * n - 1);
  call.fixedWorkspace('rwork', rwork, 3 * n - 2, REAL);
  if (rejectsNonFinite(call, 4, packedStorage(triangle, n, packed.column(0)))) return call.info;
  return call.run(n, () => {
    const a = vectors ?? scratchMatrix(n, n, call.width);
    const full = fullTriangle(triangle, n, a);
    convert(packed, full);
    const packThenSolve: VectorMethod = (_, t, reflectors, tau) => {
      convert(full, packed);
      return (wantVectors ? vectorsByQr : noVectors)(triangle, t, reflectors, tau);
    };
    return denseEigensystem(triangle, n, a, values, packThenSolve);
  });
}
