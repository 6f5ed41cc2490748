import { BlasCall, type ComplexArray } from '../../lib/precision/call';
import { COMPLEX, REAL } from '../../lib/precision/views';
import { checkedNorm } from './lange';

/**
 * A norm of a real upper Hessenberg matrix.
 *
 * @param norm - 'M' the largest modulus, '1' or 'O' the 1-norm, 'I' the ∞-norm, 'F' or 'E' the Frobenius norm.
 * @param n - Order of A.
 * @param a - The matrix. What lies below the first subdiagonal is not referenced.
 * @param lda - Leading dimension of A, at least n.
 * @param work - null, or n reals for norm 'I'.
 * @returns The norm: 0 for an empty matrix, NaN if an element is.
 * @category Norms
 */
export function dlanhs(
  norm: string,
  n: number,
  a: Float64Array | null,
  lda: number,
  work: Float64Array | null,
): number {
  return checkedNorm(new BlasCall('dlanhs', REAL), norm, n, n, a, lda, work, 1);
}

/**
 * A norm of a complex upper Hessenberg matrix.
 *
 * @param norm - 'M' the largest modulus, '1' or 'O' the 1-norm, 'I' the ∞-norm, 'F' or 'E' the Frobenius norm.
 * @param n - Order of A.
 * @param a - The matrix. What lies below the first subdiagonal is not referenced.
 * @param lda - Leading dimension of A, at least n.
 * @param work - null, or n reals for norm 'I'.
 * @returns The norm: 0 for an empty matrix, NaN if an element is.
 * @category Norms
 */
export function zlanhs(
  norm: string,
  n: number,
  a: ComplexArray | null,
  lda: number,
  work: Float64Array | null,
): number {
  return checkedNorm(new BlasCall('zlanhs', COMPLEX), norm, n, n, a, lda, work, 1);
}
