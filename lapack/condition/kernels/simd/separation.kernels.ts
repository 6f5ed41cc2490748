// Solves with a complex upper triangular matrix that give up where a guarded solve would have to take care.
import { real, threadArea } from 'precision';
import { bytes } from '../../../../blas/kernels/simd/lanes';
import { complexDot } from '../../../../blas/kernels/simd/level1';
import { divideOrdinary } from '../../../eigenvectors/kernels/simd/steps';

export { substituteComplex } from '../../../eigenvectors/kernels/simd/steps';

/** Solves Tᴴ x = b from the top down, and returns the number of rows left, as `substituteComplex` does. */
export function substituteAdjoint(n: i32, t: i32, stride: i32, limit: f64, x: i32): i32 {
  // The estimator's probes are mostly unit vectors, whose leading zeros stay zero.
  let first = 0;
  for (let j = 0; j < n; j++) {
    const column = t + j * stride,
      at = x + 2 * j;
    const re = entry(at) - complexDot(j - first, column + 2 * first, x + 2 * first, -1);
    const im = entry(at + 1) - load<real>(threadArea);
    if (!divideOrdinary(re, im, entry(column + 2 * j), -entry(column + 2 * j + 1), 0, limit, bytes(at))) return n - j;
    if (j === first && re === 0 && im === 0) first++;
  }
  return 0;
}

/** @inline */
function entry(at: i32): real {
  return load<real>(bytes(at));
}
