// Conversions between a complex matrix and the three real planes of a product with three multiplications.
// Planes lie `gap` apart, and the columns of each `stride` apart.
import { real } from 'precision';
import { add, bytes, LANES, REAL_BYTES, sub } from '../../../../../blas/kernels/simd/lanes';

/** Stores Re A, Im A and their sum. */
export function splitPlanes(m: i32, n: i32, a: i32, strideA: i32, planes: i32, stride: i32, gap: i32): void {
  const next = bytes(gap);
  for (let j = 0; j < n; j++) {
    let p = bytes(a + j * strideA),
      q = bytes(planes + j * stride),
      left = m;
    for (; left >= LANES; left -= LANES, p += 32, q += 16) {
      const u = v128.load(p),
        v = v128.load(p, 16);
      const re = LANES === 2 ? v128.shuffle<f64>(u, v, 0, 2) : v128.shuffle<f32>(u, v, 0, 2, 4, 6);
      const im = LANES === 2 ? v128.shuffle<f64>(u, v, 1, 3) : v128.shuffle<f32>(u, v, 1, 3, 5, 7);
      v128.store(q, re);
      v128.store(q + next, im);
      v128.store(q + 2 * next, add(re, im));
    }
    for (; left > 0; left--, p += 2 * REAL_BYTES, q += REAL_BYTES) {
      store<real>(q, load<real>(p));
      store<real>(q + next, load<real>(p, REAL_BYTES));
      store<real>(q + 2 * next, load<real>(p) + load<real>(p, REAL_BYTES));
    }
  }
}

/** Stores in C, or `adds` to it, the complex product whose three real products are the planes. */
export function mergePlanes(
  m: i32,
  n: i32,
  planes: i32,
  stride: i32,
  gap: i32,
  c: i32,
  strideC: i32,
  adds: bool,
): void {
  const next = bytes(gap);
  for (let j = 0; j < n; j++) {
    let p = bytes(planes + j * stride),
      q = bytes(c + j * strideC),
      left = m;
    for (; left >= LANES; left -= LANES, p += 16, q += 32) {
      const u = v128.load(p),
        v = v128.load(p + next);
      const re = sub(u, v),
        im = sub(v128.load(p + 2 * next), add(u, v));
      const low = LANES === 2 ? v128.shuffle<f64>(re, im, 0, 2) : v128.shuffle<f32>(re, im, 0, 4, 1, 5);
      const high = LANES === 2 ? v128.shuffle<f64>(re, im, 1, 3) : v128.shuffle<f32>(re, im, 2, 6, 3, 7);
      v128.store(q, adds ? add(v128.load(q), low) : low);
      v128.store(q, adds ? add(v128.load(q, 16), high) : high, 16);
    }
    for (; left > 0; left--, p += REAL_BYTES, q += 2 * REAL_BYTES) {
      const u = load<real>(p),
        v = load<real>(p + next);
      store<real>(q, (adds ? load<real>(q) : 0) + (u - v));
      store<real>(q, (adds ? load<real>(q, REAL_BYTES) : 0) + (load<real>(p + 2 * next) - (u + v)), REAL_BYTES);
    }
  }
}
