import { fullStorage } from '../../../blas/core/storage';
import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { checkedSolutions } from '../expert/arguments';
import { fullLu } from './factors';
import { checkedRowPivots } from './laswp';
import { LuDriver } from './lu-driver';

/**
 * Solves op(A) X = B by LU factorization, with optional equilibration, a condition estimate, iterative refinement and
 * error bounds. If the reciprocal pivot growth, the largest entry of A over that of U, is far below 1, no
 * result can be trusted.
 *
 * @param fact - 'N' to factor A, 'E' to equilibrate it first if that is worth while, 'F' if `af`, `ipiv`, `equed`, `r`
 *   and `c` are given.
 * @param trans - op(A) is A for 'N', {and Aᵀ for 'T' or 'C'|Aᵀ for 'T' and Aᴴ for 'C'}.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [inout matrix(n, n)] A, which for 'F' is already scaled as `equed` says; on exit so scaled.
 * @param lda - Leading dimension of `a`.
 * @param af - [inout matrix(n, n)] The factors of the scaled A, as in {dgetrf|zgetrf}; an output unless `fact` is 'F'.
 * @param ldaf - Leading dimension of `af`.
 * @param ipiv - [inout n] The n pivots; likewise.
 * @param equed - [inout] The code of 'N' for no scaling, 'R' for the rows, 'C' for the columns or 'B' for both;
 *   likewise.
 * @param r - [inout n] The n row factors: an output for 'E', an input for 'F' if the rows are scaled, and otherwise not
 *   referenced.
 * @param c - [inout n] The n column factors; likewise.
 * @param b - [inout matrix(n, nrhs)] B; on exit scaled like the rows of op(A).
 * @param ldb - Leading dimension of `b`.
 * @param x - [out matrix(n, nrhs)] Receives the solution of the unscaled system.
 * @param ldx - Leading dimension of `x`.
 * @param rcond - [out] Receives the estimated reciprocal condition number of the scaled op(A) in the 1-norm.
 * @param ferr - [out nrhs] Receives, for each column of X, an estimated bound on its largest error relative to its
 *   largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work {4 * n|2 * n}] {4n|2n} elements, or null.{ Element 0 receives the reciprocal pivot growth.|}
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work 2 * n] 2n reals, or null. Element 0 receives the reciprocal pivot growth.
 * @returns INFO: 0; -i if argument i is illegal; i ≤ n if U(i, i) is exactly zero, and there is no solution; n + 1 if
 *   RCOND is below the unit roundoff, though X and its bounds are computed.
 * @routines dgesvx zgesvx
 * @category Linear systems
 */
export function gesvx(
  call: Call,
  fact: string,
  trans: string,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  af: FieldArray,
  ldaf: number,
  ipiv: Int32Array,
  equed: Uint8Array,
  r: Float64Array | null,
  c: Float64Array | null,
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
  const op = call.option(2, 'trans', trans, ['N', 'T', 'C']);
  call.integer(3, 'n', n, 0);
  call.integer(4, 'nrhs', nrhs, 0);
  call.leading(6, 'lda', lda, n);
  call.leading(8, 'ldaf', ldaf, n);
  const driver = new LuDriver(call, 10, task, n, equed, r, c);
  call.leading(14, 'ldb', ldb, n);
  call.leading(16, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, n, n, lda, task === 'E' ? 'inout' : 'in');
  const lu = call.matrix('af', af, n, n, ldaf, task === 'F' ? 'in' : 'out');
  const pivots = task === 'F' ? checkedRowPivots(call, ipiv, n) : call.integers('ipiv', ipiv, n);
  driver.checkOutputs();
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr, driver.mayScale);
  call.array('rcond', rcond, 1);
  call.fixedWorkspace('work', work, (4 * n) / call.width);
  call.fixedWorkspace('iwork', iwork, n, INTEGER);
  call.fixedWorkspace('rwork', rwork, 2 * n, REAL);
  const growth = call.width === REAL ? (work as Float64Array | null) : rwork;
  return call.run(n, () =>
    driver.solve(op, fullStorage(n, n, matrix), fullLu(n, lu, pivots), solutions, rcond, growth),
  );
}
