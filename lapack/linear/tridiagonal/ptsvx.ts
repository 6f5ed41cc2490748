import { copy } from '../../../blas/core/level1';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { checkedSolutions } from '../expert/arguments';
import { solveWithBounds } from '../expert/driver';
import { withLdlFactors } from './factored';
import { tridiagonalNorm } from './products';
import { checkedHermitian, factorLdl, ldlCondition, unconjugated } from './tridiagonal-ldl';

/**
 * Solves A X = B for a {symmetric|Hermitian} positive definite tridiagonal matrix, with its condition number, iterative
 * refinement and error bounds.
 *
 * @param fact - 'N' to factor A, 'F' if the factors are given.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param d - [in n] The real diagonal of A.
 * @param e - [in n - 1] The n − 1 elements of its subdiagonal.
 * @param df - [inout n] The diagonal of D in A = L D L{ᵀ|ᴴ}; an output unless `fact` is 'F'.
 * @param ef - [inout n - 1] The subdiagonal of L; likewise.
 * @param b - [in matrix(n, nrhs)] B.
 * @param ldb - Leading dimension of `b`.
 * @param x - [out matrix(n, nrhs)] Receives the solution.
 * @param ldx - Leading dimension of `x`.
 * @param rcond - [out] Receives the reciprocal condition number of A in the 1-norm.
 * @param ferr - [out nrhs] Receives, for each column of X, a bound on its largest error relative to its largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work {2 * n|n}] {2n|n} elements, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0; -i if argument i is illegal; i ≤ n if the leading minor of order i is not positive, and there is no
 *   solution; n + 1 if RCOND is below the unit roundoff, though X and its bounds are computed.
 * @routines dptsvx zptsvx
 * @category Band and tridiagonal systems
 */
export function ptsvx(
  call: Call,
  fact: string,
  n: number,
  nrhs: number,
  d: Float64Array,
  e: ArrayArgument,
  df: Float64Array,
  ef: ArrayArgument,
  b: FieldArray,
  ldb: number,
  x: FieldArray,
  ldx: number,
  rcond: Float64Array,
  ferr: Float64Array,
  berr: Float64Array,
  work: ArrayArgument,
  rwork: Float64Array | null,
): number {
  const given = call.option(1, 'fact', fact, ['N', 'F']) === 'F';
  call.integer(2, 'n', n, 0);
  call.integer(3, 'nrhs', nrhs, 0);
  call.leading(9, 'ldb', ldb, n);
  call.leading(11, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  const a = checkedHermitian(call, n, d, e, 'in');
  const factors = checkedHermitian(call, n, df, ef, given ? 'in' : 'out', 'f');
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr);
  call.array('rcond', rcond, 1);
  call.fixedWorkspace('work', work, (2 * n) / call.width);
  call.fixedWorkspace('rwork', rwork, n, REAL);

  function factor(): number {
    if (given) return 0;
    copy(n, a.diagonal, factors.diagonal);
    copy(n - 1, a.below, factors.below);
    return factorLdl(factors);
  }

  const condition = (): number => ldlCondition(factors, tridiagonalNorm(unconjugated(a)));
  return call.run(0, () =>
    solveWithBounds({ matrix: withLdlFactors(a, factors), factor, condition }, 'N', solutions, rcond),
  );
}
