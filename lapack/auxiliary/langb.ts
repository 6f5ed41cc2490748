/** Norms of general band and tridiagonal matrices. */
import { bandStorage } from '../../blas/core/storage';
import type { ArrayArgument, BlasCall } from '../../lib/precision/call';
import { REAL } from '../../lib/precision/views';
import { normOption, runNorm, storedNorm } from './lange';
import { normOfDiagonals } from './lanst';

/**
 * A norm of a {real|complex} band matrix.
 *
 * @param norm - 'M' the largest modulus, '1' or 'O' the 1-norm, 'I' the ∞-norm, 'F' or 'E' the Frobenius norm.
 * @param n - Order of A.
 * @param kl - Number of subdiagonals, at least 0.
 * @param ku - Number of superdiagonals, at least 0.
 * @param ab - [in band(n, n, kl, ku)] A in band storage, with the diagonal in row ku + 1.
 * @param ldab - Leading dimension of `ab`, at least kl + ku + 1.
 * @param work - [work n if norm == 'I'] null, or n reals for norm 'I'.
 * @returns The norm: 0 for an empty matrix, NaN if an element is.
 * @routines dlangb zlangb
 * @category Norms
 */
export function langb(
  call: BlasCall,
  norm: string,
  n: number,
  kl: number,
  ku: number,
  ab: ArrayArgument,
  ldab: number,
  work: Float64Array | null,
): number {
  const kind = normOption(call, norm);
  call.sizes({ n, ldab });
  if (n > 0) {
    call.integer(3, 'kl', kl, 0);
    call.integer(4, 'ku', ku, 0);
  }
  if (call.failed) return NaN;
  if (n <= 0) return 0;
  const AB = call.matrix('ab', ab, kl + ku + 1, n, ldab, 'in');
  if (kind === 'I') call.fixedWorkspace('work', work, n, REAL);
  return runNorm(call, () => storedNorm(kind, bandStorage(n, n, kl, ku, AB)));
}

/**
 * A norm of a {real|complex} tridiagonal matrix.
 *
 * @param norm - 'M' the largest modulus, '1' or 'O' the 1-norm, 'I' the ∞-norm, 'F' or 'E' the Frobenius norm.
 * @param n - Order of A.
 * @param dl - [in n - 1] The n − 1 elements of the subdiagonal.
 * @param d - [in n] The diagonal.
 * @param du - [in n - 1] The n − 1 elements of the superdiagonal.
 * @returns The norm: 0 for an empty matrix, NaN if an element is.
 * @routines dlangt zlangt
 * @category Norms
 */
export function langt(
  call: BlasCall,
  norm: string,
  n: number,
  dl: ArrayArgument,
  d: ArrayArgument,
  du: ArrayArgument,
): number {
  const kind = normOption(call, norm);
  call.sizes({ n });
  if (call.failed) return NaN;
  if (n <= 0) return 0;
  const below = call.vector('dl', dl, n - 1, 'in');
  const diagonal = call.vector('d', d, n, 'in');
  const above = call.vector('du', du, n - 1, 'in');
  return runNorm(call, () => normOfDiagonals(kind, n, below, diagonal, above));
}
