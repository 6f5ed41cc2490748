import type { Uplo } from '../../../blas/core/options';
import { syrk } from '../../../blas/core/symmetric-level3';
import { trsm } from '../../../blas/core/triangular';
import type { Call, FieldArray } from '../../../lib/precision/call';
import type { Matrix } from '../../../lib/precision/views';
import { triangleOptions } from '../storage/arguments';
import { leadingHalf } from '../triangular/halves';
import { factorByColumns } from './columns';

/** The order up to which halving costs more than it gains. */
const LEAF_ORDER = 32;

/** The order for `run`: a small factorization is done before it could move into the heap. */
export const factorOrder = (n: number): number => n / 2;

/**
 * Overwrites a triangle of the Hermitian matrix A with its Cholesky factor, halving it so that products of blocks do
 * nearly all the work. Returns the order of the first leading minor that is not positive, or 0.
 */
export function factorCholesky(uplo: Uplo, n: number, a: Matrix): number {
  if (n <= LEAF_ORDER) return factorByColumns(uplo, n, a);
  const half = leadingHalf(n);
  const rest = n - half;
  const early = factorCholesky(uplo, half, a);
  if (early > 0) return early;
  const corner = a.block(half, half);
  if (uplo === 'U') {
    trsm('L', 'U', 'C', 'N', half, rest, 1, a, a.block(0, half));
    syrk('U', 'C', rest, half, -1, a.block(0, half), 1, corner);
  } else {
    trsm('R', 'L', 'C', 'N', rest, half, 1, a, a.block(half, 0));
    syrk('L', 'N', rest, half, -1, a.block(half, 0), 1, corner);
  }
  const late = factorCholesky(uplo, rest, corner);
  return late > 0 ? half + late : 0;
}

/**
 * Computes the Cholesky factorization of a {symmetric|Hermitian} positive definite matrix.
 *
 * @param uplo - 'U' for A = U{ᵀ|ᴴ} U from the upper triangle, 'L' for A = L L{ᵀ|ᴴ} from the lower.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] That triangle of A; on exit the factor.
 * @param lda - Leading dimension of `a`.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if the leading minor of order i is not positive.
 * @routines dpotrf zpotrf dpotrf2 zpotrf2 dpotf2 zpotf2
 * @category Positive definite systems
 */
export function potrf(call: Call, uplo: string, n: number, a: FieldArray, lda: number): number {
  const triangle = triangleOptions(call, uplo, n, lda);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  return call.run(factorOrder(n), () => factorCholesky(triangle, n, matrix));
}
