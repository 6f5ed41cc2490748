import { triangleStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkedSolutions, checkEstimatorWorkspaces } from '../expert/arguments';
import { CholeskyDriver } from './cholesky-driver';
import { fullCholesky } from './factors';

/**
 * Solves A X = B for a {symmetric|Hermitian} positive definite A by Cholesky factorization, with optional
 * equilibration, a condition estimate, iterative refinement and error bounds.
 *
 * @param fact - 'N' to factor A, 'E' to equilibrate it first if that is worth while, 'F' if `af`, `equed` and `s` are
 *   given.
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [inout triangle(uplo, n)] That triangle of A, which for 'F' is already scaled as `equed` says; on exit so
 *   scaled.
 * @param lda - Leading dimension of `a`.
 * @param af - [inout triangle(uplo, n)] The factor of the scaled A, as in {dpotrf|zpotrf}; an output unless `fact` is
 *   'F'.
 * @param ldaf - Leading dimension of `af`.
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
 * @routines dposvx zposvx
 * @category Positive definite systems
 */
export function posvx(
  call: Call,
  fact: string,
  uplo: string,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  af: FieldArray,
  ldaf: number,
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
  call.leading(6, 'lda', lda, n);
  call.leading(8, 'ldaf', ldaf, n);
  const driver = new CholeskyDriver(call, 9, task, n, equed, s);
  call.leading(12, 'ldb', ldb, n);
  call.leading(14, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, task === 'E' ? 'inout' : 'in');
  const factor = call.triangle('af', af, triangle, n, ldaf, task === 'F' ? 'in' : 'out');
  driver.checkOutputs();
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr, driver.mayScale);
  call.array('rcond', rcond, 1);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(n, () =>
    driver.solve(triangleStorage(triangle, n, matrix), fullCholesky(triangle, n, factor), solutions, rcond),
  );
}
