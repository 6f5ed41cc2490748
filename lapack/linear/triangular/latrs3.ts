import { triangleStorage } from '../../../blas/core/storage';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { solveManyScaled } from './blocked-solver';
import { checkOptions } from './latrs';
import { offDiagonalNorms } from './scaled-solver';

/** The reference keeps a norm for each pair of its blocks, and a scale for each block of up to 32 columns. */
function leastWorkspace(n: number, nrhs: number): number {
  const blocks = Math.max(1, Math.ceil(n / 32));
  return blocks * (blocks + Math.max(blocks, Math.min(nrhs, 32)));
}

/**
 * Solves op(A) X = B diag(scale) for a {real|complex} triangular A by blocks, scaling each column so that nothing
 * overflows.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param trans - op(A): 'N' for A, {'T' or 'C' for Aᵀ|'T' for Aᵀ, 'C' for Aᴴ}.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param normin - 'Y' if `cnorm` is given, else 'N'.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [in triangle(uplo, n, diag)] A.
 * @param lda - Leading dimension of `a`.
 * @param x - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldx - Leading dimension of `x`.
 * @param scale - [out nrhs] Receives the scale of each column. It is 0 if A is singular, and the column is then a null
 *   vector, or if no scale is small enough, and the column is then zero or nearly a null vector.
 * @param cnorm - [inout n] The 1-norms of the columns of A without their diagonal entries: given, or else computed.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least k (k + max(k, min(nrhs, 32))) with k = max(1, ⌈n / 32⌉); -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dlatrs3 zlatrs3
 * @category Linear systems
 */
export function latrs3(
  call: Call,
  uplo: string,
  trans: string,
  diag: string,
  normin: string,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  x: FieldArray,
  ldx: number,
  scale: Float64Array,
  cnorm: Float64Array,
  work: Float64Array | null,
  lwork: number,
): number {
  const options = checkOptions(call, uplo, trans, diag, normin, n);
  call.integer(6, 'nrhs', nrhs, 0);
  call.leading(8, 'lda', lda, n);
  call.leading(10, 'ldx', ldx, n);
  call.workspace(14, 'work', work, lwork, leastWorkspace(n, nrhs), REAL);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const matrix = call.matrix('a', a, n, n, lda, 'in');
  const solution = call.matrix('x', x, n, nrhs, ldx, 'inout');
  const scales = call.vector('scale', scale, nrhs, 'out', REAL);
  const norms = call.vector('cnorm', cnorm, n, options.normsKnown ? 'in' : 'out', REAL);
  return call.run(Math.min(n, (n * nrhs) / 8), () => {
    if (!options.normsKnown) offDiagonalNorms(triangleStorage(options.uplo, n, matrix), norms);
    solveManyScaled({ ...options, a: matrix, norms }, nrhs, solution, scales);
  });
}
