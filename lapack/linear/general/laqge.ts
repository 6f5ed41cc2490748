import { scale } from '../../../blas/core/level1';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { checkedEqued } from '../expert/arguments';
import { isWorthScaling, scaleRows } from '../expert/scaling';

/** Multiplies the rows and the columns of A by those factors that are given, and returns the code of EQUED. */
export function applyEquilibration(m: number, n: number, a: Matrix, r?: Vector, c?: Vector): number {
  if (r) scaleRows(m, n, r, a);
  if (c) for (let j = 0; j < n; j++) scale(m, c.get(j), a.column(0, j));
  return 'NRCB'.charCodeAt((r ? 1 : 0) + (c ? 2 : 0));
}

/**
 * Scales the rows and the columns of a matrix by the factors of {dgeequ|zgeequ}, where that is worth while.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - [inout matrix(m, n)] A; on exit scaled as `equed` says.
 * @param lda - Leading dimension of `a`.
 * @param r - [in m] The m row factors.
 * @param c - [in n] The n column factors.
 * @param rowcnd - [real] The ratio of the smallest row factor to the largest. The rows are scaled if it is below 0.1.
 * @param colcnd - [real] The same for the columns.
 * @param amax - [real] The size of the largest entry. The rows are also scaled if it is near overflow or underflow.
 * @param equed - [out] Receives the code of 'N' for no scaling, 'R' for the rows, 'C' for the columns or 'B' for both.
 * @routines dlaqge zlaqge
 * @category Linear systems
 */
export function laqge(
  call: Call,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  r: Float64Array,
  c: Float64Array,
  rowcnd: number,
  colcnd: number,
  amax: number,
  equed: Uint8Array,
): void {
  call.sizes({ m, n, lda });
  const isEmpty = m <= 0 || n <= 0;
  const byRows = isWorthScaling(call.real('rowcnd', rowcnd), call.real('amax', amax)) && !isEmpty;
  const byColumns = isWorthScaling(call.real('colcnd', colcnd)) && !isEmpty;
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const rows = byRows ? call.vector('r', r, m, 'in', REAL) : undefined;
  const columns = byColumns ? call.vector('c', c, n, 'in', REAL) : undefined;
  checkedEqued(call, equed);
  equed[0] = applyEquilibration(m, n, matrix, rows, columns);
}
