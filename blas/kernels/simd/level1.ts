// Vector kernels. Lanes and remainders round alike, so an element's result does not depend on its position.
import { real, threadArea } from 'precision';
import {
  add,
  bytes,
  complexMul,
  LANES,
  largestLane,
  loadComplex,
  mul,
  pairs,
  REAL_BYTES,
  splat,
  storeComplex,
  sub,
  sumEven,
  sumLanes,
  sumOdd,
  swapParts,
} from './lanes';

export function copyRuns(length: i32, count: i32, a: i32, strideA: i32, b: i32, strideB: i32): void {
  const size = bytes(length);
  if (length === 1) {
    // A row misses the cache at every element, and a short loop lets those loads overlap.
    for (; count > 0; count--, a += strideA, b += strideB) store<real>(bytes(b), load<real>(bytes(a)));
    return;
  }
  if (length === 2) {
    for (; count > 0; count--, a += strideA, b += strideB) storeComplex(bytes(b), loadComplex(bytes(a)));
    return;
  }
  for (let p = bytes(a), q = bytes(b); count > 0; count--, p += bytes(strideA), q += bytes(strideB)) {
    let i = 0;
    for (; i + 16 <= size; i += 16) v128.store(q + i, v128.load(p + i));
    for (; i < size; i += REAL_BYTES) store<real>(q + i, load<real>(p + i));
  }
}

export function scale(n: i32, alpha: real, x: i32): void {
  const a = splat(alpha);
  let p = bytes(x);
  for (; n >= LANES; n -= LANES, p += 16) v128.store(p, mul(a, v128.load(p)));
  for (; n > 0; n--, p += REAL_BYTES) store<real>(p, alpha * load<real>(p));
}

export function complexScale(n: i32, re: real, im: real, x: i32, strideX: i32): void {
  const ar = splat(re),
    ai = pairs(-im, im);
  for (let p = bytes(x); n > 0; n--, p += bytes(strideX)) storeComplex(p, complexMul(loadComplex(p), ar, ai));
}

export function axpy(n: i32, alpha: real, x: i32, strideX: i32, y: i32, strideY: i32): void {
  let p = bytes(x),
    q = bytes(y);
  if (strideX === 1 && strideY === 1) {
    const a = splat(alpha);
    for (; n >= LANES; n -= LANES, p += 16, q += 16) v128.store(q, add(v128.load(q), mul(a, v128.load(p))));
  }
  for (; n > 0; n--, p += bytes(strideX), q += bytes(strideY)) store<real>(q, load<real>(q) + alpha * load<real>(p));
}

export function complexAxpy(n: i32, re: real, im: real, x: i32, strideX: i32, y: i32, strideY: i32): void {
  const ar = splat(re),
    ai = pairs(-im, im);
  let p = bytes(x),
    q = bytes(y);
  if (strideX === 2 && strideY === 2) {
    for (; n >= LANES / 2; n -= LANES / 2, p += 16, q += 16)
      v128.store(q, add(v128.load(q), complexMul(v128.load(p), ar, ai)));
  }
  for (; n > 0; n--, p += bytes(strideX), q += bytes(strideY)) {
    storeComplex(q, add(loadComplex(q), complexMul(loadComplex(p), ar, ai)));
  }
}

export function dot(n: i32, x: i32, y: i32): real {
  let p = bytes(x),
    q = bytes(y);
  let even = splat(0),
    odd = splat(0);
  for (; n >= 2 * LANES; n -= 2 * LANES, p += 32, q += 32) {
    even = add(even, mul(v128.load(p), v128.load(q)));
    odd = add(odd, mul(v128.load(p, 16), v128.load(q, 16)));
  }
  let sum = sumLanes(add(even, odd));
  for (; n > 0; n--, p += REAL_BYTES, q += REAL_BYTES) sum += load<real>(p) * load<real>(q);
  return sum;
}

/** Σ x y, with x conjugated if `sign` is -1. Returns the real part; the imaginary part starts the thread's area. */
export function complexDot(n: i32, x: i32, y: i32, sign: real): real {
  let p = bytes(x),
    q = bytes(y);
  let straight = splat(0),
    crossed = splat(0);
  for (; n >= LANES / 2; n -= LANES / 2, p += 16, q += 16) {
    const u = v128.load(p),
      v = v128.load(q);
    straight = add(straight, mul(u, v));
    crossed = add(crossed, mul(u, swapParts(v)));
  }
  if (n > 0) {
    straight = add(straight, mul(loadComplex(p), loadComplex(q)));
    crossed = add(crossed, mul(loadComplex(p), swapParts(loadComplex(q))));
  }
  store<real>(threadArea, sumEven(crossed) + sign * sumOdd(crossed));
  return sumEven(straight) - sign * sumOdd(straight);
}

export function sumAbs(n: i32, x: i32): real {
  let p = bytes(x);
  let sums = splat(0);
  for (; n >= LANES; n -= LANES, p += 16) sums = add(sums, v128.abs<real>(v128.load(p)));
  let sum = sumLanes(sums);
  for (; n > 0; n--, p += REAL_BYTES) sum += abs<real>(load<real>(p));
  return sum;
}

/** The largest |re| + |im| among n elements of `width` reals. NaN entries are passed over. */
export function maxAbs(n: i32, x: i32, width: i32): real {
  let p = bytes(x),
    left = n * width;
  let lanes = splat(0);
  for (; left >= LANES; left -= LANES, p += 16) {
    const v = v128.abs<real>(v128.load(p));
    lanes = v128.pmax<real>(lanes, width === 1 ? v : add(v, swapParts(v)));
  }
  let largest = largestLane(lanes);
  for (; left > 0; left -= width, p += bytes(width)) {
    const size = abs<real>(load<real>(p)) + (width === 1 ? 0 : abs<real>(load<real>(p + REAL_BYTES)));
    if (size > largest) largest = size;
  }
  return largest;
}

export function rotate(n: i32, x: i32, strideX: i32, y: i32, strideY: i32, c: real, s: real): void {
  let p = bytes(x),
    q = bytes(y);
  if (strideX === 1 && strideY === 1) {
    const cs = splat(c),
      sn = splat(s);
    for (; n >= LANES; n -= LANES, p += 16, q += 16) {
      const u = v128.load(p),
        v = v128.load(q);
      v128.store(p, add(mul(cs, u), mul(sn, v)));
      v128.store(q, sub(mul(cs, v), mul(sn, u)));
    }
  }
  for (; n > 0; n--, p += bytes(strideX), q += bytes(strideY)) {
    const u = load<real>(p),
      v = load<real>(q);
    store<real>(p, c * u + s * v);
    store<real>(q, c * v - s * u);
  }
}

export function complexRotate(n: i32, x: i32, strideX: i32, y: i32, strideY: i32, c: real, re: real, im: real): void {
  const cs = splat(c),
    sr = splat(re),
    si = pairs(-im, im),
    conjugate = pairs(im, -im);
  let p = bytes(x),
    q = bytes(y);
  if (LANES > 2 && strideX === 2 && strideY === 2) {
    for (; n >= 2; n -= 2, p += 16, q += 16) {
      const u = v128.load(p),
        v = v128.load(q);
      v128.store(p, add(mul(cs, u), complexMul(v, sr, si)));
      v128.store(q, sub(mul(cs, v), complexMul(u, sr, conjugate)));
    }
  }
  for (; n > 0; n--, p += bytes(strideX), q += bytes(strideY)) {
    const u = loadComplex(p),
      v = loadComplex(q);
    storeComplex(p, add(mul(cs, u), complexMul(v, sr, si)));
    storeComplex(q, sub(mul(cs, v), complexMul(u, sr, conjugate)));
  }
}
