// Vector operations in the working precision, shared by all kernel modules (AssemblyScript).
// Arguments from JavaScript count reals; `bytes` turns them into addresses and strides.
import { real } from 'precision';

export const REAL_BYTES: i32 = sizeof<real>();
export const LANES: i32 = 16 / REAL_BYTES;

/** @inline */
export function bytes(reals: i32): i32 {
  return reals * REAL_BYTES;
}

/** @inline */
export function add(a: v128, b: v128): v128 {
  return v128.add<real>(a, b);
}

/** @inline */
export function sub(a: v128, b: v128): v128 {
  return v128.sub<real>(a, b);
}

/** @inline */
export function mul(a: v128, b: v128): v128 {
  return v128.mul<real>(a, b);
}

/** @inline */
export function splat(x: real): v128 {
  return v128.splat<real>(x);
}

/** (even, odd) repeated over the lanes. @inline */
export function pairs(even: real, odd: real): v128 {
  if (LANES === 2) return f64x2(even as f64, odd as f64);
  return f32x4(even as f32, odd as f32, even as f32, odd as f32);
}

/** Exchanges real and imaginary parts. @inline */
export function swapParts(v: v128): v128 {
  if (LANES === 2) return v128.shuffle<f64>(v, v, 1, 0);
  return v128.shuffle<f32>(v, v, 1, 0, 3, 2);
}

/** The complex numbers in v times (re + i im), given as `splat(re)` and `pairs(-im, im)`. @inline */
export function complexMul(v: v128, re: v128, im: v128): v128 {
  return add(mul(v, re), mul(swapParts(v), im));
}

/** One complex number, in the first two lanes. @inline */
export function loadComplex(p: i32): v128 {
  if (LANES === 2) return v128.load(p);
  return v128.load64_zero(p);
}

/** @inline */
export function storeComplex(p: i32, v: v128): void {
  if (LANES === 2) v128.store(p, v);
  else v128.store64_lane(p, v, 0);
}

/** Sum of the lanes that hold real parts. @inline */
export function sumEven(v: v128): real {
  if (LANES === 2) return f64x2.extract_lane(v, 0) as real;
  return (f32x4.extract_lane(v, 0) + f32x4.extract_lane(v, 2)) as real;
}

/** Sum of the lanes that hold imaginary parts. @inline */
export function sumOdd(v: v128): real {
  if (LANES === 2) return f64x2.extract_lane(v, 1) as real;
  return (f32x4.extract_lane(v, 1) + f32x4.extract_lane(v, 3)) as real;
}

/** @inline */
export function sumLanes(v: v128): real {
  return sumEven(v) + sumOdd(v);
}

/** No lane may be NaN. @inline */
export function largestLane(v: v128): real {
  const paired = v128.pmax<real>(v, swapParts(v));
  return max<real>(v128.extract_lane<real>(paired, 0), v128.extract_lane<real>(paired, (LANES - 1) as u8));
}
