import { triangleStorage } from '../../../blas/core/storage';
import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { copyTriangle } from '../../auxiliary/lacpy';
import { checkedSolutions } from '../expert/arguments';
import { factorIndefinite } from './diagonal-pivoting';
import { solveIndefiniteWithBounds } from './expert';
import { IndefiniteFactors } from './factors';
import { checkedPivots, Pivots } from './pivots';

/**
 * Solves A X = B for a {(d*) real symmetric|(zs*) complex symmetric|Hermitian} A by Bunch-Kaufman factorization, with a
 * condition estimate, iterative refinement and error bounds.
 *
 * @variant hermitian - {(zh*) true|false}
 * @param fact - 'N' to factor A, 'F' if `af` and `ipiv` are given.
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [in triangle(uplo, n)] That triangle of A.
 * @param lda - Leading dimension of `a`.
 * @param af - [inout triangle(uplo, n)] Its factors, as in {(d*) dsy|(zs*) zsy|zhe}trf; an output unless `fact` is 'F'.
 * @param ldaf - Leading dimension of `af`.
 * @param ipiv - [inout n] The pivots; likewise.
 * @param b - [in matrix(n, nrhs)] B.
 * @param ldb - Leading dimension of `b`.
 * @param x - [out matrix(n, nrhs)] Receives the solution.
 * @param ldx - Leading dimension of `x`.
 * @param rcond - [out] Receives the estimated reciprocal condition number of A in the 1-norm.
 * @param ferr - [out nrhs] Receives, for each column of X, an estimated bound on its largest error relative to its
 *   largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, {3n|2n}); -1 for a query.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0; -i if argument i is illegal; i ≤ n if D(i, i) is exactly zero, and there is no solution; n + 1 if
 *   RCOND is below the unit roundoff, though X and its bounds are computed.
 * @routines dsysvx zsysvx zhesvx
 * @category Indefinite systems
 */
export function sysvx(
  call: Call,
  hermitian: boolean,
  fact: string,
  uplo: string,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  af: FieldArray,
  ldaf: number,
  ipiv: Int32Array,
  b: FieldArray,
  ldb: number,
  x: FieldArray,
  ldx: number,
  rcond: Float64Array,
  ferr: Float64Array,
  berr: Float64Array,
  work: ArrayArgument,
  lwork: number,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
): number {
  const isFactored = call.option(1, 'fact', fact, ['N', 'F']) === 'F';
  const triangle = call.option(2, 'uplo', uplo, ['U', 'L']);
  call.integer(3, 'n', n, 0);
  call.integer(4, 'nrhs', nrhs, 0);
  call.leading(6, 'lda', lda, n);
  call.leading(8, 'ldaf', ldaf, n);
  call.leading(11, 'ldb', ldb, n);
  call.leading(13, 'ldx', ldx, n);
  call.workspace(18, 'work', work, lwork, Math.max(1, (call.width === REAL ? 3 : 2) * n));
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'in');
  const stored = call.triangle('af', af, triangle, n, ldaf, isFactored ? 'in' : 'out');
  const pivots = call.integers('ipiv', ipiv, n);
  if (isFactored) checkedPivots(call, triangle, n, pivots, 'plain');
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr);
  call.array('rcond', rcond, 1);
  call.fixedWorkspace('iwork', iwork, n, INTEGER);
  call.fixedWorkspace('rwork', rwork, n, REAL);

  return call.run(n, () => {
    if (!isFactored) copyTriangle(triangle, n, n, matrix, stored);
    const info = isFactored ? 0 : factorIndefinite(triangle, n, stored, pivots, hermitian, 'plain');
    const factors = new IndefiniteFactors(
      triangleStorage(triangle, n, stored),
      new Pivots(triangle, n, pivots, 'plain'),
      hermitian,
    );
    return solveIndefiniteWithBounds(triangleStorage(triangle, n, matrix), factors, hermitian, info, solutions, rcond);
  });
}
