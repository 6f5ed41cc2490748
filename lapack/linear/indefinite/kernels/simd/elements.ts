// Arithmetic in either field. Places, lengths and `size`, that of an element, count bytes. A scalar is a complex number in
// the first two lanes.
import { real } from 'precision';
import {
  complexMul,
  loadComplex,
  mul,
  pairs,
  REAL_BYTES,
  splat,
  storeComplex,
  sub,
} from '../../../../../blas/kernels/simd/lanes';

/** @inline */
export function read(p: i32, size: i32): v128 {
  return size === REAL_BYTES ? pairs(load<real>(p), 0) : loadComplex(p);
}

/** @inline */
export function write(p: i32, size: i32, v: v128): void {
  if (size === REAL_BYTES) store<real>(p, v128.extract_lane<real>(v, 0));
  else storeComplex(p, v);
}

/** @inline */
export function abs1(p: i32, size: i32): real {
  return abs<real>(load<real>(p)) + (size === REAL_BYTES ? 0 : abs<real>(load<real>(p, REAL_BYTES)));
}

/** @inline */
export function times(u: v128, v: v128): v128 {
  const im = v128.extract_lane<real>(v, 1);
  return complexMul(u, splat(v128.extract_lane<real>(v, 0)), pairs(-im, im));
}

/** By Smith's method, which for a real v is a plain division. */
export function quotient(u: v128, v: v128): v128 {
  const re = v128.extract_lane<real>(v, 0),
    im = v128.extract_lane<real>(v, 1);
  if (im === 0) return v128.div<real>(u, splat(re));
  if (abs<real>(re) >= abs<real>(im)) return v128.div<real>(times(u, pairs(1, -im / re)), splat(re + im * (im / re)));
  return v128.div<real>(times(u, pairs(re / im, -1)), splat(im + re * (re / im)));
}

/** Exchanges two elements, and multiplies the parts of both by `signs`. @inline */
export function swap(p: i32, q: i32, size: i32, signs: v128): void {
  const held = read(p, size);
  write(p, size, mul(read(q, size), signs));
  write(q, size, mul(held, signs));
}

/** y −= s x, over `length` bytes. @inline */
export function subtractOne(length: i32, size: i32, s: v128, x: i32, y: i32): void {
  const re = splat(v128.extract_lane<real>(s, 0));
  let i = 0;
  if (size === REAL_BYTES) {
    for (; i + 16 <= length; i += 16) v128.store(y + i, sub(v128.load(y + i), mul(v128.load(x + i), re)));
  } else {
    for (; i + 16 <= length; i += 16) v128.store(y + i, sub(v128.load(y + i), times(v128.load(x + i), s)));
  }
  for (; i < length; i += size) write(y + i, size, sub(read(y + i, size), times(read(x + i, size), s)));
}

/** y −= s x + t z, over `length` bytes. @inline */
export function subtractTwo(length: i32, size: i32, s: v128, x: i32, t: v128, z: i32, y: i32): void {
  const sRe = splat(v128.extract_lane<real>(s, 0)),
    tRe = splat(v128.extract_lane<real>(t, 0));
  let i = 0;
  if (size === REAL_BYTES) {
    for (; i + 16 <= length; i += 16)
      v128.store(y + i, sub(sub(v128.load(y + i), mul(v128.load(x + i), sRe)), mul(v128.load(z + i), tRe)));
  } else {
    for (; i + 16 <= length; i += 16)
      v128.store(y + i, sub(sub(v128.load(y + i), times(v128.load(x + i), s)), times(v128.load(z + i), t)));
  }
  for (; i < length; i += size)
    write(y + i, size, sub(sub(read(y + i, size), times(read(x + i, size), s)), times(read(z + i, size), t)));
}
