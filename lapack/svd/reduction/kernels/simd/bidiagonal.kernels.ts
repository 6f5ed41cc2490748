// The two matrix-vector products of a step of the bidiagonal reduction, in one pass over the matrix.
import { real } from 'precision';
import { bytes } from '../../../../../blas/kernels/simd/lanes';
import { complexGemv, complexGemvTransposed, gemv, gemvTransposed } from '../../../../../blas/kernels/simd/level2';

/** Columns that stay in the cache between their two uses. */
const GROUP: i32 = 4;

/** y += Aᴴ v, then r −= y, then w = A r, for the m × n matrix A and contiguous vectors. */
export function productPair(m: i32, n: i32, width: i32, a: i32, stride: i32, v: i32, y: i32, r: i32, w: i32): void {
  memory.fill(bytes(w), 0, bytes(m * width));
  for (; n > 0; n -= GROUP, a += GROUP * stride, y += GROUP * width, r += GROUP * width) {
    const count = min(GROUP, n);
    if (width === 1) gemvTransposed(m, count, 1, a, stride, v, y, 1);
    else complexGemvTransposed(m, count, 1, 0, a, stride, v, y, 2, -1);
    for (let i = 0; i < count * width; i++)
      store<real>(bytes(r + i), load<real>(bytes(r + i)) - load<real>(bytes(y + i)));
    if (width === 1) gemv(m, count, 1, a, stride, r, 1, w);
    else complexGemv(m, count, 1, 0, a, stride, r, 2, w);
  }
}
