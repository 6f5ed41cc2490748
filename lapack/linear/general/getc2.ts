import type { Call, FieldArray } from '../../../lib/precision/call';
import { CompletePivoting } from './complete-pivoting';
import { checkedRowPivots } from './laswp';

/**
 * Computes the factorization A = P L U Q of a {real|complex} square matrix, with complete pivoting.
 *
 * @param n - Order of A.
 * @param a - [inout matrix(n, n)] A; on exit U, and below its diagonal L without its unit diagonal.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - [out n] Receives n pivots: row i was exchanged with row IPIV(i).
 * @param jpiv - [out n] Receives n pivots: column j was exchanged with column JPIV(j).
 * @returns INFO: 0, or the last k for which U(k, k) was negligible and has been raised, so that a solve cannot
 *   overflow.
 * @routines dgetc2 zgetc2
 * @category Linear systems
 */
export function getc2(call: Call, n: number, a: FieldArray, lda: number, ipiv: Int32Array, jpiv: Int32Array): number {
  call.sizes({ n, lda });
  if (n <= 0) return call.finish();
  const matrix = call.matrix('a', a, n, n, lda, 'inout');
  call.integers('ipiv', ipiv, n);
  call.integers('jpiv', jpiv, n);
  const system = new CompletePivoting(call.width, n);
  const { z, stride } = system;
  for (let j = 0; j < n; j++) for (let p = 0; p < stride; p++) z[p + j * stride] = matrix.data[p + matrix.at(0, j)];
  const info = system.factor();
  for (let j = 0; j < n; j++) {
    for (let p = 0; p < stride; p++) matrix.data[p + matrix.at(0, j)] = z[p + j * stride];
    ipiv[j] = system.pivotRows[j] + 1;
    jpiv[j] = system.pivotColumns[j] + 1;
  }
  return call.finish(info);
}

/**
 * Solves A x = scale · b with the factors of {dgetc2|zgetc2}.
 *
 * @param n - Order of A.
 * @param a - [in matrix(n, n)] The factors L and U.
 * @param lda - Leading dimension of `a`.
 * @param rhs - [inout n] b; on exit x.
 * @param ipiv - [in n] The row pivots.
 * @param jpiv - [in n] The column pivots.
 * @param scale - [out] Receives the factor, at most 1, that keeps x from overflowing.
 * @routines dgesc2 zgesc2
 * @category Linear systems
 */
export function gesc2(
  call: Call,
  n: number,
  a: FieldArray,
  lda: number,
  rhs: FieldArray,
  ipiv: Int32Array,
  jpiv: Int32Array,
  scale: Float64Array,
): void {
  call.sizes({ n, lda });
  const order = Math.max(n, 0);
  const factors = call.matrix('a', a, order, order, lda, 'in');
  const x = call.array('rhs', rhs, order, call.width);
  const rows = checkedRowPivots(call, ipiv, order);
  const columns = checkedRowPivots(call, jpiv, order, 'jpiv');
  call.array('scale', scale, 1);
  const system = new CompletePivoting(call.width, order, factors.data, factors.stride);
  system.x.set(x.subarray(0, system.x.length));
  for (let i = 0; i < order; i++) {
    system.pivotRows[i] = rows[i] - 1;
    system.pivotColumns[i] = columns[i] - 1;
  }
  scale[0] = order === 0 ? 1 : system.solve();
  x.set(system.x);
}
