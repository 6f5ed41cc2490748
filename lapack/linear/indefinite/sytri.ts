import type { Uplo } from '../../../blas/core/options';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { BLOCK_SIZE, tuned } from '../../../lib/precision/tuned';
import { triangleOptions } from '../storage/arguments';
import { shiftOf } from './arguments';
import { invertIndefinite } from './inverse';
import { checkedPivots, type Form } from './pivots';

/** What the entries do once they have checked their workspaces. */
function invert(
  call: Call,
  hermitian: boolean,
  form: Form,
  uplo: Uplo,
  n: number,
  a: FieldArray,
  lda: number,
  e: ArrayArgument,
  ipiv: Int32Array,
): number {
  const stored = call.triangle('a', a, uplo, n, lda, 'inout');
  const apart = form === 'gathered' ? call.vector('e', e, n, 'in') : undefined;
  const pivots = checkedPivots(call, uplo, n, ipiv, form);
  return call.run(n, () => invertIndefinite(stored, pivots, hermitian, apart));
}

/** The workspace that the reference needs for blocks of order nb. */
const blockedWorkspace = (n: number, nb: number): number => (n + nb + 1) * (nb + 3);

/** The smallest LWORK follows from the reference's block size, which is 64 for `hetri2` and otherwise 1. */
function leastWorkspace(call: Call, hermitian: boolean, form: Form, uplo: Uplo, n: number): number {
  const blockSize = (routine: string, preferred: number): number =>
    Math.max(tuned(BLOCK_SIZE, call.width, routine, preferred, [n], uplo), 1);
  if (form === 'gathered') return blockedWorkspace(n, blockSize(hermitian ? 'HETRI_3' : 'SYTRI_3', 1));
  const nb = hermitian ? blockSize('HETRF', 64) : blockSize('SYTRI2', 1);
  return n <= nb ? n : blockedWorkspace(n, nb);
}

/**
 * Computes the inverse of a {(d*) real symmetric|(zs*) complex symmetric|Hermitian} matrix from the factors of
 * {(d*) dsy|(zs*) zsy|zhe}trf{(*_rook) _rook|}.
 *
 * @variant hermitian - {(zh*) true|false}
 * @variant form - {(*_rook) 'rook'|'plain'}
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] The factors; on exit that triangle of A⁻¹.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - [in n] The pivots.
 * @param work - [work {(zsytri) 2 * n|n}] {(zsytri) 2n|n} elements, or null.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if D(i, i) is exactly zero, and `a` is then unchanged.
 * @routines dsytri zsytri zhetri dsytri_rook zsytri_rook zhetri_rook
 * @category Indefinite systems
 */
export function sytri(
  call: Call,
  hermitian: boolean,
  form: Form,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  ipiv: Int32Array,
  work: ArrayArgument,
): number {
  const triangle = triangleOptions(call, uplo, n, lda);
  if (!call.proceed()) return call.info;
  call.fixedWorkspace('work', work, hermitian || form === 'rook' ? n : n * call.width);
  return invert(call, hermitian, form, triangle, n, a, lda, null, ipiv);
}

/**
 * Computes the inverse of a {(d*) real symmetric|(zs*) complex symmetric|Hermitian} matrix from the factors of
 * {(d*) dsy|(zs*) zsy|zhe}trf{(*_3) _rk|}.
 *
 * @variant hermitian - {(zh*) true|false}
 * @variant form - {(*_3) 'gathered'|'plain'}
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] The factors; on exit that triangle of A⁻¹.
 * @param lda - Leading dimension of `a`.
 * @param e - (*_3) [in n] The entries of D off its diagonal.
 * @param ipiv - [in n] The pivots.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least
 *   {(*_3) 4 (n + 2)|(zhetri2) n up to order 64, and 67 (n + 65) above|4 (n + 2), or n if n ≤ 1}; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if D(i, i) is exactly zero, and `a` is then unchanged.
 * @routines dsytri2 zsytri2 zhetri2 dsytri_3 zsytri_3 zhetri_3
 * @category Indefinite systems
 */
export function sytri2(
  call: Call,
  hermitian: boolean,
  form: Form,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  e: ArrayArgument,
  ipiv: Int32Array,
  work: ArrayArgument,
  lwork: number,
): number {
  const triangle = triangleOptions(call, uplo, n, lda);
  call.workspace(7 + shiftOf(form), 'work', work, lwork, leastWorkspace(call, hermitian, form, triangle, n));
  if (!call.proceed()) return call.info;
  return invert(call, hermitian, form, triangle, n, a, lda, e, ipiv);
}

/**
 * Computes the inverse of a {(d*) real symmetric|(zs*) complex symmetric|Hermitian} matrix from the factors of
 * {(d*) dsy|(zs*) zsy|zhe}trf{(*_3x) _rk|}.
 *
 * @variant hermitian - {(zh*) true|false}
 * @variant form - {(*_3x) 'gathered'|'plain'}
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] The factors; on exit that triangle of A⁻¹.
 * @param lda - Leading dimension of `a`.
 * @param e - (*_3x) [in n] The entries of D off its diagonal.
 * @param ipiv - [in n] The pivots.
 * @param work - [work (n + nb + 1) * (nb + 3)] (n + nb + 1) (nb + 3) elements, or null.
 * @param nb - The block size, on which only the length of `work` depends.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if D(i, i) is exactly zero, and `a` is then unchanged.
 * @routines dsytri2x zsytri2x zhetri2x dsytri_3x zsytri_3x zhetri_3x
 * @category Indefinite systems
 */
export function sytri2x(
  call: Call,
  hermitian: boolean,
  form: Form,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  e: ArrayArgument,
  ipiv: Int32Array,
  work: ArrayArgument,
  nb: number,
): number {
  const triangle = triangleOptions(call, uplo, n, lda);
  if (!call.proceed()) return call.info;
  call.sizes({ nb });
  if (n > 0) call.fixedWorkspace('work', work, blockedWorkspace(n, nb));
  return invert(call, hermitian, form, triangle, n, a, lda, e, ipiv);
}
