import { fullStorage } from '../../../blas/core/storage';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { equilibrateIfWorthWhile } from './equilibration';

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
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  equilibrateIfWorthWhile(call, fullStorage(m, n, matrix), r, c, rowcnd, colcnd, amax, equed);
}
