import type { Call } from '../../../lib/precision/call';

/** Checks the n pivots of a matrix with kl subdiagonals. Those that a solve reads must name rows within the band. */
export function checkedBandPivots(call: Call, ipiv: Int32Array, n: number, kl: number, name = 'ipiv'): Int32Array {
  const pivots = call.integers(name, ipiv, n);
  for (let row = 1; row < n && kl > 0; row++) {
    const last = Math.min(n, row + kl);
    if (pivots[row - 1] < row || pivots[row - 1] > last) {
      throw new RangeError(
        `${call.name}: ${name} for row ${row} must be from ${row} to ${last}, but is ${pivots[row - 1]}`,
      );
    }
  }
  return pivots;
}
