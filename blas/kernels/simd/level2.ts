// Matrix-vector kernels. The vector that runs along the columns of A is contiguous.
import { real, threadArea } from 'precision';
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
  sumLanes,
} from './lanes';
import { axpy, complexAxpy, complexDot } from './level1';

/** y += alpha A x, four columns in each pass over y. */
export function gemv(m: i32, n: i32, alpha: real, a: i32, strideA: i32, x: i32, strideX: i32, y: i32): void {
  const step = bytes(strideA);
  for (; n >= 4; n -= 4, a += 4 * strideA, x += 4 * strideX) {
    const x0 = alpha * load<real>(bytes(x)),
      x1 = alpha * load<real>(bytes(x + strideX));
    const x2 = alpha * load<real>(bytes(x + 2 * strideX)),
      x3 = alpha * load<real>(bytes(x + 3 * strideX));
    const v0 = splat(x0),
      v1 = splat(x1),
      v2 = splat(x2),
      v3 = splat(x3);
    let p = bytes(a),
      q = bytes(y),
      left = m;
    for (; left >= LANES; left -= LANES, p += 16, q += 16) {
      const first = add(mul(v0, v128.load(p)), mul(v1, v128.load(p + step)));
      const second = add(mul(v2, v128.load(p + 2 * step)), mul(v3, v128.load(p + 3 * step)));
      v128.store(q, add(v128.load(q), add(first, second)));
    }
    for (; left > 0; left--, p += REAL_BYTES, q += REAL_BYTES) {
      const first = x0 * load<real>(p) + x1 * load<real>(p + step);
      const second = x2 * load<real>(p + 2 * step) + x3 * load<real>(p + 3 * step);
      store<real>(q, load<real>(q) + (first + second));
    }
  }
  for (; n > 0; n--, a += strideA, x += strideX) axpy(m, alpha * load<real>(bytes(x)), a, 1, y, 1);
}

/** y += alpha Aᵀ x, four columns in each pass over x. A last, short group repeats a column. */
export function gemvTransposed(m: i32, n: i32, alpha: real, a: i32, strideA: i32, x: i32, y: i32, strideY: i32): void {
  for (; n > 0; n -= 4, a += 4 * strideA, y += 4 * strideY) {
    const d1 = bytes(strideA * min(1, n - 1)),
      d2 = bytes(strideA * min(2, n - 1)),
      d3 = bytes(strideA * min(3, n - 1));
    let v0 = splat(0),
      v1 = v0,
      v2 = v0,
      v3 = v0;
    let p = bytes(a),
      q = bytes(x),
      left = m;
    for (; left >= LANES; left -= LANES, p += 16, q += 16) {
      const v = v128.load(q);
      v0 = add(v0, mul(v, v128.load(p)));
      v1 = add(v1, mul(v, v128.load(p + d1)));
      v2 = add(v2, mul(v, v128.load(p + d2)));
      v3 = add(v3, mul(v, v128.load(p + d3)));
    }
    let s0 = sumLanes(v0),
      s1 = sumLanes(v1),
      s2 = sumLanes(v2),
      s3 = sumLanes(v3);
    for (; left > 0; left--, p += REAL_BYTES, q += REAL_BYTES) {
      const v = load<real>(q);
      s0 += v * load<real>(p);
      s1 += v * load<real>(p + d1);
      s2 += v * load<real>(p + d2);
      s3 += v * load<real>(p + d3);
    }
    accumulate(y, alpha * s0);
    if (n > 1) accumulate(y + strideY, alpha * s1);
    if (n > 2) accumulate(y + 2 * strideY, alpha * s2);
    if (n > 3) accumulate(y + 3 * strideY, alpha * s3);
  }
}

/** @inline */
function accumulate(at: i32, value: real): void {
  store<real>(bytes(at), load<real>(bytes(at)) + value);
}

/** @inline */
function productRe(re: real, im: real, x: i32): real {
  return re * load<real>(bytes(x)) - im * load<real>(bytes(x + 1));
}

/** @inline */
function productIm(re: real, im: real, x: i32): real {
  return re * load<real>(bytes(x + 1)) + im * load<real>(bytes(x));
}

/** y += alpha A x, two columns in each pass over y. */
export function complexGemv(
  m: i32,
  n: i32,
  re: real,
  im: real,
  a: i32,
  strideA: i32,
  x: i32,
  strideX: i32,
  y: i32,
): void {
  const step = bytes(strideA);
  for (; n >= 2; n -= 2, a += 2 * strideA, x += 2 * strideX) {
    const im0 = productIm(re, im, x),
      im1 = productIm(re, im, x + strideX);
    const r0 = splat(productRe(re, im, x)),
      i0 = pairs(-im0, im0);
    const r1 = splat(productRe(re, im, x + strideX)),
      i1 = pairs(-im1, im1);
    let p = bytes(a),
      q = bytes(y),
      left = m;
    for (; left >= LANES / 2; left -= LANES / 2, p += 16, q += 16) {
      v128.store(q, add(v128.load(q), add(complexMul(v128.load(p), r0, i0), complexMul(v128.load(p + step), r1, i1))));
    }
    if (left > 0) {
      storeComplex(
        q,
        add(loadComplex(q), add(complexMul(loadComplex(p), r0, i0), complexMul(loadComplex(p + step), r1, i1))),
      );
    }
  }
  if (n > 0) complexAxpy(m, productRe(re, im, x), productIm(re, im, x), a, 2, y, 2);
}

/** y += alpha Aᵀ x, with A conjugated if `sign` is -1. */
export function complexGemvTransposed(
  m: i32,
  n: i32,
  re: real,
  im: real,
  a: i32,
  strideA: i32,
  x: i32,
  y: i32,
  strideY: i32,
  sign: real,
): void {
  for (; n > 0; n--, a += strideA, y += strideY) {
    const sumRe = complexDot(m, a, x, sign),
      sumIm = load<real>(threadArea);
    accumulate(y, re * sumRe - im * sumIm);
    accumulate(y + 1, re * sumIm + im * sumRe);
  }
}

/** @inline */
function addMultiple(p: i32, factor: v128, x: v128): void {
  v128.store(p, add(v128.load(p), mul(factor, x)));
}

/** Adds multiples of the m reals at p to four columns, of which the first is at q. Counts in bytes. @inline */
export function addToFourColumns(m: i32, f0: real, f1: real, f2: real, f3: real, p: i32, q: i32, step: i32): void {
  const v0 = splat(f0),
    v1 = splat(f1),
    v2 = splat(f2),
    v3 = splat(f3);
  for (; m >= LANES; m -= LANES, p += 16, q += 16) {
    const x = v128.load(p);
    addMultiple(q, v0, x);
    addMultiple(q + step, v1, x);
    addMultiple(q + 2 * step, v2, x);
    addMultiple(q + 3 * step, v3, x);
  }
  for (; m > 0; m--, p += REAL_BYTES, q += REAL_BYTES) {
    const x = load<real>(p);
    store<real>(q, load<real>(q) + f0 * x);
    store<real>(q + step, load<real>(q + step) + f1 * x);
    store<real>(q + 2 * step, load<real>(q + 2 * step) + f2 * x);
    store<real>(q + 3 * step, load<real>(q + 3 * step) + f3 * x);
  }
}

/** Four columns of `ger`, for a contiguous x. False, with nothing done, if one of their factors is zero. @inline */
function gerGroup(m: i32, alpha: real, x: i32, y: i32, strideY: i32, a: i32, strideA: i32): bool {
  const y0 = load<real>(bytes(y)),
    y1 = load<real>(bytes(y + strideY)),
    y2 = load<real>(bytes(y + 2 * strideY)),
    y3 = load<real>(bytes(y + 3 * strideY));
  if (y0 === 0 || y1 === 0 || y2 === 0 || y3 === 0) return false;
  addToFourColumns(m, alpha * y0, alpha * y1, alpha * y2, alpha * y3, bytes(x), bytes(a), bytes(strideA));
  return true;
}

/** A += alpha x yᵀ. */
export function ger(
  m: i32,
  n: i32,
  alpha: real,
  x: i32,
  strideX: i32,
  y: i32,
  strideY: i32,
  a: i32,
  strideA: i32,
): void {
  for (let count = 0; n > 0; n -= count, y += count * strideY, a += count * strideA) {
    count = n >= 4 && strideX === 1 && gerGroup(m, alpha, x, y, strideY, a, strideA) ? 4 : 1;
    const factor = load<real>(bytes(y));
    if (count === 1 && factor !== 0) axpy(m, alpha * factor, x, strideX, a, 1);
  }
}

/** A += alpha x yᵀ, with y conjugated if `sign` is -1. */
export function complexGer(
  m: i32,
  n: i32,
  re: real,
  im: real,
  x: i32,
  strideX: i32,
  y: i32,
  strideY: i32,
  a: i32,
  strideA: i32,
  sign: real,
): void {
  for (; n > 0; n--, y += strideY, a += strideA) {
    const yr = load<real>(bytes(y)),
      yi = sign * load<real>(bytes(y + 1));
    if (yr !== 0 || yi !== 0) complexAxpy(m, re * yr - im * yi, re * yi + im * yr, x, strideX, a, 2);
  }
}
