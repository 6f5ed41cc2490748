/** Error bounds for triangular systems in full and packed storage. */
import { packedStorage, triangleStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkedSolutions, checkEstimatorWorkspaces } from '../expert/arguments';
import { checkedPackedEntries } from '../storage/layouts';
import { solveOptions } from './arguments';
import { boundTriangularErrors } from './estimates';

/**
 * Bounds the errors in computed solutions of op(A) X = B for a triangular matrix.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param trans - op(A) is A for 'N', {and Aᵀ for 'T' or 'C'|Aᵀ for 'T' and Aᴴ for 'C'}.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [in triangle(uplo, n, diag)] A.
 * @param lda - Leading dimension of `a`.
 * @param b - [in matrix(n, nrhs)] B.
 * @param ldb - Leading dimension of `b`.
 * @param x - [in matrix(n, nrhs)] X, as {dtrtrs|ztrtrs} gave it. It is not changed.
 * @param ldx - Leading dimension of `x`.
 * @param ferr - [out nrhs] Receives, for each column of X, an estimated bound on its largest error relative to its
 *   largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtrrfs ztrrfs
 * @category Triangular systems
 */
export function trrfs(
  call: Call,
  uplo: string,
  trans: string,
  diag: string,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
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
  const [triangle, op, diagonal] = solveOptions(call, uplo, trans, diag, n);
  call.integer(5, 'nrhs', nrhs, 0);
  call.leading(7, 'lda', lda, n);
  call.leading(9, 'ldb', ldb, n);
  call.leading(11, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const matrix = call.triangle('a', a, triangle, n, lda, 'in');
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr, false, 'in');
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(n / 4, () => boundTriangularErrors(op, diagonal, triangleStorage(triangle, n, matrix), solutions));
}

/**
 * Bounds the errors in computed solutions of op(A) X = B for a triangular matrix in packed storage.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param trans - op(A) is A for 'N', {and Aᵀ for 'T' or 'C'|Aᵀ for 'T' and Aᴴ for 'C'}.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - [in packed(uplo, n, diag)] A, packed by columns.
 * @param b - [in matrix(n, nrhs)] B.
 * @param ldb - Leading dimension of `b`.
 * @param x - [in matrix(n, nrhs)] X, as {dtptrs|ztptrs} gave it. It is not changed.
 * @param ldx - Leading dimension of `x`.
 * @param ferr - [out nrhs] Receives, for each column of X, an estimated bound on its largest error relative to its
 *   largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work {3 * n|2 * n}] {3n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtprfs ztprfs
 * @category Triangular systems
 */
export function tprfs(
  call: Call,
  uplo: string,
  trans: string,
  diag: string,
  n: number,
  nrhs: number,
  ap: FieldArray,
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
  const [triangle, op, diagonal] = solveOptions(call, uplo, trans, diag, n);
  call.integer(5, 'nrhs', nrhs, 0);
  call.leading(8, 'ldb', ldb, n);
  call.leading(10, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const packed = checkedPackedEntries(call, 'ap', n, ap, 'in');
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr, false, 'in');
  checkEstimatorWorkspaces(call, n, work, iwork, rwork);
  return call.run(n / 4, () => boundTriangularErrors(op, diagonal, packedStorage(triangle, n, packed), solutions));
}
