// One row of the substitution with a S − b P, for many complex vectors. Their steps are independent, and so overlap.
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
  sub,
} from '../../../../../blas/kernels/simd/lanes';
import { A, B_IM, B_RE, SHIFT_RECORD } from '../shift-record';

/** @inline */
function flushed(z: v128, negligible: v128): v128 {
  return v128.andnot(z, v128.lt<real>(v128.abs<real>(z), negligible));
}

/** @inline */
function realParts(z: v128): v128 {
  if (LANES === 2) return v128.shuffle<f64>(z, z, 0, 0);
  return v128.shuffle<f32>(z, z, 0, 0, 0, 0);
}

/** @inline */
function imaginaryParts(z: v128): v128 {
  if (LANES === 2) return v128.shuffle<f64>(z, z, 1, 1);
  return v128.shuffle<f32>(z, z, 1, 1, 1, 1);
}

/**
 * In each of `count` vectors, solves for the entry below the first `above`, stores its products with a and −b in
 * `weighted`, and eliminates it from those above. `form` is that row's column of S, which the one of P follows, and
 * `shifts` holds a record for each vector. Stops at a vector whose pivot is under `leastPivot` or whose entry
 * would exceed `limit`, and returns the number of vectors before it.
 */
export function solveShiftedRow(
  above: i32,
  count: i32,
  form: i32,
  strideForm: i32,
  shifts: i32,
  x: i32,
  strideX: i32,
  weighted: i32,
  strideWeighted: i32,
  leastPivot: real,
  limit: real,
  negligible: real,
): i32 {
  const last = bytes(2 * above),
    s = bytes(form),
    p = s + bytes(strideForm);
  const sr = load<real>(s + last),
    si = load<real>(s + last, REAL_BYTES),
    pr = load<real>(p + last);
  const turn = pairs(-1, 1),
    floor = splat(negligible);
  let shift = bytes(shifts),
    to = bytes(x),
    products = bytes(weighted);
  for (
    let k = 0;
    k < count;
    k++, shift += bytes(SHIFT_RECORD), to += bytes(strideX), products += bytes(strideWeighted)
  ) {
    const a = load<real>(shift + bytes(A)),
      br = load<real>(shift + bytes(B_RE)),
      bi = load<real>(shift + bytes(B_IM));
    const dr = a * sr - br * pr,
      di = a * si - bi * pr;
    const inverse = (1 as real) / (dr * dr + di * di);
    const z = complexMul(loadComplex(to + last), splat(dr * inverse), mul(turn, splat(-di * inverse)));
    const size = abs<real>(v128.extract_lane<real>(z, 0)) + abs<real>(v128.extract_lane<real>(z, 1));
    if (!(abs<real>(dr) + abs<real>(di) >= leastPivot && size <= limit)) return k;
    const u = flushed(mul(splat(a), z), floor),
      w = flushed(complexMul(z, splat(-br), mul(turn, splat(-bi))), floor);
    storeComplex(to + last, z);
    storeComplex(products, u);
    storeComplex(products + 2 * REAL_BYTES, w);

    const ur = realParts(u),
      ui = mul(turn, imaginaryParts(u)),
      wr = realParts(w),
      wi = mul(turn, imaginaryParts(w));
    let i = 0;
    for (; i + 16 <= last; i += 16) {
      const sum = add(complexMul(v128.load(s + i), ur, ui), complexMul(v128.load(p + i), wr, wi));
      v128.store(to + i, sub(v128.load(to + i), sum));
    }
    if (LANES > 2 && i < last) {
      const sum = add(complexMul(loadComplex(s + i), ur, ui), complexMul(loadComplex(p + i), wr, wi));
      storeComplex(to + i, sub(loadComplex(to + i), sum));
    }
  }
  return count;
}
