import { norm2 } from '../../blas/core/norms';
import type { ArrayArgument, BlasCall } from '../../lib/precision/call';
import { stored } from '../../lib/precision/machine';
import { REAL, type Vector } from '../../lib/precision/views';
import { hypot } from '../../lib/scalar';
import { largestModulus, type Norm, normOption } from './lange';

/** A norm of the tridiagonal matrix with these three diagonals, for n > 0; NaN if it holds one. */
export function normOfDiagonals(norm: Norm, n: number, below: Vector, diagonal: Vector, above: Vector): number {
  const isSymmetric = below === above;
  if (norm === 'M') {
    return Math.max(
      largestModulus(n, diagonal),
      largestModulus(n - 1, below),
      isSymmetric ? 0 : largestModulus(n - 1, above),
    );
  }
  if (norm === 'F') {
    const lower = norm2(n - 1, below);
    return hypot(norm2(n, diagonal), isSymmetric ? Math.SQRT2 * lower : hypot(lower, norm2(n - 1, above)));
  }
  const after = norm === '1' ? below : above;
  const before = norm === '1' ? above : below;
  let largest = 0;
  for (let i = 0; i < n; i++) {
    largest = Math.max(largest, diagonal.abs(i) + (i < n - 1 ? after.abs(i) : 0) + (i > 0 ? before.abs(i - 1) : 0));
  }
  return largest;
}

/**
 * A norm of a {real symmetric|Hermitian} tridiagonal matrix.
 *
 * @param norm - 'M' the largest modulus, '1', 'O' or 'I' the 1-norm, 'F' or 'E' the Frobenius norm.
 * @param n - Order of the matrix.
 * @param d - [in n] The n diagonal entries.
 * @param e - [in n - 1] The n − 1 entries beside them.
 * @returns The norm: 0 for an empty matrix, NaN if an element is.
 * @routines dlanst zlanht
 * @category Norms
 */
export function lanst(call: BlasCall, norm: string, n: number, d: Float64Array | null, e: ArrayArgument): number {
  const kind = normOption(call, norm);
  call.sizes({ n });
  if (call.failed) return NaN;
  if (n <= 0) return 0;
  const diagonal = call.vector('d', d, n, 'in', REAL);
  const beside = call.vector('e', e, n - 1, 'in');
  return stored(normOfDiagonals(kind, n, beside, diagonal, beside));
}
