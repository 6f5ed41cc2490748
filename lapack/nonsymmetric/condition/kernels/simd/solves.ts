// Substitution with T − λI for a complex upper triangular T, four columns in each pass over x. Only the rows from `from`
// on are solved for. The kernels give up, returning false, where a guarded solve would have to take care.
import { real, threadArea } from 'precision';
import {
  add,
  bytes,
  mul,
  pairs,
  REAL_BYTES,
  splat,
  sub,
  sumEven,
  sumLanes,
  sumOdd,
  swapParts,
} from '../../../../../blas/kernels/simd/lanes';
import { complexAxpy, complexDot } from '../../../../../blas/kernels/simd/level1';
import { divideOrdinary, substituteComplex } from '../../../eigenvectors/kernels/simd/steps';

const GROUP: i32 = 4;

/** @inline */
export function get(at: i32): real {
  return load<real>(bytes(at));
}

/** Works upwards, and subtracts the solved entries' columns from all rows above them. */
export function solveUpper(from: i32, n: i32, t: i32, stride: i32, re: f64, im: f64, limit: f64, x: i32): bool {
  for (let end = n; end > from;) {
    const top = max(from, (end - 1) & -GROUP),
      columns = t + top * stride;
    if (substituteComplex(end - top, columns + 2 * top, stride, re, im, 0, limit, x + 2 * top) !== 0) return false;
    if (end - top === GROUP) subtractColumns(bytes(2 * top), bytes(columns), bytes(stride), bytes(x));
    else
      for (let j = top; j < end; j++) complexAxpy(top, -get(x + 2 * j), -get(x + 2 * j + 1), t + j * stride, 2, x, 2);
    end = top;
  }
  return true;
}

/** The i-th real at the address p, in every lane. @inline */
function factor(p: i32, i: i32): v128 {
  return v128.load_splat<real>(p + bytes(i));
}

/** Subtracts from the first `size` bytes of x four columns at t, times the entries that follow in x. */
function subtractColumns(size: i32, t: i32, step: i32, x: i32): void {
  const p = x + size;
  const r0 = factor(p, 0),
    i0 = factor(p, 1),
    r1 = factor(p, 2),
    i1 = factor(p, 3);
  const r2 = factor(p, 4),
    i2 = factor(p, 5),
    r3 = factor(p, 6),
    i3 = factor(p, 7);
  const t1 = t + step,
    t2 = t1 + step,
    t3 = t2 + step;
  const turn = pairs(-1, 1);
  for (let i = 0; i < size; i += 16) {
    const a = v128.load(t + i),
      b = v128.load(t1 + i),
      c = v128.load(t2 + i),
      d = v128.load(t3 + i);
    const byReal = add(add(mul(a, r0), mul(b, r1)), add(mul(c, r2), mul(d, r3)));
    const byImaginary = add(add(mul(a, i0), mul(b, i1)), add(mul(c, i2), mul(d, i3)));
    v128.store(x + i, sub(v128.load(x + i), add(byReal, mul(turn, swapParts(byImaginary)))));
  }
}

/** Solves with the adjoint, working downwards; the entries before `from` count as solved. */
export function solveUpperAdjoint(from: i32, n: i32, t: i32, stride: i32, re: f64, im: f64, limit: f64, x: i32): bool {
  // The estimator's probes are mostly unit vectors, whose leading zeros stay zero.
  let first = 0;
  while (first < n && get(x + 2 * first) === 0 && get(x + 2 * first + 1) === 0) first++;
  first &= -GROUP;
  for (let top = max(from, first); top < n;) {
    const end = min(n, (top & -GROUP) + GROUP),
      isWhole = end - top === GROUP;
    if (isWhole)
      subtractDots(bytes(2 * (top - first)), bytes(t + top * stride + 2 * first), bytes(stride), bytes(x + 2 * first));
    for (const i = isWhole ? top : first; top < end; top++) {
      const column = t + top * stride,
        pivot = column + 2 * top,
        at = x + 2 * top;
      const nr = get(at) - complexDot(top - i, column + 2 * i, x + 2 * i, -1);
      const ni = get(at + 1) - load<real>(threadArea);
      if (!divideOrdinary(nr, ni, get(pivot) - re, im - get(pivot + 1), 0, limit, bytes(at))) return false;
    }
  }
  return true;
}

/** Subtracts the inner products of four columns at t with the first `size` bytes of x from the entries that follow. */
function subtractDots(size: i32, t: i32, step: i32, x: i32): void {
  const t1 = t + step,
    t2 = t1 + step,
    t3 = t2 + step;
  let s0 = splat(0),
    s1 = s0,
    s2 = s0,
    s3 = s0,
    c0 = s0,
    c1 = s0,
    c2 = s0,
    c3 = s0;
  for (let i = 0; i < size; i += 16) {
    const straight = v128.load(x + i),
      crossed = swapParts(straight);
    let a = v128.load(t + i);
    s0 = add(s0, mul(a, straight));
    c0 = add(c0, mul(a, crossed));
    a = v128.load(t1 + i);
    s1 = add(s1, mul(a, straight));
    c1 = add(c1, mul(a, crossed));
    a = v128.load(t2 + i);
    s2 = add(s2, mul(a, straight));
    c2 = add(c2, mul(a, crossed));
    a = v128.load(t3 + i);
    s3 = add(s3, mul(a, straight));
    c3 = add(c3, mul(a, crossed));
  }
  subtractSum(x + size, s0, c0);
  subtractSum(x + size + bytes(2), s1, c1);
  subtractSum(x + size + bytes(4), s2, c2);
  subtractSum(x + size + bytes(6), s3, c3);
}

/** @inline */
function subtractSum(p: i32, straight: v128, crossed: v128): void {
  store<real>(p, load<real>(p) - sumLanes(straight));
  store<real>(p, load<real>(p, REAL_BYTES) - (sumEven(crossed) - sumOdd(crossed)), REAL_BYTES);
}
