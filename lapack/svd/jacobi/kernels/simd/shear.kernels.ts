// A plane rotation without its cosine, at half the multiplications: x += a y and y += b x at once.
import { real } from 'precision';
import {
  add,
  bytes,
  complexMul,
  LANES,
  loadComplex,
  mul,
  pairs,
  REAL_BYTES,
  splat,
  storeComplex,
} from '../../../../../blas/kernels/simd/lanes';

export function shear(n: i32, x: i32, y: i32, a: real, b: real): void {
  const toX = splat(a),
    toY = splat(b);
  let p = bytes(x),
    q = bytes(y);
  for (; n >= 2 * LANES; n -= 2 * LANES, p += 32, q += 32) {
    const u0 = v128.load(p),
      u1 = v128.load(p, 16),
      v0 = v128.load(q),
      v1 = v128.load(q, 16);
    v128.store(p, add(u0, mul(toX, v0)));
    v128.store(p, add(u1, mul(toX, v1)), 16);
    v128.store(q, add(v0, mul(toY, u0)));
    v128.store(q, add(v1, mul(toY, u1)), 16);
  }
  for (; n > 0; n--, p += REAL_BYTES, q += REAL_BYTES) {
    const u = load<real>(p),
      v = load<real>(q);
    store<real>(p, u + a * v);
    store<real>(q, v + b * u);
  }
}

export function complexShear(n: i32, x: i32, y: i32, aRe: real, aIm: real, bRe: real, bIm: real): void {
  const ar = splat(aRe),
    ai = pairs(-aIm, aIm),
    br = splat(bRe),
    bi = pairs(-bIm, bIm);
  let p = bytes(x),
    q = bytes(y);
  for (; n >= LANES / 2; n -= LANES / 2, p += 16, q += 16) {
    const u = v128.load(p),
      v = v128.load(q);
    v128.store(p, add(u, complexMul(v, ar, ai)));
    v128.store(q, add(v, complexMul(u, br, bi)));
  }
  if (n > 0) {
    const u = loadComplex(p),
      v = loadComplex(q);
    storeComplex(p, add(u, complexMul(v, ar, ai)));
    storeComplex(q, add(v, complexMul(u, br, bi)));
  }
}
