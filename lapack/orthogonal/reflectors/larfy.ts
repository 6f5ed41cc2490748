import { axpy, dot } from '../../../blas/core/level1';
import type { Uplo } from '../../../blas/core/options';
import { symv, syr2 } from '../../../blas/core/symmetric-level2';
import type { ArrayArgument, Call, FieldArray, FieldScalar } from '../../../lib/precision/call';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { isZero, mul, neg, type Scalar } from '../../../lib/scalar';

/** C = H C Hᴴ for one triangle of a Hermitian C, where H = I − τ v vᴴ. */
export function reflectBothSides(uplo: Uplo, n: number, v: Vector, tau: Scalar, c: Matrix): void {
  const mark = markScratch();
  const w = scratchVector(n, c.width);
  symv(uplo, n, 1, c, v, 0, w);
  // Each half of the update of rank 2 takes half of the term |τ|² (vᴴ C v) v vᴴ.
  axpy(n, mul(mul(-0.5, tau), dot(n, w, v)), v, w);
  syr2(uplo, n, neg(tau), v, w, c);
  releaseScratch(mark);
}

/**
 * Applies the elementary reflector H = I − τ v v{ᵀ|ᴴ} to both sides of a {symmetric|Hermitian} matrix: C = H C H{ᵀ|ᴴ}.
 *
 * @param uplo - 'U' if the upper triangle of C is stored, 'L' if the lower. The other is not referenced.
 * @param n - Order of C.
 * @param v - [in strided(n, incv)] The vector; not referenced if τ = 0.
 * @param incv - Stride of `v`.
 * @param tau - τ.
 * @param c - [inout triangle(uplo, n)] C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - [work n] n elements, or null.
 * @routines dlarfy zlarfy
 * @category Householder transformations
 */
export function larfy(
  call: Call,
  uplo: string,
  n: number,
  v: ArrayArgument,
  incv: number,
  tau: FieldScalar,
  c: FieldArray,
  ldc: number,
  work: ArrayArgument,
): void {
  const factor = call.scalar('tau', tau);
  const part = call.letter('uplo', uplo) === 'U' ? 'U' : 'L';
  call.sizes({ n, incv, ldc });
  if (n <= 0 || isZero(factor)) return;
  call.fixedWorkspace('work', work, n);
  const vector = call.vector('v', v, n, 'in', call.width, incv);
  const matrix = call.triangle('c', c, part, n, ldc, 'inout');
  call.run(0, () => reflectBothSides(part, n, vector, factor, matrix));
}
