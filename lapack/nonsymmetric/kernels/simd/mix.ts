// The product of three or four adjacent lines with a small matrix, as a swap of diagonal blocks needs it.
import { real } from 'precision';
import { add, bytes, LANES, mul, REAL_BYTES, splat } from '../../../../blas/kernels/simd/lanes';
import { broadcast } from './records';

/** @inline */
function combine(u: i32, x0: v128, x1: v128, x2: v128, x3: v128): v128 {
  const front = add(mul(broadcast(u, 0), x0), mul(broadcast(u, 1), x1));
  return add(front, add(mul(broadcast(u, 2), x2), mul(broadcast(u, 3), x3)));
}

/** Multiplies `order` lines of `length` entries by the 4 × 4 matrix U, as if they were columns. */
export function mixLines(order: i32, u: i32, strideU: i32, length: i32, a: i32, along: i32, across: i32): void {
  const u0 = bytes(u),
    u1 = u0 + bytes(strideU),
    u2 = u1 + bytes(strideU),
    u3 = u2 + bytes(strideU),
    step = bytes(across);
  let p = bytes(a);
  for (; along === 1 && length >= LANES; length -= LANES, p += 16) {
    const x0 = v128.load(p),
      x1 = v128.load(p + step),
      x2 = v128.load(p + 2 * step),
      x3 = order === 4 ? v128.load(p + 3 * step) : splat(0);
    v128.store(p, combine(u0, x0, x1, x2, x3));
    v128.store(p + step, combine(u1, x0, x1, x2, x3));
    v128.store(p + 2 * step, combine(u2, x0, x1, x2, x3));
    if (order === 4) v128.store(p + 3 * step, combine(u3, x0, x1, x2, x3));
  }
  for (; length > 0; length--, p += along * REAL_BYTES) {
    const x0 = broadcast(p, 0),
      x1 = broadcast(p + step, 0),
      x2 = broadcast(p + 2 * step, 0),
      x3 = order === 4 ? broadcast(p + 3 * step, 0) : splat(0);
    v128.store_lane<real>(p, combine(u0, x0, x1, x2, x3), 0);
    v128.store_lane<real>(p + step, combine(u1, x0, x1, x2, x3), 0);
    v128.store_lane<real>(p + 2 * step, combine(u2, x0, x1, x2, x3), 0);
    if (order === 4) v128.store_lane<real>(p + 3 * step, combine(u3, x0, x1, x2, x3), 0);
  }
}
