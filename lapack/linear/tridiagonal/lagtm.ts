import { scaleOrClearMatrix } from '../../../blas/core/level2';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkedTridiagonal } from './arguments';
import { addTridiagonalProduct } from './products';

/**
 * Computes B = alpha op(A) X + beta B for a {real|complex} tridiagonal matrix, where alpha and beta are 0, 1 or −1.
 *
 * @param trans - op(A) is A for 'N', {and Aᵀ for 'T' or 'C'|Aᵀ for 'T' and Aᴴ for 'C'}.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param alpha - [real] 1 or −1; any other value counts as 0.
 * @param dl - [in n - 1] The subdiagonal of A.
 * @param d - [in n] Its diagonal.
 * @param du - [in n - 1] Its superdiagonal.
 * @param x - [in matrix(n, nrhs)] X.
 * @param ldx - Leading dimension of `x`.
 * @param beta - [real] 0 or −1; any other value counts as 1.
 * @param b - [inout matrix(n, nrhs)] B; on exit the result.
 * @param ldb - Leading dimension of `b`.
 * @routines dlagtm zlagtm
 * @category Band and tridiagonal systems
 */
export function lagtm(
  call: Call,
  trans: string,
  n: number,
  nrhs: number,
  alpha: number,
  dl: ArrayArgument,
  d: FieldArray,
  du: ArrayArgument,
  x: FieldArray,
  ldx: number,
  beta: number,
  b: FieldArray,
  ldb: number,
): void {
  const letter = call.letter('trans', trans);
  const op = letter === 'N' || letter === 'C' ? letter : 'T';
  call.sizes({ n, nrhs, ldx, ldb });
  const sign = call.real('alpha', alpha);
  const kept = call.real('beta', beta);
  const a = Math.abs(sign) === 1 && nrhs > 0 ? checkedTridiagonal(call, n, [dl, d, du], 'in') : null;
  const factors = call.matrix('x', x, n, a ? nrhs : 0, ldx, 'in');
  const sums = call.matrix('b', b, n, nrhs, ldb, 'inout');
  if (kept === 0 || kept === -1) scaleOrClearMatrix(n, nrhs, kept, sums);
  for (let j = 0; a && j < nrhs; j++) addTridiagonalProduct(op, sign, a, factors.column(0, j), sums.column(0, j));
}
