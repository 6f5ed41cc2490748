/** Indefinite matrices in packed storage: the factorization, the inverse and the condition estimate. */
import { packedStorage, type Storage } from '../../../blas/core/storage';
import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { asTriangle, checkedPacked, checkedPackedEntries, updateExpanded } from '../storage/layouts';
import { factorIndefinite } from './diagonal-pivoting';
import { IndefiniteFactors } from './factors';
import { invertIndefinite } from './inverse';
import { checkedPivots } from './pivots';

/** `factorIndefinite` in packed storage. */
export function factorPacked(packed: Storage, ipiv: Int32Array, hermitian: boolean): number {
  return updateExpanded(asTriangle(packed), (a) =>
    factorIndefinite(packed.uplo, packed.columns, a, ipiv, hermitian, 'plain'),
  );
}

/**
 * Factors a {(d*) real symmetric|(zs*) complex symmetric|Hermitian} matrix in packed storage by Bunch-Kaufman pivoting.
 * The factors and pivots are those of {(d*) dsy|(zs*) zsy|zhe}trf.
 *
 * @variant hermitian - {(zh*) true|false}
 * @param uplo - 'U' for A = U D U{(zh*) ᴴ|ᵀ} from the upper triangle, 'L' for A = L D L{(zh*) ᴴ|ᵀ} from the lower.
 * @param n - Order of A.
 * @param ap - [inout packed(uplo, n)] That triangle of A, packed by columns; on exit its factors.
 * @param ipiv - [out n] Receives the pivots.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if D(i, i) is exactly zero, though the factorization is
 *   complete.
 * @routines dsptrf zsptrf zhptrf
 * @category Indefinite systems
 */
export function sptrf(
  call: Call,
  hermitian: boolean,
  uplo: string,
  n: number,
  ap: FieldArray,
  ipiv: Int32Array,
): number {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  call.integer(2, 'n', n, 0);
  if (!call.proceed()) return call.info;
  const packed = checkedPackedEntries(call, 'ap', n, ap, 'inout');
  const pivots = call.integers('ipiv', ipiv, n);
  return call.run(n, () => factorPacked(packedStorage(triangle, n, packed), pivots, hermitian));
}

/**
 * Computes the inverse of a {(d*) real symmetric|(zs*) complex symmetric|Hermitian} matrix from the factors of
 * {(d*) dsp|(zs*) zsp|zhp}trf.
 *
 * @variant hermitian - {(zh*) true|false}
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param ap - [inout packed(uplo, n)] The factors; on exit that triangle of A⁻¹.
 * @param ipiv - [in n] The pivots.
 * @param work - [work n] n elements, or null.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if D(i, i) is exactly zero, and `ap` is then unchanged.
 * @routines dsptri zsptri zhptri
 * @category Indefinite systems
 */
export function sptri(
  call: Call,
  hermitian: boolean,
  uplo: string,
  n: number,
  ap: FieldArray,
  ipiv: Int32Array,
  work: ArrayArgument,
): number {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  call.integer(2, 'n', n, 0);
  if (!call.proceed()) return call.info;
  const packed = checkedPacked(call, triangle, n, ap, 'inout');
  const pivots = checkedPivots(call, triangle, n, ipiv, 'plain');
  call.fixedWorkspace('work', work, n);
  return call.run(n, () => updateExpanded(packed, (a) => invertIndefinite(a, pivots, hermitian)));
}

/**
 * Estimates the reciprocal condition number 1 / (‖A‖₁ ‖A⁻¹‖₁) from the factors of {(d*) dsp|(zs*) zsp|zhp}trf.
 *
 * @variant hermitian - {(zh*) true|false}
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param ap - [in packed(uplo, n)] The factors.
 * @param ipiv - [in n] The pivots.
 * @param anorm - [real] The 1-norm of A before it was factored.
 * @param rcond - [out] Receives the estimate in element 0.
 * @param work - [work 2 * n] 2n elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dspcon zspcon zhpcon
 * @category Indefinite systems
 */
export function spcon(
  call: Call,
  hermitian: boolean,
  uplo: string,
  n: number,
  ap: FieldArray,
  ipiv: Int32Array,
  anorm: number,
  rcond: Float64Array,
  work: ArrayArgument,
  iwork: Int32Array | null,
): number {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  call.integer(2, 'n', n, 0);
  call.require(5, !(anorm < 0));
  if (!call.proceed()) return call.info;
  const size = call.real('anorm', anorm);
  const packed = checkedPackedEntries(call, 'ap', n, ap, 'in');
  const pivots = checkedPivots(call, triangle, n, ipiv, 'plain');
  call.array('rcond', rcond, 1);
  call.fixedWorkspace('work', work, 2 * n);
  call.fixedWorkspace('iwork', iwork, n, INTEGER);
  return call.run(n / 4, () => {
    rcond[0] = new IndefiniteFactors(packedStorage(triangle, n, packed), pivots, hermitian).condition(size);
  });
}
