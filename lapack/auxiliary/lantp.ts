/** Norms of a triangular matrix in packed and band storage. */
import type { Uplo } from '../../blas/core/options';
import { bandTriangle, packedTriangle, type StorageMaker } from '../../blas/stored-triangles';
import type { ArrayArgument, BlasCall } from '../../lib/precision/call';
import { REAL } from '../../lib/precision/views';
import { normOption, runNorm } from './lange';
import { triangularNorm } from './lantr';

/** @param declare - Checks the matrix. */
function checkedTriangularNorm(
  call: BlasCall,
  norm: string,
  uplo: string,
  diag: string,
  n: number,
  work: Float64Array | null,
  declare: (part: Uplo) => StorageMaker,
): number {
  const kind = normOption(call, norm);
  const part = call.letter('uplo', uplo) === 'U' ? 'U' : 'L';
  const diagonal = call.letter('diag', diag) === 'U' ? 'U' : 'N';
  call.sizes({ n });
  if (call.failed) return NaN;
  if (n <= 0) return 0;
  const storage = declare(part);
  if (kind === 'I') call.fixedWorkspace('work', work, n, REAL);
  return runNorm(call, () => triangularNorm(kind, diagonal, storage()));
}

/**
 * A norm of a {real|complex} triangular matrix in packed storage.
 *
 * @param norm - 'M' the largest modulus, '1' or 'O' the 1-norm, 'I' the ∞-norm, 'F' or 'E' the Frobenius norm.
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param n - Order of A.
 * @param ap - [in packed(uplo, n, diag)] A, packed by columns.
 * @param work - [work n if norm == 'I'] null, or n reals for norm 'I'.
 * @returns The norm: 0 for an empty matrix, NaN if an element is.
 * @routines dlantp zlantp
 * @category Norms
 */
export function lantp(
  call: BlasCall,
  norm: string,
  uplo: string,
  diag: string,
  n: number,
  ap: ArrayArgument,
  work: Float64Array | null,
): number {
  return checkedTriangularNorm(call, norm, uplo, diag, n, work, (part) => packedTriangle(call, part, n, ap, 'in'));
}

/**
 * A norm of a {real|complex} triangular band matrix.
 *
 * @param norm - 'M' the largest modulus, '1' or 'O' the 1-norm, 'I' the ∞-norm, 'F' or 'E' the Frobenius norm.
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param n - Order of A.
 * @param k - Number of diagonals beside the main one, at least 0.
 * @param ab - [in triangleBand(uplo, n, k, diag)] A in band storage: the diagonal is row k + 1 for 'U', row 1 for 'L'.
 * @param ldab - Leading dimension of `ab`, at least k + 1.
 * @param work - [work n if norm == 'I'] null, or n reals for norm 'I'.
 * @returns The norm: 0 for an empty matrix, NaN if an element is.
 * @routines dlantb zlantb
 * @category Norms
 */
export function lantb(
  call: BlasCall,
  norm: string,
  uplo: string,
  diag: string,
  n: number,
  k: number,
  ab: ArrayArgument,
  ldab: number,
  work: Float64Array | null,
): number {
  normOption(call, norm);
  if (n > 0) call.integer(5, 'k', k, 0);
  call.sizes({ ldab });
  return checkedTriangularNorm(call, norm, uplo, diag, n, work, (part) =>
    bandTriangle(call, 'ab', part, n, k, ab, ldab),
  );
}
