import { packedStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkedSolutions, checkEstimatorWorkspaces } from '../expert/arguments';
import { checkedPackedEntries } from '../storage/layouts';
import { CholeskyDriver } from './cholesky-driver';
import { packedCholesky } from './factors';

/**
 * Solves A X = B for a {symmetric|Hermitian} positive definite matrix in packed storage by Cholesky factorization, with
 * optional equilibration, a condition estimate, iterative refinement and error bounds.
 *
 * @param fact - 'N' to factor A, 'E' to equilibrate it first if that is worth while, 'F' if `afp`, `equed` and `s` are
 *   given.
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - [inout packed(uplo, n)] That triangle of A, packed by columns. For 'F' it is already scaled as `equed`
 *   says; on exit it is so scaled.
 * @param afp - [inout packed(uplo, n)] The factor of the scaled A, as in {dpptrf|zpptrf}; an output unless `fact` is
 *   'F'.
 * @param equed - [inout] The code of 'Y' if A is replaced by diag(S) A diag(S), or else of 'N'; likewise.
 * @param s - [inout n] The n factors: an output for 'E', an input for 'F' if A is scaled, and otherwise not referenced.
 * @param b - [inout matrix(n, nrhs)] B; on exit diag(S) B if A is scaled.
 * @param ldb - Leading dimension of `b`.
 * @param x - [out matrix(n, nrhs)] Receives the solution of the unscaled system.
 * @param ldx - Leading dimension of `x`.
 * @param rcond - [out] Receives the estimated reciprocal condition number of the scaled A in the 1-norm.
 * @param ferr - [out nrhs] Receives, for each column of X, an estimated bound on its largest error relative to its
 *   largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0; -i if argument i is illegal; i ≤ n if the leading minor of order i is not positive, and there is no
 *   solution; n + 1 if RCOND is below the unit roundoff, though X and its bounds are computed.
 * @routines dppsvx zppsvx
 * @category Positive definite systems
 */
export function ppsvx(
  call: Call,
  fact: string,
  uplo: string,
  n: number,
  nrhs: number,
  ap: FieldArray,
  afp: FieldArray,
  equed: Uint8Array,
  s: Float64Array | null,
  b: FieldArray,
  ldb: number,
  x: FieldArray,
  ldx: number,
  rcond: Float64Array,
  ferr: Float64Array,
  berr: Float64Array,
  work: ArrayArgument,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
): number {
  const task = call.option(1, 'fact', fact, ['N', 'E', 'F']);
  const triangle = call.option(2, 'uplo', uplo, ['U', 'L']);
  call.integer(3, 'n', n, 0);
  call.integer(4, 'nrhs', nrhs, 0);
  const driver = new CholeskyDriver(call, 7, task, n, equed, s);
  call.leading(10, 'ldb', ldb, n);
  call.leading(12, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  const matrix = checkedPackedEntries(call, 'ap', n, ap, task === 'E' ? 'inout' : 'in');
  const factor = checkedPackedEntries(call, 'afp', n, afp, task === 'F' ? 'in' : 'out');
  driver.checkOutputs();
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr, driver.mayScale);
  call.array('rcond', rcond, 1);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(n, () => {
    const cholesky = packedCholesky(packedStorage(triangle, n, factor));
    return driver.solve(packedStorage(triangle, n, matrix), cholesky, solutions, rcond);
  });
}
