import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { triangleOptions } from '../storage/arguments';
import { factorIndefinite } from './bunch-kaufman';

/**
 * Factors a {real symmetric|complex symmetric|Hermitian|real symmetric|complex symmetric|Hermitian} matrix by
 * Bunch-Kaufman pivoting. D is block diagonal with blocks of order 1 and 2, and U or L is a product of exchanges and
 * unit triangular matrices.
 *
 * @param uplo - 'U' for A = U D U{ᵀ|ᵀ|ᴴ|ᵀ|ᵀ|ᴴ} from the upper triangle, 'L' for A = L D L{ᵀ|ᵀ|ᴴ|ᵀ|ᵀ|ᴴ} from the lower.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] That triangle of A; on exit D and the multipliers.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - [out n] Receives n pivots. IPIV(k) = p > 0 marks a block of order 1, for which rows and columns k and p
 *   were exchanged. Both rows of a block of order 2 have −p, and p was exchanged with the first of them for 'U' and the
 *   second for 'L'.
 * @param work - (dsytrf zsytrf zhetrf) [work lwork] Workspace, or null.
 * @param lwork - (dsytrf zsytrf zhetrf) Length of `work`, at least 1; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if D(i, i) is exactly zero, though the factorization is
 *   complete.
 * @variant hermitian - {(zhe*) true|false}
 * @routines dsytrf zsytrf zhetrf dsytf2 zsytf2 zhetf2
 * @category Indefinite systems
 */
export function sytrf(
  call: Call,
  hermitian: boolean,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  ipiv: Int32Array,
  work: ArrayArgument,
  lwork: number,
): number {
  const triangle = triangleOptions(call, uplo, n, lda);
  // Programs reuse this workspace for the inverse and the condition estimate, which need up to 2n elements.
  call.workspace(7, 'work', work, lwork, 1, call.width, 2 * n);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  const pivots = call.integers('ipiv', ipiv, n);
  return call.run(n, () => factorIndefinite(triangle, n, matrix, pivots, hermitian));
}
