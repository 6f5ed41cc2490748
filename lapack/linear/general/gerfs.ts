import { fullStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkedSolutions, checkEstimatorWorkspaces } from '../expert/arguments';
import { withGeneralFactors } from '../expert/general';
import { refine } from '../expert/refinement';
import { fullLu } from './factors';
import { checkedRowPivots } from './laswp';

/**
 * Improves computed solutions of op(A) X = B by iterative refinement, and bounds their errors.
 *
 * @param trans - op(A) is A for 'N', {and Aᵀ for 'T' or 'C'|Aᵀ for 'T' and Aᴴ for 'C'}.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [in matrix(n, n)] A.
 * @param lda - Leading dimension of `a`.
 * @param af - [in matrix(n, n)] Its factors from {dgetrf|zgetrf}.
 * @param ldaf - Leading dimension of `af`.
 * @param ipiv - [in n] The pivots.
 * @param b - [in matrix(n, nrhs)] B.
 * @param ldb - Leading dimension of `b`.
 * @param x - [inout matrix(n, nrhs)] X, as {dgetrs|zgetrs} gave it; on exit improved.
 * @param ldx - Leading dimension of `x`.
 * @param ferr - [out nrhs] Receives, for each column of X, an estimated bound on its largest error relative to its
 *   largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgerfs zgerfs
 * @category Linear systems
 */
export function gerfs(
  call: Call,
  trans: string,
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
  ferr: Float64Array,
  berr: Float64Array,
  work: ArrayArgument,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
): number {
  const op = call.option(1, 'trans', trans, ['N', 'T', 'C']);
  call.integer(2, 'n', n, 0);
  call.integer(3, 'nrhs', nrhs, 0);
  call.leading(5, 'lda', lda, n);
  call.leading(7, 'ldaf', ldaf, n);
  call.leading(10, 'ldb', ldb, n);
  call.leading(12, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const matrix = call.matrix('a', a, n, n, lda, 'in');
  const lu = call.matrix('af', af, n, n, ldaf, 'in');
  const pivots = checkedRowPivots(call, ipiv, n);
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(n / 4, () =>
    refine(withGeneralFactors(fullStorage(n, n, matrix), fullLu(n, lu, pivots)), op, solutions),
  );
}
