// The reflectors and rotations of a swap of diagonal blocks, in one pass over three or four adjacent lines.
import { real } from 'precision';
import { add, bytes, LANES, mul, REAL_BYTES, sub } from '../../../../blas/kernels/simd/lanes';
import { SWAP_REFLECTOR, SWAP_ROTATIONS } from '../log';
import { broadcast } from './records';

/** A vector of adjacent entries, or else two that lie `apart`, which may be 0. @inline */
function fetch(p: i32, apart: i32, adjacent: bool): v128 {
  if (adjacent) return v128.load(p);
  return v128.load_lane<real>(p + apart, v128.load_splat<real>(p), 1);
}

/** @inline */
function put(p: i32, apart: i32, adjacent: bool, x: v128): void {
  if (adjacent) v128.store(p, x);
  else {
    v128.store_lane<real>(p, x, 0);
    v128.store_lane<real>(p + apart, x, 1);
  }
}

/** vᵀ (x, y, z). @inline */
function project(v: i32, x: v128, y: v128, z: v128): v128 {
  return add(add(mul(broadcast(v, 0), x), mul(broadcast(v, 1), y)), mul(broadcast(v, 2), z));
}

/** Rotates x and y, and stores them in the line at p and the next. @inline */
function putRotated(rotation: i32, x: v128, y: v128, p: i32, step: i32, apart: i32, adjacent: bool): void {
  const c = broadcast(rotation, 0),
    s = broadcast(rotation, 1);
  put(p, apart, adjacent, add(mul(c, x), mul(s, y)));
  put(p + step, apart, adjacent, sub(mul(c, y), mul(s, x)));
}

/** @inline */
function swapEntries(n1: i32, n2: i32, record: i32, p: i32, step: i32, apart: i32, adjacent: bool): void {
  const second = record + SWAP_REFLECTOR * REAL_BYTES,
    upper = record + SWAP_ROTATIONS * REAL_BYTES,
    lower = upper + 2 * REAL_BYTES;
  let a = fetch(p, apart, adjacent),
    b = fetch(p + step, apart, adjacent),
    c = fetch(p + 2 * step, apart, adjacent);
  let sum = project(record, a, b, c);
  a = sub(a, mul(sum, broadcast(record, 3)));
  b = sub(b, mul(sum, broadcast(record, 4)));
  c = sub(c, mul(sum, broadcast(record, 5)));
  if (n1 === 1) {
    putRotated(upper, a, b, p, step, apart, adjacent);
    put(p + 2 * step, apart, adjacent, c);
  } else if (n2 === 1) {
    put(p, apart, adjacent, a);
    putRotated(lower, b, c, p + step, step, apart, adjacent);
  } else {
    let d = fetch(p + 3 * step, apart, adjacent);
    sum = project(second, b, c, d);
    b = sub(b, mul(sum, broadcast(second, 3)));
    c = sub(c, mul(sum, broadcast(second, 4)));
    d = sub(d, mul(sum, broadcast(second, 5)));
    putRotated(upper, a, b, p, step, apart, adjacent);
    putRotated(lower, c, d, p + 2 * step, step, apart, adjacent);
  }
}

/** Applies the record of a swap of blocks of orders n1 and n2 to lines of `length` entries. */
export function swapLines(n1: i32, n2: i32, record: i32, length: i32, a: i32, along: i32, across: i32): void {
  const at = bytes(record),
    step = bytes(across),
    apart = bytes(along);
  let p = bytes(a);
  for (; along === 1 && length >= LANES; length -= LANES, p += 16) swapEntries(n1, n2, at, p, step, 0, true);
  for (; length > 0; length -= 2, p += 2 * apart) swapEntries(n1, n2, at, p, step, length > 1 ? apart : 0, false);
}
