import { norm2 } from '../../blas/core/norms';
import type { ArrayArgument, BlasCall } from '../../lib/precision/call';
import { stored } from '../../lib/precision/machine';
import { REAL } from '../../lib/precision/views';
import { hypot } from '../../lib/scalar';
import { largestModulus, normOption } from './lange';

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
  if (kind === 'M') return stored(Math.max(largestModulus(n, diagonal), largestModulus(n - 1, beside)));
  if (kind === 'F') return stored(hypot(norm2(n, diagonal), Math.SQRT2 * norm2(n - 1, beside)));
  let largest = 0;
  for (let i = 0; i < n; i++) {
    largest = Math.max(largest, diagonal.abs(i) + (i < n - 1 ? beside.abs(i) : 0) + (i > 0 ? beside.abs(i - 1) : 0));
  }
  return stored(largest);
}
