// The ordinary steps of back substitution with T − λI, from row `rows` − 1 upwards. Each kernel stops before a step
// whose pivot is doubtful or whose result would exceed `limit`, and returns the number of rows that it leaves unsolved.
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

/** Pivots are handled in f64, where the square of one that passes is a normal number. @inline */
function isOrdinary(size: f64, least: f64): bool {
  return size >= least && size > 1e-140 && size < 1e140;
}

/** @inline */
export function get(p: i32): f64 {
  return load<real>(p) as f64;
}

/** @inline */
function subtractPair(x: i32, first: v128, t: v128, second: v128, u: v128): void {
  v128.store(x, sub(v128.load(x), add(mul(first, t), mul(second, u))));
}

/**
 * Subtracts re0 times the column at t and re1 times the one at u from the entries at xr. If `isComplex`, likewise with
 * im0 and im1 at xi. @inline
 */
export function subtractColumns(
  rows: i32,
  t: i32,
  u: i32,
  re0: real,
  re1: real,
  xr: i32,
  isComplex: bool,
  im0: real,
  im1: real,
  xi: i32,
): void {
  const a = splat(re0),
    b = splat(re1),
    c = splat(im0),
    d = splat(im1),
    size = bytes(rows);
  let i = 0;
  for (; i + 16 <= size; i += 16) {
    const left = v128.load(t + i),
      right = v128.load(u + i);
    subtractPair(xr + i, a, left, b, right);
    if (isComplex) subtractPair(xi + i, c, left, d, right);
  }
  for (; i < size; i += REAL_BYTES) {
    const left = load<real>(t + i),
      right = load<real>(u + i);
    store<real>(xr + i, load<real>(xr + i) - (re0 * left + re1 * right));
    if (isComplex) store<real>(xi + i, load<real>(xi + i) - (im0 * left + im1 * right));
  }
}

/**
 * Divides the entry at the address xr by s + i si or, if `isPair`, it and the one before it by the block
 * [p + i pi, above; below, s + i si]. If `isComplex`, xi has the imaginary part. Returns false, and changes nothing,
 * unless this step is an ordinary one. @inline
 */
// prettier-ignore
export function divideByBlock(
  isPair: bool, p: f64, pi: f64, above: f64, below: f64, s: f64, si: f64,
  leastPivot: f64, limit: f64, xr: i32, isComplex: bool, xi: i32,
): bool {
  const r1 = get(xr),
    i1 = isComplex ? get(xi) : 0;

  // The last entry is n / d. In a 2 × 2 block, d is the determinant.
  let nr = r1,
    ni = i1,
    dr = s,
    di = si;
  let r0: f64 = 0,
    i0: f64 = 0;
  if (isPair) {
    r0 = get(xr - REAL_BYTES);
    if (isComplex) i0 = get(xi - REAL_BYTES);
    nr = p * r1 - pi * i1 - below * r0;
    ni = p * i1 + pi * r1 - below * i0;
    dr = p * s - pi * si - below * above;
    di = p * si + s * pi;
    // Complete pivoting would meet the determinant divided by the largest entry.
    leastPivot *= 2 * (abs(p) + abs(s) + abs(pi) + abs(si) + abs(above) + abs(below));
  }
  if (!isOrdinary(abs(dr) + abs(di), leastPivot)) return false;
  const inverse = 1 / (dr * dr + di * di);
  dr *= inverse;
  di *= inverse;
  const re1 = nr * dr + ni * di,
    im1 = ni * dr - nr * di;

  // The first entry of a block comes from the row with the larger pivot.
  let re0: f64 = 0,
    im0: f64 = 0;
  if (isPair) {
    const size = abs(p) + abs(pi);
    if (size < abs(below)) {
      re0 = (r1 - (s * re1 - si * im1)) / below;
      im0 = (i1 - (s * im1 + si * re1)) / below;
    } else {
      if (!isOrdinary(size, 0)) return false;
      const scaling = 1 / (p * p + pi * pi),
        ur = r0 - above * re1,
        ui = i0 - above * im1;
      re0 = ur * (p * scaling) + ui * (pi * scaling);
      im0 = ui * (p * scaling) - ur * (pi * scaling);
    }
  }
  if (!(abs(re0) + abs(im0) + abs(re1) + abs(im1) <= limit)) return false;
  store<real>(xr, re1 as real);
  if (isPair) store<real>(xr - REAL_BYTES, re0 as real);
  if (isComplex) store<real>(xi, im1 as real);
  if (isComplex && isPair) store<real>(xi - REAL_BYTES, im0 as real);
  return true;
}

/** For a real T. The imaginary parts of x lie `toImaginary` further on; 0 means that λ and x are real. */
export function substituteReal(
  rows: i32,
  t: i32,
  stride: i32,
  re: f64,
  im: f64,
  leastPivot: f64,
  limit: f64,
  x: i32,
  toImaginary: i32,
): i32 {
  const step = bytes(stride),
    xr = bytes(x),
    xi = bytes(x + toImaginary),
    isComplex = toImaginary !== 0;
  while (rows > 0) {
    const last = bytes(rows - 1),
      right = bytes(t) + (rows - 1) * step;
    const below = rows > 1 ? get(right - step + last) : 0,
      isPair = below !== 0;
    const left = isPair ? right - step : right,
      first = isPair ? last - REAL_BYTES : last;
    const p = get(left + first) - re,
      above = get(right + first),
      s = get(right + last) - re;
    if (!divideByBlock(isPair, p, -im, above, below, s, -im, leastPivot, limit, xr + last, isComplex, xi + last)) break;
    rows -= isPair ? 2 : 1;
    const re0 = isPair ? load<real>(xr + first) : 0,
      re1 = load<real>(xr + last);
    if (isComplex) {
      const im0 = isPair ? load<real>(xi + first) : 0;
      subtractColumns(rows, left, right, re0, re1, xr, true, im0, load<real>(xi + last), xi);
    } else subtractColumns(rows, left, right, re0, re1, xr, false, 0, 0, 0);
  }
  return rows;
}

/** Stores the complex quotient n / d at the address `to`, unless this step is no ordinary one. @inline */
export function divideOrdinary(nr: f64, ni: f64, dr: f64, di: f64, leastPivot: f64, limit: f64, to: i32): bool {
  const inverse = 1 / (dr * dr + di * di);
  const re = nr * (dr * inverse) + ni * (di * inverse),
    im = ni * (dr * inverse) - nr * (di * inverse);
  if (!(isOrdinary(abs(dr) + abs(di), leastPivot) && abs(re) + abs(im) <= limit)) return false;
  store<real>(to, re as real);
  store<real>(to, im as real, REAL_BYTES);
  return true;
}

/** For a complex T. */
export function substituteComplex(
  rows: i32,
  t: i32,
  stride: i32,
  re: f64,
  im: f64,
  leastPivot: f64,
  limit: f64,
  x: i32,
): i32 {
  const to = bytes(x);
  for (; rows > 0; rows--) {
    const last = bytes(2 * (rows - 1)),
      at = to + last,
      column = bytes(t + (rows - 1) * stride);
    const dr = get(column + last) - re,
      di = get(column + last + REAL_BYTES) - im;
    if (!divideOrdinary(get(at), get(at + REAL_BYTES), dr, di, leastPivot, limit, at)) break;
    const xi = load<real>(at, REAL_BYTES),
      a = splat(load<real>(at)),
      b = pairs(-xi, xi);
    let i = 0;
    for (; i + 16 <= last; i += 16) v128.store(to + i, sub(v128.load(to + i), complexMul(v128.load(column + i), a, b)));
    if (LANES > 2 && i < last)
      storeComplex(to + i, sub(loadComplex(to + i), complexMul(loadComplex(column + i), a, b)));
  }
  return rows;
}
