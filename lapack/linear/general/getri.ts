import { fill, swap } from '../../../blas/core/level1';
import { trsm } from '../../../blas/core/triangular';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { uninitializedMatrix } from '../../../lib/precision/scratch';
import type { Matrix } from '../../../lib/precision/views';
import { copyTriangle } from '../../auxiliary/lacpy';
import { invertTriangular } from '../triangular/trtri';
import { checkedRowPivots } from './laswp';

/** Overwrites the factors of `factorLu` with A⁻¹ = U⁻¹ L⁻¹ Pᵀ. Returns the position of the first zero pivot, or 0. */
export function invertLu(n: number, lu: Matrix, pivots: Int32Array): number {
  const singularAt = invertTriangular('U', 'N', n, lu);
  if (singularAt > 0) return singularAt;
  const lower = uninitializedMatrix(n, n, lu.width);
  copyTriangle('L', n, n, lu, lower);
  for (let j = 0; j < n; j++) fill(n - 1 - j, 0, lu.column(j + 1, j));
  trsm('R', 'L', 'N', 'U', n, n, 1, lower, lu);
  for (let j = n - 1; j >= 0; j--) swap(n, lu.column(0, j), lu.column(0, pivots[j] - 1));
  return 0;
}

/**
 * Computes the inverse of a {real|complex} matrix from the factors of {dgetrf|zgetrf}.
 *
 * @param n - Order of A.
 * @param a - [inout matrix(n, n)] The factors L and U; on exit A⁻¹.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - [in n] The pivots.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n); -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if U(i, i) is exactly zero, and `a` is then unchanged.
 * @routines dgetri zgetri
 * @category Linear systems
 */
export function getri(
  call: Call,
  n: number,
  a: FieldArray,
  lda: number,
  ipiv: Int32Array,
  work: ArrayArgument,
  lwork: number,
): number {
  call.integer(1, 'n', n, 0);
  call.leading(3, 'lda', lda, n);
  call.workspace(6, 'work', work, lwork, Math.max(1, n));
  if (!call.proceed()) return call.info;
  const lu = call.matrix('a', a, n, n, lda, 'inout');
  const pivots = checkedRowPivots(call, ipiv, n);
  return call.run(n, () => invertLu(n, lu, pivots));
}
