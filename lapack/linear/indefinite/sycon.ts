import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { triangleOptions } from '../storage/arguments';
import { checkedBlocks } from './blocks';
import { IndefiniteFactors } from './factors';

/**
 * Estimates the reciprocal condition number 1 / (‖A‖₁ ‖A⁻¹‖₁) from the factors of {dsytrf|zsytrf|zhetrf}.
 *
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param a - [in triangle(uplo, n)] The factors.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - [in n] The pivots.
 * @param anorm - [real] The 1-norm of A before it was factored.
 * @param rcond - [out] Receives the estimate in element 0.
 * @param work - [work 2 * n] 2n elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @variant hermitian - {(zhe*) true|false}
 * @routines dsycon zsycon zhecon
 * @category Indefinite systems
 */
export function sycon(
  call: Call,
  hermitian: boolean,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  ipiv: Int32Array,
  anorm: number,
  rcond: Float64Array,
  work: ArrayArgument,
  iwork: Int32Array | null,
): number {
  const triangle = triangleOptions(call, uplo, n, lda);
  call.require(6, !(anorm < 0));
  if (!call.proceed()) return call.info;
  const size = call.real('anorm', anorm);
  const stored = call.triangle('a', a, triangle, n, lda, 'in');
  // SciPy's `solve` passes 'U' with factors of the lower triangle, and must go on as it does with the reference.
  const blocks = checkedBlocks(call, triangle, n, ipiv, true);
  call.array('rcond', rcond, 1);
  call.fixedWorkspace('work', work, 2 * n);
  call.fixedWorkspace('iwork', iwork, n, INTEGER);
  return call.run(n / 4, () => {
    rcond[0] = new IndefiniteFactors(triangle, n, stored, blocks, hermitian).condition(size);
  });
}
