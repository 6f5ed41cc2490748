/** The Cholesky routines for rectangular full packed storage, which work on a copy in full storage. */
import type { Call, FieldArray } from '../../../lib/precision/call';
import { checkedRfp, expanded, updateExpanded } from '../storage/layouts';
import { rfpOptions } from '../storage/rfp';
import { factorCholesky } from './potrf';
import { invertCholesky } from './potri';
import { solveCholesky } from './potrs';

/**
 * Computes the Cholesky factorization of a {symmetric|Hermitian} positive definite matrix in rectangular full packed
 * storage.
 *
 * @param transr - 'N' for the normal form of the storage, {'T'|'C'} for its {transpose|conjugate transpose}.
 * @param uplo - 'U' for A = U{ᵀ|ᴴ} U from the upper triangle, 'L' for A = L L{ᵀ|ᴴ} from the lower.
 * @param n - Order of A.
 * @param a - [inout rfp(transr, uplo, n)] That triangle of A, as {dtrttf|ztrttf} stores it; on exit the factor.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if the leading minor of order i is not positive.
 * @routines dpftrf zpftrf
 * @category Positive definite systems
 */
export function pftrf(call: Call, transr: string, uplo: string, n: number, a: FieldArray): number {
  const [form, triangle] = rfpOptions(call, transr, uplo, n);
  if (!call.proceed()) return call.info;
  const rfp = checkedRfp(call, 'a', form, triangle, n, a, 'inout');
  return call.run(n, () => updateExpanded(rfp, (matrix) => factorCholesky(triangle, n, matrix)));
}

/**
 * Solves A X = B with the Cholesky factor of {dpftrf|zpftrf}, in rectangular full packed storage.
 *
 * @param transr - 'N' for the normal form of the storage, {'T'|'C'} for its {transpose|conjugate transpose}.
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [in rfp(transr, uplo, n)] The factor.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dpftrs zpftrs
 * @category Positive definite systems
 */
export function pftrs(
  call: Call,
  transr: string,
  uplo: string,
  n: number,
  nrhs: number,
  a: FieldArray,
  b: FieldArray,
  ldb: number,
): number {
  const [form, triangle] = rfpOptions(call, transr, uplo, n);
  call.integer(4, 'nrhs', nrhs, 0);
  call.leading(7, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const rfp = checkedRfp(call, 'a', form, triangle, n, a, 'in');
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(n, () => solveCholesky(triangle, n, nrhs, expanded(rfp), sides));
}

/**
 * Computes the inverse of a positive definite matrix from the Cholesky factor of {dpftrf|zpftrf}, in rectangular full
 * packed storage.
 *
 * @param transr - 'N' for the normal form of the storage, {'T'|'C'} for its {transpose|conjugate transpose}.
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param a - [inout rfp(transr, uplo, n)] The factor; on exit that triangle of A⁻¹.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if entry (i, i) of the factor is zero.
 * @routines dpftri zpftri
 * @category Positive definite systems
 */
export function pftri(call: Call, transr: string, uplo: string, n: number, a: FieldArray): number {
  const [form, triangle] = rfpOptions(call, transr, uplo, n);
  if (!call.proceed()) return call.info;
  const rfp = checkedRfp(call, 'a', form, triangle, n, a, 'inout');
  return call.run(n, () => updateExpanded(rfp, (factor) => invertCholesky(triangle, n, factor)));
}
