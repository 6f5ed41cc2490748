import { scaleOrClearMatrix } from '../../../blas/core/level2';
import { trsm } from '../../../blas/core/triangular';
import type { ArrayArgument, BlasCall, FieldArray, FieldScalar } from '../../../lib/precision/call';
import { isZero } from '../../../lib/scalar';
import { adjointOption, checkedRfp, expanded } from '../storage/layouts';

/**
 * Solves op(A) X = alpha B or X op(A) = alpha B for a triangular A in rectangular full packed storage. An illegal
 * argument is reported as in the BLAS.
 *
 * @param transr - 'N' for the normal form of the storage, {'T'|'C'} for its {transpose|conjugate transpose}.
 * @param side - 'L' if op(A) stands on the left of X, 'R' if on the right.
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param trans - op(A) is A for 'N', and {Aᵀ for 'T'|Aᴴ for 'C'}.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param m - Rows of B.
 * @param n - Columns of B.
 * @param alpha - The factor of B. If it is 0, A is not referenced.
 * @param a - [in rfp(transr, uplo, side == 'L' ? m : n, diag)] A, of order m on the left and n on the right.
 * @param b - [inout matrix(m, n)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @routines dtfsm ztfsm
 * @category Triangular systems
 */
export function tfsm(
  call: BlasCall,
  transr: string,
  side: string,
  uplo: string,
  trans: string,
  diag: string,
  m: number,
  n: number,
  alpha: FieldScalar,
  a: ArrayArgument,
  b: FieldArray,
  ldb: number,
): void {
  const form = adjointOption(call, 1, 'transr', transr);
  const place = call.option(2, 'side', side, ['L', 'R']);
  const triangle = call.option(3, 'uplo', uplo, ['U', 'L']);
  const op = adjointOption(call, 4, 'trans', trans);
  const diagonal = call.option(5, 'diag', diag, ['N', 'U']);
  call.integer(6, 'm', m, 0);
  call.integer(7, 'n', n, 0);
  call.leading(11, 'ldb', ldb, m);
  if (!call.proceed() || m === 0 || n === 0) return;
  const factor = call.scalar('alpha', alpha);
  const sides = call.matrix('b', b, m, n, ldb, 'inout');
  if (isZero(factor)) return scaleOrClearMatrix(m, n, 0, sides);
  const rfp = checkedRfp(call, 'a', form, triangle, place === 'L' ? m : n, a, 'in');
  call.run(Math.min(m, n), () => trsm(place, triangle, op, diagonal, m, n, factor, expanded(rfp), sides));
}
