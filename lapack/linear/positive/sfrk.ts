import { syrk } from '../../../blas/core/symmetric-level3';
import type { ArrayArgument, BlasCall, FieldArray } from '../../../lib/precision/call';
import { adjointOption, checkedRfp, updateExpanded } from '../storage/layouts';

/**
 * Adds a product of rank k to a {symmetric|Hermitian} matrix in rectangular full packed storage. An illegal argument is
 * reported as in the BLAS.
 *
 * @param transr - 'N' for the normal form of the storage, {'T'|'C'} for its {transpose|conjugate transpose}.
 * @param uplo - 'U' or 'L': the triangle of C that is stored.
 * @param trans - 'N' for C = alpha A A{ᵀ|ᴴ} + beta C, {'T'|'C'} for C = alpha A{ᵀ|ᴴ} A + beta C.
 * @param n - Order of C.
 * @param k - Columns of A for 'N', and otherwise its rows.
 * @param alpha - [real] The real factor of the product. If it is 0, A is not referenced.
 * @param a - [in trans == 'N' ? matrix(n, k) : matrix(k, n)] A.
 * @param lda - Leading dimension of `a`.
 * @param beta - [real] The real factor of C. If it is 0, C need not be set.
 * @param c - [inout rfp(transr, uplo, n)] C; on exit updated.
 * @routines dsfrk zhfrk
 * @category Positive definite systems
 */
export function sfrk(
  call: BlasCall,
  transr: string,
  uplo: string,
  trans: string,
  n: number,
  k: number,
  alpha: number,
  a: ArrayArgument,
  lda: number,
  beta: number,
  c: FieldArray,
): void {
  const form = adjointOption(call, 1, 'transr', transr);
  const triangle = call.option(2, 'uplo', uplo, ['U', 'L']);
  const op = adjointOption(call, 3, 'trans', trans);
  call.integer(4, 'n', n, 0);
  call.integer(5, 'k', k, 0);
  call.leading(8, 'lda', lda, op === 'N' ? n : k);
  if (!call.proceed()) return;
  const [weight, kept] = [call.real('alpha', alpha), call.real('beta', beta)];
  const rank = weight === 0 ? 0 : k;
  if (n === 0 || (rank === 0 && kept === 1)) return;
  const [rows, columns] = op === 'N' ? [n, rank] : [rank, n];
  const factor = call.matrix('a', rank === 0 ? null : a, rows, columns, lda, 'in');
  const rfp = checkedRfp(call, 'c', form, triangle, n, c, 'inout');
  call.run(Math.min(n, rank), () =>
    updateExpanded(rfp, (sum) => syrk(triangle, op, n, rank, weight, factor, kept, sum)),
  );
}
