import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { triangleOptions } from '../storage/arguments';
import { checkedFactors, shiftOf } from './arguments';
import type { Form } from './pivots';

/**
 * Estimates the reciprocal condition number 1 / (‖A‖₁ ‖A⁻¹‖₁) from the factors of
 * {(d*) dsy|(zs*) zsy|zhe}trf{(*_rook) _rook|(*_3) _rk|}.
 *
 * @variant hermitian - {(zh*) true|false}
 * @variant form - {(*_rook) 'rook'|(*_3) 'gathered'|'plain'}
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param a - [in triangle(uplo, n)] The factors.
 * @param lda - Leading dimension of `a`.
 * @param e - (*_3) [in n] The entries of D off its diagonal.
 * @param ipiv - [in n] The pivots.
 * @param anorm - [real] The 1-norm of A before it was factored.
 * @param rcond - [out] Receives the estimate in element 0.
 * @param work - [work 2 * n] 2n elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dsycon zsycon zhecon dsycon_rook zsycon_rook zhecon_rook dsycon_3 zsycon_3 zhecon_3
 * @category Indefinite systems
 */
export function sycon(
  call: Call,
  hermitian: boolean,
  form: Form,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  e: ArrayArgument,
  ipiv: Int32Array,
  anorm: number,
  rcond: Float64Array,
  work: ArrayArgument,
  iwork: Int32Array | null,
): number {
  const triangle = triangleOptions(call, uplo, n, lda);
  call.require(6 + shiftOf(form), !(anorm < 0));
  if (!call.proceed()) return call.info;
  const size = call.real('anorm', anorm);
  // SciPy's `solve` passes 'U' with factors of the lower triangle, and must go on as it does with the reference.
  const factors = checkedFactors(call, hermitian, form, triangle, n, a, lda, e, ipiv, form === 'plain');
  call.array('rcond', rcond, 1);
  call.fixedWorkspace('work', work, 2 * n);
  call.fixedWorkspace('iwork', iwork, n, INTEGER);
  return call.run(n / 4, () => {
    rcond[0] = factors().condition(size);
  });
}
