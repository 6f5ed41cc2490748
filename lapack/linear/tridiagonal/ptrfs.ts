import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import { checkedSolutions } from '../expert/arguments';
import { refine } from '../expert/refinement';
import { withLdlFactors } from './factored';
import { checkedHermitian } from './tridiagonal-ldl';

/**
 * Improves computed solutions of a positive definite tridiagonal system A X = B by iterative refinement, and bounds
 * their errors.
 *
 * @param uplo - (complex) 'L' if `e` is the subdiagonal and A = L D Lᴴ, 'U' if it is the superdiagonal and A = Uᴴ D U.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param d - [in n] The real diagonal of A.
 * @param e - [in n - 1] The elements beside it.
 * @param df - [in n] The diagonal of D from {dpttrf|zpttrf}.
 * @param ef - [in n - 1] The elements beside the diagonal of the bidiagonal factor.
 * @param b - [in matrix(n, nrhs)] B.
 * @param ldb - Leading dimension of `b`.
 * @param x - [inout matrix(n, nrhs)] X, as {dpttrs|zpttrs} gave it; on exit improved.
 * @param ldx - Leading dimension of `x`.
 * @param ferr - [out nrhs] Receives, for each column of X, a bound on its largest error relative to its largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work {2 * n|n}] {2n|n} elements, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dptrfs zptrfs
 * @category Band and tridiagonal systems
 */
export function ptrfs(
  call: Call,
  uplo: string,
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
  ferr: Float64Array,
  berr: Float64Array,
  work: ArrayArgument,
  rwork: Float64Array | null,
): number {
  const hasUplo = call.width === COMPLEX;
  const upper = hasUplo && call.option(1, 'uplo', uplo, ['U', 'L']) === 'U';
  const position = hasUplo ? 2 : 1;
  call.integer(position, 'n', n, 0);
  call.integer(position + 1, 'nrhs', nrhs, 0);
  call.leading(position + 7, 'ldb', ldb, n);
  call.leading(position + 9, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const a = checkedHermitian(call, n, d, e, 'in');
  const factors = checkedHermitian(call, n, df, ef, 'in', 'f');
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr);
  call.fixedWorkspace('work', work, (2 * n) / call.width);
  call.fixedWorkspace('rwork', rwork, n, REAL);
  return call.run(0, () => refine(withLdlFactors(a, factors, upper), 'N', solutions));
}
