// The loops of the secular equation. They take two poles at a time and compute in double in either precision, in which
// nothing overflows. Divisions set the pace, so the gaps between poles are formed anew each time.
import { real, threadArea } from 'precision';
import { bytes, LANES } from '../../../../../blas/kernels/simd/lanes';

/** Two adjacent reals as doubles. @inline */
function loadTwo(at: i32): v128 {
  if (LANES === 2) return v128.load(bytes(at));
  return f64x2.promote_low_f32x4(v128.load64_zero(bytes(at)));
}

/** @inline */
function loadOne(at: i32): f64 {
  return load<real>(bytes(at)) as f64;
}

/** @inline */
function total(v: v128): f64 {
  return f64x2.extract_lane(v, 0) + f64x2.extract_lane(v, 1);
}

/** @inline */
function gap(a: f64, b: f64, squared: bool): f64 {
  return squared ? (a - b) * (a + b) : a - b;
}

/** @inline */
function gaps(a: v128, b: v128, squared: bool): v128 {
  return squared ? f64x2.mul(f64x2.sub(a, b), f64x2.add(a, b)) : f64x2.sub(a, b);
}

/** Returns the sum of `count` terms from `first` on, and keeps its derivative for `lastSlope`. */
export function sumTerms(first: i32, count: i32, step: i32, d: i32, z: i32, origin: f64, x: f64, squared: bool): f64 {
  const origins = f64x2.splat(origin),
    offsets = f64x2.splat(x);
  let values = f64x2.splat(0),
    slopes = values;
  for (let j = step > 0 ? first : first - 1, left = count; left > 1; left -= 2, j += 2 * step) {
    const weights = loadTwo(z + j);
    const ratios = f64x2.div(weights, f64x2.sub(gaps(loadTwo(d + j), origins, squared), offsets));
    values = f64x2.add(values, f64x2.mul(weights, ratios));
    slopes = f64x2.add(slopes, f64x2.mul(ratios, ratios));
  }
  const last = first + (count - 1) * step;
  const weight = count & 1 ? loadOne(z + last) : 0;
  const ratio = count & 1 ? weight / (gap(loadOne(d + last), origin, squared) - x) : 0;
  store<f64>(threadArea, total(slopes) + ratio * ratio);
  return total(values) + weight * ratio;
}

export function lastSlope(): f64 {
  return load<f64>(threadArea);
}

/** The product of (p − λᵢ) / (p − pᵢ) over `count` roots, where p belongs to `pole`. */
export function multiplyRatios(count: i32, d: i32, origins: i32, offsets: i32, pole: f64, squared: bool): f64 {
  const poles = f64x2.splat(pole);
  let products = f64x2.splat(1);
  for (; count > 1; count -= 2, d += 2, origins += 2, offsets += 2) {
    const differences = f64x2.sub(gaps(poles, loadTwo(origins), squared), loadTwo(offsets));
    products = f64x2.mul(products, f64x2.div(differences, gaps(poles, loadTwo(d), squared)));
  }
  const last =
    count > 0 ? (gap(pole, loadOne(origins), squared) - loadOne(offsets)) / gap(pole, loadOne(d), squared) : 1;
  return f64x2.extract_lane(products, 0) * f64x2.extract_lane(products, 1) * last;
}

/** Stores zⱼ / (pⱼ − λ) in v, and returns the sum of their squares. */
export function divideWeights(k: i32, d: i32, z: i32, origin: f64, x: f64, squared: bool, v: i32): f64 {
  const origins = f64x2.splat(origin),
    offsets = f64x2.splat(x);
  let squares = f64x2.splat(0);
  for (; k > 1; k -= 2, d += 2, z += 2, v += 2) {
    const entries = f64x2.div(loadTwo(z), f64x2.sub(gaps(loadTwo(d), origins, squared), offsets));
    if (LANES === 2) v128.store(bytes(v), entries);
    else v128.store64_lane(bytes(v), f32x4.demote_f64x2_zero(entries), 0);
    squares = f64x2.add(squares, f64x2.mul(entries, entries));
  }
  if (k === 0) return total(squares);
  const entry = loadOne(z) / (gap(loadOne(d), origin, squared) - x);
  store<real>(bytes(v), entry as real);
  return total(squares) + entry * entry;
}
