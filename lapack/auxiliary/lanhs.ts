import type { ArrayArgument, BlasCall } from '../../lib/precision/call';
import { checkedNorm } from './lange';

/**
 * A norm of a {real|complex} upper Hessenberg matrix.
 *
 * @param norm - 'M' the largest modulus, '1' or 'O' the 1-norm, 'I' the ∞-norm, 'F' or 'E' the Frobenius norm.
 * @param n - Order of A.
 * @param a - [in hessenberg(n)] The matrix. What lies below the first subdiagonal is not referenced.
 * @param lda - Leading dimension of A, at least n.
 * @param work - [work n if norm == 'I'] null, or n reals for norm 'I'.
 * @returns The norm: 0 for an empty matrix, NaN if an element is.
 * @routines dlanhs zlanhs
 * @category Norms
 */
export function lanhs(
  call: BlasCall,
  norm: string,
  n: number,
  a: ArrayArgument,
  lda: number,
  work: Float64Array | null,
): number {
  return checkedNorm(call, norm, n, n, a, lda, work, 1);
}
