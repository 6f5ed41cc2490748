// The two matrix-vector products of a step of the bidiagonal reduction, in one pass over the matrix.
import { real } from 'precision';
import { add, bytes, LANES, mul, splat, sumLanes } from '../../../../../blas/kernels/simd/lanes';
import { complexGemv, complexGemvTransposed, gemv, gemvTransposed } from '../../../../../blas/kernels/simd/level2';

/** Columns that stay in the cache between their two uses. */
const GROUP: i32 = 4;

/** @inline */
function addTo(at: i32, value: real): void {
  store<real>(bytes(at), load<real>(bytes(at)) + value);
}

/**
 * w += A r for one real group, and y += Aᵀ v for the next, on m rows that fill whole lanes. The arithmetic on the first
 * group, which is in the cache, hides the wait for the second.
 */
export function overlapGroups(m: i32, a: i32, stride: i32, v: i32, y: i32, r: i32, w: i32): void {
  const step = bytes(stride);
  const r0 = v128.load_splat<real>(bytes(r)),
    r1 = v128.load_splat<real>(bytes(r + 1)),
    r2 = v128.load_splat<real>(bytes(r + 2)),
    r3 = v128.load_splat<real>(bytes(r + 3));
  let y0 = splat(0),
    y1 = y0,
    y2 = y0,
    y3 = y0;
  for (let p = bytes(a), q = bytes(v), t = bytes(w), end = bytes(a + m); p < end; p += 16, q += 16, t += 16) {
    const first = add(mul(r0, v128.load(p)), mul(r1, v128.load(p + step)));
    const second = add(mul(r2, v128.load(p + 2 * step)), mul(r3, v128.load(p + 3 * step)));
    v128.store(t, add(v128.load(t), add(first, second)));
    const x = v128.load(q);
    y0 = add(y0, mul(x, v128.load(p + 4 * step)));
    y1 = add(y1, mul(x, v128.load(p + 5 * step)));
    y2 = add(y2, mul(x, v128.load(p + 6 * step)));
    y3 = add(y3, mul(x, v128.load(p + 7 * step)));
  }
  addTo(y, sumLanes(y0));
  addTo(y + 1, sumLanes(y1));
  addTo(y + 2, sumLanes(y2));
  addTo(y + 3, sumLanes(y3));
}

/** y += Aᴴ v, then r −= y, then w = A r, for the m × n matrix A and contiguous vectors. */
export function productPair(m: i32, n: i32, width: i32, a: i32, stride: i32, v: i32, y: i32, r: i32, w: i32): void {
  memory.fill(bytes(w), 0, bytes(m * width));
  // The rows in which the last pass has done the first product for this group.
  let done = 0;
  for (; n > 0; n -= GROUP, a += GROUP * stride, y += GROUP * width, r += GROUP * width) {
    const count = min(GROUP, n);
    if (width === 2) complexGemvTransposed(m, count, 1, 0, a, stride, v, y, 2, -1);
    else if (done < m) gemvTransposed(m - done, count, 1, a + done, stride, v + done, y, 1);
    for (let i = 0; i < count * width; i++) addTo(r + i, -load<real>(bytes(y + i)));
    done = width === 1 && n >= 2 * GROUP ? m - (m % LANES) : 0;
    if (done > 0) overlapGroups(done, a, stride, v, y + GROUP, r, w);
    if (width === 2) complexGemv(m, count, 1, 0, a, stride, r, 2, w);
    else if (done < m) gemv(m - done, count, 1, a + done, stride, r, 1, w + done);
  }
}
