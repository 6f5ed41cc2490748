import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { triangleOptions } from '../storage/arguments';
import { shiftOf } from './arguments';
import { factorIndefinite } from './diagonal-pivoting';
import { gather } from './gather';
import { type Form, Pivots } from './pivots';

/**
 * Factors a {(d*) real symmetric|(zs*) complex symmetric|Hermitian} matrix by
 * {(*_rook *_rk) rook (bounded Bunch-Kaufman)|Bunch-Kaufman} pivoting. D is block diagonal with blocks of order 1 and
 * 2, and U or L is
 * {(*_rk) a permutation times a unit triangular matrix|a product of exchanges and unit triangular matrices}.
 *
 * @variant hermitian - {(zh*) true|false}
 * @variant form - {(*_rook) 'rook'|(*_rk) 'gathered'|'plain'}
 * @param uplo - 'U' for A = U D U{(zh*) ᴴ|ᵀ} from the upper triangle, 'L' for A = L D L{(zh*) ᴴ|ᵀ} from the lower.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] That triangle of A; on exit D and the multipliers.
 * @param lda - Leading dimension of `a`.
 * @param e - (*_rk) [out n] Receives, for each column, its entry of D off the diagonal, or 0. Those places of `a` are
 *   set to 0.
 * @param ipiv - (*_rook *_rk) [out n] Receives the pivots. Row and column k were exchanged with |IPIV(k)|, from k = n
 *   down for 'U' and from k = 1 up for 'L'. IPIV(k) is positive in a block of order 1, and negative in both rows of a
 *   block of order 2.
 * @param ipiv - (*trf *tf2) [out n] Receives the pivots. IPIV(k) = p > 0 marks a block of order 1, for which rows and
 *   columns k and p were exchanged. Both rows of a block of order 2 have −p, and p was exchanged with the first of them
 *   for 'U' and the second for 'L'.
 * @param work - (*trf*) [work lwork] Workspace, or null.
 * @param lwork - (*trf*) Length of `work`, at least 1; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if D(i, i) is exactly zero, though the factorization is
 *   complete.
 * @routines dsytrf zsytrf zhetrf dsytf2 zsytf2 zhetf2 dsytrf_rook zsytrf_rook zhetrf_rook dsytf2_rook zsytf2_rook
 *   zhetf2_rook dsytrf_rk zsytrf_rk zhetrf_rk dsytf2_rk zsytf2_rk zhetf2_rk
 * @category Indefinite systems
 */
export function sytrf(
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
  // Programs reuse this workspace for the inverse and the condition estimate, which need up to 2n elements.
  call.workspace(7 + shiftOf(form), 'work', work, lwork, 1, call.width, 2 * n);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  const apart = form === 'gathered' ? call.vector('e', e, n, 'out') : undefined;
  const pivots = call.integers('ipiv', ipiv, n);
  return call.run(n, () => {
    const info = factorIndefinite(triangle, n, matrix, pivots, hermitian, form);
    if (apart) gather(new Pivots(triangle, n, pivots, form), matrix, apart);
    return info;
  });
}
