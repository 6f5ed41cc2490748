// Reflectors I − τ v vᵀ with v = (1, v₁, v₂) on vectors of three adjacent lines, for the QR and QZ sweeps.
// Addresses and strides count bytes. Each sweep keeps its own order of the sum, `lastFirst` being that of QR.
import { real } from 'precision';
import { add, mul, REAL_BYTES, sub } from './lanes';

/** τ vᵀ (a, b, c). @inline */
export function weigh(lastFirst: bool, tau: v128, v1: v128, v2: v128, a: v128, b: v128, c: v128): v128 {
  return mul(tau, lastFirst ? add(add(a, mul(v2, c)), mul(v1, b)) : add(add(a, mul(v1, b)), mul(v2, c)));
}

/** Stores the first of the reflected (a, b, c) at p, and returns their weighted sum. @inline */
function finishFirst(lastFirst: bool, tau: v128, v1: v128, v2: v128, a: v128, b: v128, c: v128, p: i32): v128 {
  const sum = weigh(lastFirst, tau, v1, v2, a, b, c);
  v128.store(p, sub(a, sum));
  return sum;
}

/** Stores all three, at p, q and r. @inline */
export function finishAll(
  lastFirst: bool,
  tau: v128,
  v1: v128,
  v2: v128,
  a: v128,
  b: v128,
  c: v128,
  p: i32,
  q: i32,
  r: i32,
): void {
  const sum = finishFirst(lastFirst, tau, v1, v2, a, b, c, p);
  v128.store(q, sub(b, mul(v1, sum)));
  v128.store(r, sub(c, mul(v2, sum)));
}

/**
 * Two successive reflectors, each given as the address of its τ, v₁ and v₂, on the whole vectors of four lines from
 * p up to `end`. The second lags a vector behind the first, so that neither waits for the other. Returns where it
 * stopped. @inline
 */
export function reflectVectorsTwice(lastFirst: bool, first: i32, second: i32, p: i32, end: i32, across: i32): i32 {
  if (p + 16 > end) return p;
  const tau = v128.load_splat<real>(first),
    v1 = v128.load_splat<real>(first + REAL_BYTES),
    v2 = v128.load_splat<real>(first + 2 * REAL_BYTES),
    sigma = v128.load_splat<real>(second),
    w1 = v128.load_splat<real>(second + REAL_BYTES),
    w2 = v128.load_splat<real>(second + 2 * REAL_BYTES);
  let q = p + across,
    r = q + across,
    s = r + across;
  let sum = finishFirst(lastFirst, tau, v1, v2, v128.load(p), v128.load(q), v128.load(r), p),
    b = sub(v128.load(q), mul(v1, sum)),
    c = sub(v128.load(r), mul(v2, sum));
  p += 16;
  for (const stop = end - 16; p <= stop; p += 16, q += 16, r += 16, s += 16) {
    const nextB = v128.load(q, 16),
      nextC = v128.load(r, 16);
    sum = finishFirst(lastFirst, tau, v1, v2, v128.load(p), nextB, nextC, p);
    finishAll(lastFirst, sigma, w1, w2, b, c, v128.load(s), q, r, s);
    b = sub(nextB, mul(v1, sum));
    c = sub(nextC, mul(v2, sum));
  }
  finishAll(lastFirst, sigma, w1, w2, b, c, v128.load(s), q, r, s);
  return p;
}
