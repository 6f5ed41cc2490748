import { packedStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkedSolutions, checkEstimatorWorkspaces } from '../expert/arguments';
import { refine } from '../expert/refinement';
import { packedOptions } from '../storage/arguments';
import { checkedPackedEntries } from '../storage/layouts';
import { withCholeskyFactor } from './cholesky-driver';
import { packedCholesky } from './factors';

/**
 * Improves computed solutions of a positive definite system A X = B in packed storage by iterative refinement, and
 * bounds their errors.
 *
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - [in packed(uplo, n)] That triangle of A, packed by columns.
 * @param afp - [in packed(uplo, n)] Its factor from {dpptrf|zpptrf}.
 * @param b - [in matrix(n, nrhs)] B.
 * @param ldb - Leading dimension of `b`.
 * @param x - [inout matrix(n, nrhs)] X, as {dpptrs|zpptrs} gave it; on exit improved.
 * @param ldx - Leading dimension of `x`.
 * @param ferr - [out nrhs] Receives, for each column of X, an estimated bound on its largest error relative to its
 *   largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dpprfs zpprfs
 * @category Positive definite systems
 */
export function pprfs(
  call: Call,
  uplo: string,
  n: number,
  nrhs: number,
  ap: FieldArray,
  afp: FieldArray,
  b: FieldArray,
  ldb: number,
  x: FieldArray,
  ldx: number,
  ferr: Float64Array,
  berr: Float64Array,
  work: ArrayArgument,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
): number {
  const triangle = packedOptions(call, uplo, n);
  call.integer(3, 'nrhs', nrhs, 0);
  call.leading(7, 'ldb', ldb, n);
  call.leading(9, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const matrix = checkedPackedEntries(call, 'ap', n, ap, 'in');
  const factor = checkedPackedEntries(call, 'afp', n, afp, 'in');
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(n / 4, () => {
    const cholesky = packedCholesky(packedStorage(triangle, n, factor));
    refine(withCholeskyFactor(packedStorage(triangle, n, matrix), cholesky), 'N', solutions);
  });
}
