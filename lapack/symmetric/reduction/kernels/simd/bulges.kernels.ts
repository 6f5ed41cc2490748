// The chase of bulges down a real symmetric band. It rounds exactly as its twin in bulge-chase.ts does.
import { real } from 'precision';
import { bytes, REAL_BYTES } from '../../../../../blas/kernels/simd/lanes';

/** @inline */
function get(p: i32): f64 {
  return load<real>(p) as f64;
}

/** @inline */
function set(p: i32, value: f64): void {
  store<real>(p, value as real);
}

/** Rotates the reals at p and q. @inline */
function rotatePair(p: i32, q: i32, c: f64, s: f64): void {
  const x = get(p),
    y = get(q);
  set(p, c * x + s * y);
  set(q, c * y - s * x);
}

/**
 * Annihilates the bulges in `count` adjacent rows from row i on, and in those kd further down, and so on. Returns the
 * first row whose rotation needs scaling, or n.
 */
export function chase(i: i32, count: i32, n: i32, kd: i32, a: i32, stride: i32, cosines: i32, sines: i32): i32 {
  const across = bytes(stride);
  for (; i < n; i += kd) {
    for (let row = i, end = min(i + count, n); row < end; row++) {
      const corner = bytes(a + (row - 1) * (stride + 1));
      const target = corner - kd * across;
      const f = get(target),
        g = get(target + REAL_BYTES);
      const squares = f * f + g * g;
      if (!(squares > 1e-290 && squares < 1e290)) return row;
      const r = copysign(sqrt(squares), select(g, f, abs(g) >= abs(f)));
      const c = f / r,
        s = g / r;
      set(bytes(cosines + row), c);
      set(bytes(sines + row), s);
      set(target, r);
      set(target + REAL_BYTES, 0);

      for (let p = corner + (min(kd, n - 1 - row) + 1) * REAL_BYTES; p > corner + REAL_BYTES; p -= REAL_BYTES) {
        rotatePair(p, p + across, c, s);
      }
      for (let p = target + across; p < corner; p += across) rotatePair(p, p + REAL_BYTES, c, s);
      const upper = get(corner),
        off = get(corner + REAL_BYTES),
        lower = get(corner + across + REAL_BYTES);
      const cross = 2 * c * (s * off);
      set(corner, c * c * upper + cross + s * s * lower);
      set(corner + REAL_BYTES, c * c * off - s * (s * off - c * (lower - upper)));
      set(corner + across + REAL_BYTES, s * s * upper - cross + c * c * lower);
    }
  }
  return n;
}
