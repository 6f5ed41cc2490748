/** Refinement and the expert driver for indefinite matrices in packed storage. */
import { copy } from '../../../blas/core/level1';
import { packedStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkedSolutions, checkEstimatorWorkspaces } from '../expert/arguments';
import { checkedPackedEntries } from '../storage/layouts';
import { refineIndefinite, solveIndefiniteWithBounds } from './expert';
import { IndefiniteFactors } from './factors';
import { checkedPivots, Pivots } from './pivots';
import { factorPacked } from './sptrf';

/**
 * Improves computed solutions of a {(d*) real symmetric|(zs*) complex symmetric|Hermitian} system A X = B in packed
 * storage by iterative refinement, and bounds their errors.
 *
 * @variant hermitian - {(zh*) true|false}
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - [in packed(uplo, n)] That triangle of A, packed by columns.
 * @param afp - [in packed(uplo, n)] Its factors from {(d*) dsp|(zs*) zsp|zhp}trf.
 * @param ipiv - [in n] The pivots.
 * @param b - [in matrix(n, nrhs)] B.
 * @param ldb - Leading dimension of `b`.
 * @param x - [inout matrix(n, nrhs)] A computed solution X; on exit improved.
 * @param ldx - Leading dimension of `x`.
 * @param ferr - [out nrhs] Receives, for each column of X, an estimated bound on its largest error relative to its
 *   largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dsprfs zsprfs zhprfs
 * @category Indefinite systems
 */
export function sprfs(
  call: Call,
  hermitian: boolean,
  uplo: string,
  n: number,
  nrhs: number,
  ap: FieldArray,
  afp: FieldArray,
  ipiv: Int32Array,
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
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  call.integer(2, 'n', n, 0);
  call.integer(3, 'nrhs', nrhs, 0);
  call.leading(8, 'ldb', ldb, n);
  call.leading(10, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const matrix = checkedPackedEntries(call, 'ap', n, ap, 'in');
  const stored = checkedPackedEntries(call, 'afp', n, afp, 'in');
  const pivots = checkedPivots(call, triangle, n, ipiv, 'plain');
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(n / 4, () => {
    refineIndefinite(
      packedStorage(triangle, n, matrix),
      new IndefiniteFactors(packedStorage(triangle, n, stored), pivots, hermitian),
      hermitian,
      solutions,
    );
  });
}

/**
 * Solves A X = B for a {(d*) real symmetric|(zs*) complex symmetric|Hermitian} A in packed storage by Bunch-Kaufman
 * factorization, with a condition estimate, iterative refinement and error bounds.
 *
 * @variant hermitian - {(zh*) true|false}
 * @param fact - 'N' to factor A, 'F' if `afp` and `ipiv` are given.
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - [in packed(uplo, n)] That triangle of A, packed by columns.
 * @param afp - [inout packed(uplo, n)] Its factors, as in {(d*) dsp|(zs*) zsp|zhp}trf; an output unless `fact` is 'F'.
 * @param ipiv - [inout n] The pivots; likewise.
 * @param b - [in matrix(n, nrhs)] B.
 * @param ldb - Leading dimension of `b`.
 * @param x - [out matrix(n, nrhs)] Receives the solution.
 * @param ldx - Leading dimension of `x`.
 * @param rcond - [out] Receives the estimated reciprocal condition number of A in the 1-norm.
 * @param ferr - [out nrhs] Receives, for each column of X, an estimated bound on its largest error relative to its
 *   largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0; -i if argument i is illegal; i ≤ n if D(i, i) is exactly zero, and there is no solution; n + 1 if
 *   RCOND is below the unit roundoff, though X and its bounds are computed.
 * @routines dspsvx zspsvx zhpsvx
 * @category Indefinite systems
 */
export function spsvx(
  call: Call,
  hermitian: boolean,
  fact: string,
  uplo: string,
  n: number,
  nrhs: number,
  ap: FieldArray,
  afp: FieldArray,
  ipiv: Int32Array,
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
  const isFactored = call.option(1, 'fact', fact, ['N', 'F']) === 'F';
  const triangle = call.option(2, 'uplo', uplo, ['U', 'L']);
  call.integer(3, 'n', n, 0);
  call.integer(4, 'nrhs', nrhs, 0);
  call.leading(9, 'ldb', ldb, n);
  call.leading(11, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  const matrix = checkedPackedEntries(call, 'ap', n, ap, 'in');
  const stored = checkedPackedEntries(call, 'afp', n, afp, isFactored ? 'in' : 'out');
  const pivots = call.integers('ipiv', ipiv, n);
  if (isFactored) checkedPivots(call, triangle, n, pivots, 'plain');
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr);
  call.array('rcond', rcond, 1);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);

  return call.run(n, () => {
    if (!isFactored) copy((n * (n + 1)) / 2, matrix, stored);
    const info = isFactored ? 0 : factorPacked(packedStorage(triangle, n, stored), pivots, hermitian);
    const factors = new IndefiniteFactors(
      packedStorage(triangle, n, stored),
      new Pivots(triangle, n, pivots, 'plain'),
      hermitian,
    );
    return solveIndefiniteWithBounds(packedStorage(triangle, n, matrix), factors, hermitian, info, solutions, rcond);
  });
}
