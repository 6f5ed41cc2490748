/** The options of the BLAS, as the cores take them. */

/** op(A): A itself, its transpose, or its conjugate transpose. For a real matrix 'C' means 'T'. */
export type Trans = 'N' | 'T' | 'C';
export type Side = 'L' | 'R';
export type Uplo = 'U' | 'L';
/** 'U' if the diagonal is taken to be 1 and never read. */
export type Diag = 'N' | 'U';

/** The sign that op gives to imaginary parts. */
export function imaginarySign(trans: Trans): number {
  return trans === 'C' ? -1 : 1;
}
