/** What the drivers do to a Hermitian matrix first, in any storage. */
import { scale } from '../../../blas/core/level1';
import { packedStorage, type Storage } from '../../../blas/core/storage';
import type { Call } from '../../../lib/precision/call';
import { SAFE_MIN, ULP } from '../../../lib/precision/machine';
import type { Vector } from '../../../lib/precision/views';
import type { Triangle } from '../../linear/storage/layouts';
import { factorInto } from '../tridiagonal';

const SMALLEST = /* @__PURE__ */ Math.sqrt(SAFE_MIN / ULP);

/** The largest real or imaginary part, which unlike a modulus cannot overflow; NaN if one is. The diagonal is real. */
function largestPart(a: Storage): number {
  let largest = 0;
  for (let j = 0; j < a.columns; j++) {
    const { data, offset, width } = a.column(a.firstOff(j), j);
    for (let p = offset, end = p + a.countOff(j) * width; p < end; p++) {
      // Seldom true, and so faster than taking the maximum each time. NaN passes.
      if (!(Math.abs(data[p]) <= largest)) largest = Math.max(largest, Math.abs(data[p]));
    }
    largest = Math.max(largest, Math.abs(a.column(j, j).get(0)));
  }
  return largest;
}

/** Rejects the matrix at `position` if it holds NaN or Inf, and tells whether it did. */
export function rejectsNonFinite(call: Call, position: number, a: Storage): boolean {
  call.require(position, largestPart(a) < Infinity);
  return call.failed;
}

export function rejectsNonFinitePacked(call: Call, position: number, packed: Triangle): boolean {
  return rejectsNonFinite(call, position, packedStorage(packed.uplo, packed.n, packed.column(0)));
}

/** Keeps the reduction of A clear of overflow and underflow. Returns the power of two by which it multiplied A. */
export function scaleStored(a: Storage): number {
  const size = largestPart(a);
  const factor = size < Infinity ? factorInto(size, SMALLEST, 1 / SMALLEST) : 1;
  if (factor !== 1) for (let j = 0; j < a.columns; j++) scale(a.end(j) - a.first(j), factor, a.column(a.first(j), j));
  return factor;
}

/** Takes n eigenvalues back to the size of the matrix as it was given. */
export function restoreValues(factor: number, n: number, w: Vector): void {
  if (factor !== 1) scale(n, 1 / factor, w);
}
