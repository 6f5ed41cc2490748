import { triangleStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkedSolutions, checkEstimatorWorkspaces } from '../expert/arguments';
import { systemOptions } from '../storage/arguments';
import { refineIndefinite } from './expert';
import { IndefiniteFactors } from './factors';
import { checkedPivots } from './pivots';

/**
 * Improves computed solutions of a {(d*) real symmetric|(zs*) complex symmetric|Hermitian} system A X = B by iterative
 * refinement, and bounds their errors.
 *
 * @variant hermitian - {(zh*) true|false}
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [in triangle(uplo, n)] That triangle of A.
 * @param lda - Leading dimension of `a`.
 * @param af - [in triangle(uplo, n)] Its factors from {(d*) dsy|(zs*) zsy|zhe}trf.
 * @param ldaf - Leading dimension of `af`.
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
 * @routines dsyrfs zsyrfs zherfs
 * @category Indefinite systems
 */
export function syrfs(
  call: Call,
  hermitian: boolean,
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
  ferr: Float64Array,
  berr: Float64Array,
  work: ArrayArgument,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
): number {
  const triangle = systemOptions(call, uplo, n, nrhs, lda);
  call.leading(7, 'ldaf', ldaf, n);
  call.leading(10, 'ldb', ldb, n);
  call.leading(12, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const matrix = call.triangle('a', a, triangle, n, lda, 'in');
  const stored = call.triangle('af', af, triangle, n, ldaf, 'in');
  const pivots = checkedPivots(call, triangle, n, ipiv, 'plain');
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr);
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(n / 4, () => {
    const factors = new IndefiniteFactors(triangleStorage(triangle, n, stored), pivots, hermitian);
    refineIndefinite(triangleStorage(triangle, n, matrix), factors, hermitian, solutions);
  });
}
