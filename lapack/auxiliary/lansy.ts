/** Norms of a symmetric or Hermitian matrix, in full, packed and band storage. */
import { norm2 } from '../../blas/core/norms';
import type { Uplo } from '../../blas/core/options';
import { type Storage, triangleStorage } from '../../blas/core/storage';
import { bandTriangle, fullTriangle, packedTriangle, type StorageMaker } from '../../blas/stored-triangles';
import type { ArrayArgument, BlasCall } from '../../lib/precision/call';
import { markScratch, releaseScratch, scratchVector } from '../../lib/precision/scratch';
import { type Matrix, REAL } from '../../lib/precision/views';
import { hypot } from '../../lib/scalar';
import { addModuli, largestModulus, type Norm, normOption, runNorm } from './lange';

/** A norm of the matrix of which A holds one triangle; NaN if that holds one. A Hermitian diagonal is taken as real. */
export function symmetricNorm(norm: Norm, uplo: Uplo, n: number, a: Matrix, hermitian = true): number {
  return storedSymmetricNorm(norm, triangleStorage(uplo, n, a), hermitian);
}

/** As `symmetricNorm`, in any storage. */
export function storedSymmetricNorm(norm: Norm, a: Storage, hermitian = true): number {
  const mark = markScratch();
  const summed = norm === '1' || norm === 'I' ? a.columns : 0;
  const sums = scratchVector(summed, REAL);
  const column = a.column(0, 0);
  let result = 0;
  for (let j = 0; j < a.columns; j++) {
    const first = a.firstOff(j);
    const count = a.countOff(j);
    column.offset = a.at(first, j);
    const diagonal = hermitian ? Math.abs(column.get(j - first)) : column.abs(j - first);
    if (norm === 'M') result = Math.max(result, diagonal, largestModulus(count, column));
    else if (norm === 'F') result = hypot(result, hypot(diagonal, Math.SQRT2 * norm2(count, column)));
    else sums.set(j, sums.get(j) + diagonal + addModuli(a, j, first, first + count, sums));
  }
  result = Math.max(result, largestModulus(summed, sums));
  releaseScratch(mark);
  return result;
}

/** @param declare - Checks the matrix. */
function checkedSymmetricNorm(
  call: BlasCall,
  hermitian: boolean,
  norm: string,
  uplo: string,
  sizes: Record<string, number>,
  work: Float64Array | null,
  declare: (part: Uplo) => StorageMaker,
): number {
  const kind = normOption(call, norm);
  const part = call.letter('uplo', uplo) === 'U' ? 'U' : 'L';
  call.sizes(sizes);
  if (call.failed) return NaN;
  if (sizes.n <= 0) return 0;
  const storage = declare(part);
  if (kind === '1' || kind === 'I') call.fixedWorkspace('work', work, sizes.n, REAL);
  return runNorm(call, () => storedSymmetricNorm(kind, storage(), hermitian));
}

/**
 * A norm of a {real symmetric|complex symmetric|Hermitian} matrix.
 *
 * @param norm - 'M' the largest modulus, '1' or 'O' the 1-norm, 'I' the ∞-norm, 'F' or 'E' the Frobenius norm.
 * @param uplo - 'U' if the upper triangle is stored, 'L' if the lower.
 * @param n - Order of A.
 * @param a - [in triangle(uplo, n)] The matrix. Only that triangle is read{||, but for the imaginary parts of the
 *   diagonal}.
 * @param lda - Leading dimension of A, at least n.
 * @param work - [work n if norm == 'I' || norm == 'O' || norm == '1'] null, or n reals for the 1-norm and the ∞-norm.
 * @returns The norm: 0 for an empty matrix, NaN if an element is.
 * @variant hermitian - {(zlanh*) true|false}
 * @routines dlansy zlansy zlanhe
 * @category Norms
 */
export function lansy(
  call: BlasCall,
  hermitian: boolean,
  norm: string,
  uplo: string,
  n: number,
  a: ArrayArgument,
  lda: number,
  work: Float64Array | null,
): number {
  return checkedSymmetricNorm(call, hermitian, norm, uplo, { n, lda }, work, (part) =>
    fullTriangle(call, part, n, a, lda, 'in'),
  );
}

/**
 * A norm of a {real symmetric|complex symmetric|Hermitian} matrix in packed storage.
 *
 * @param norm - 'M' the largest modulus, '1' or 'O' the 1-norm, 'I' the ∞-norm, 'F' or 'E' the Frobenius norm.
 * @param uplo - 'U' if the upper triangle is stored, 'L' if the lower.
 * @param n - Order of A.
 * @param ap - [in packed(uplo, n)] That triangle, column by column. Its n (n + 1) / 2 elements are read{||, but for the
 *   imaginary parts of the diagonal}.
 * @param work - [work n if norm == 'I' || norm == 'O' || norm == '1'] null, or n reals for the 1-norm and the ∞-norm.
 * @returns The norm: 0 for an empty matrix, NaN if an element is.
 * @variant hermitian - {(zlanh*) true|false}
 * @routines dlansp zlansp zlanhp
 * @category Norms
 */
export function lansp(
  call: BlasCall,
  hermitian: boolean,
  norm: string,
  uplo: string,
  n: number,
  ap: ArrayArgument,
  work: Float64Array | null,
): number {
  return checkedSymmetricNorm(call, hermitian, norm, uplo, { n }, work, (part) =>
    packedTriangle(call, part, n, ap, 'in'),
  );
}

/**
 * A norm of a {real symmetric|complex symmetric|Hermitian} band matrix.
 *
 * @param norm - 'M' the largest modulus, '1' or 'O' the 1-norm, 'I' the ∞-norm, 'F' or 'E' the Frobenius norm.
 * @param uplo - 'U' if the upper triangle is stored, 'L' if the lower.
 * @param n - Order of A.
 * @param k - Number of diagonals on each side of the main one, at least 0.
 * @param ab - [in triangleBand(uplo, n, k)] That triangle in band storage: the diagonal is row k + 1 for 'U', row 1 for
 *   'L'. The band is read{||, but for the imaginary parts of the diagonal}.
 * @param ldab - Leading dimension of `ab`, at least k + 1.
 * @param work - [work n if norm == 'I' || norm == 'O' || norm == '1'] null, or n reals for the 1-norm and the ∞-norm.
 * @returns The norm: 0 for an empty matrix, NaN if an element is.
 * @variant hermitian - {(zlanh*) true|false}
 * @routines dlansb zlansb zlanhb
 * @category Norms
 */
export function lansb(
  call: BlasCall,
  hermitian: boolean,
  norm: string,
  uplo: string,
  n: number,
  k: number,
  ab: ArrayArgument,
  ldab: number,
  work: Float64Array | null,
): number {
  normOption(call, norm);
  if (n > 0) call.integer(4, 'k', k, 0);
  return checkedSymmetricNorm(call, hermitian, norm, uplo, { n, ldab }, work, (part) =>
    bandTriangle(call, 'ab', part, n, k, ab, ldab),
  );
}
