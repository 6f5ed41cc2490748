import type { Diag } from '../../blas/core/options';
import { fullStorage, type Storage } from '../../blas/core/storage';
import type { ArrayArgument, BlasCall } from '../../lib/precision/call';
import { REAL } from '../../lib/precision/views';
import { type Norm, normOption, runNorm, storedNorm } from './lange';

/** A norm of a triangle or trapezoid in any storage; NaN if it holds one. */
export function triangularNorm(norm: Norm, diag: Diag, a: Storage): number {
  return diag === 'U' ? storedNorm(norm, a.withoutDiagonal(), Math.min(a.rows, a.columns)) : storedNorm(norm, a);
}

/**
 * A norm of a {real|complex} triangular or trapezoidal matrix.
 *
 * @param norm - 'M' the largest modulus, '1' or 'O' the 1-norm, 'I' the ∞-norm, 'F' or 'E' the Frobenius norm.
 * @param uplo - 'U' if A is upper trapezoidal, 'L' if lower. The rest is not referenced.
 * @param diag - 'U' to take the diagonal of A as ones without reading it, 'N' to use it.
 * @param m - Number of rows of A.
 * @param n - Number of columns of A.
 * @param a - [in trapezoid(uplo, m, n, diag)] The matrix.
 * @param lda - Leading dimension of A, at least m.
 * @param work - [work m if norm == 'I'] null, or m reals for norm 'I'.
 * @returns The norm: 0 for an empty matrix, NaN if an element is.
 * @routines dlantr zlantr
 * @category Norms
 */
export function lantr(
  call: BlasCall,
  norm: string,
  uplo: string,
  diag: string,
  m: number,
  n: number,
  a: ArrayArgument,
  lda: number,
  work: Float64Array | null,
): number {
  const kind = normOption(call, norm);
  const upper = call.letter('uplo', uplo) === 'U';
  const diagonal = call.letter('diag', diag) === 'U' ? 'U' : 'N';
  call.sizes({ m, n, lda });
  if (call.failed) return NaN;
  if (m <= 0 || n <= 0) return 0;
  const A = call.matrix('a', a, m, n, lda, 'in');
  if (kind === 'I') call.fixedWorkspace('work', work, m, REAL);
  return runNorm(call, () => triangularNorm(kind, diagonal, fullStorage(m, n, A, upper ? 0 : m, upper ? n : 0)));
}
