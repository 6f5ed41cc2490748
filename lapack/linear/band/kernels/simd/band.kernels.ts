// Steps `from` to `to` of the column algorithms on a band, in either field. Entry (i, j) lies at a + i width + j stride,
// where a need not be in the heap: only the columns of these steps are. Helpers take bytes, exports reals.
import { real, threadArea } from 'precision';
import { add, bytes, LANES, mul, REAL_BYTES, splat } from '../../../../../blas/kernels/simd/lanes';
import { complexAxpy, complexDot, complexScale, dot, scale } from '../../../../../blas/kernels/simd/level1';
import { addToFourColumns } from '../../../../../blas/kernels/simd/level2';

const SAFE_MIN: real = (LANES === 2 ? 2.2250738585072014e-308 : 1.1754943508222875e-38) as real;

/** @inline */
function reals(address: i32): i32 {
  return address >> (LANES === 2 ? 3 : 2);
}

/** @inline */
function imag(p: i32, width: i32): real {
  return width === 1 ? 0 : load<real>(p, REAL_BYTES);
}

/** |re| + |im|. @inline */
function sizeAt(p: i32, width: i32): real {
  return abs<real>(load<real>(p)) + abs<real>(imag(p, width));
}

/** @inline */
function exchange(p: i32, q: i32, width: i32): void {
  const re = load<real>(p);
  store<real>(p, load<real>(q));
  store<real>(q, re);
  if (width === 1) return;
  const im = load<real>(p, REAL_BYTES);
  store<real>(p, load<real>(q, REAL_BYTES), REAL_BYTES);
  store<real>(q, im, REAL_BYTES);
}

/** Smith's division of the number at p by re + i im. */
function divideComplex(p: i32, re: real, im: real): void {
  const turn = abs<real>(im) > abs<real>(re);
  const a = turn ? load<real>(p, REAL_BYTES) : load<real>(p),
    b = turn ? -load<real>(p) : load<real>(p, REAL_BYTES);
  const large = turn ? im : re,
    small = turn ? -re : im,
    ratio = small / large,
    denominator = large + small * ratio;
  store<real>(p, (a + b * ratio) / denominator);
  store<real>(p, (b - a * ratio) / denominator, REAL_BYTES);
}

/** Divides the element at p by that at q, which a `sign` of -1 conjugates. @inline */
function divide(p: i32, q: i32, width: i32, sign: real): void {
  if (width === 1) store<real>(p, load<real>(p) / load<real>(q));
  else divideComplex(p, load<real>(q), sign * load<real>(q, REAL_BYTES));
}

/** y −= f x for n elements, unless the factor at f is 0. A `sign` of -1 conjugates it. @inline */
function subtractMultiple(n: i32, y: i32, x: i32, f: i32, width: i32, sign: real): void {
  const re = -load<real>(f);
  if (width === 2) {
    if (sizeAt(f, 2) !== 0) complexAxpy(n, re, -sign * load<real>(f, REAL_BYTES), reals(x), 2, reals(y), 2);
  } else if (re !== 0) {
    const factor = splat(re);
    for (; n >= LANES; n -= LANES, x += 16, y += 16) v128.store(y, add(v128.load(y), mul(factor, v128.load(x))));
    for (; n > 0; n--, x += REAL_BYTES, y += REAL_BYTES) store<real>(y, load<real>(y) + re * load<real>(x));
  }
}

/** Subtracts aᵀ x from the element at y. A `sign` of -1 conjugates a. @inline */
function subtractDot(n: i32, y: i32, a: i32, x: i32, width: i32, sign: real): void {
  const re = width === 1 ? dot(n, reals(a), reals(x)) : complexDot(n, reals(a), reals(x), sign);
  store<real>(y, load<real>(y) - re);
  if (width === 2) store<real>(y, load<real>(y, REAL_BYTES) - load<real>(threadArea), REAL_BYTES);
}

/** Divides the n elements after the pivot by it: through its reciprocal, unless that could overflow. @inline */
function divideBelow(n: i32, pivot: i32, width: i32): void {
  if (sizeAt(pivot, width) < 2 * SAFE_MIN) {
    for (let i = 1; i <= n; i++) divide(pivot + bytes(i * width), pivot, width, 1);
  } else if (width === 1) scale(n, (1 as real) / load<real>(pivot), reals(pivot) + 1);
  else {
    store<real>(threadArea, 1);
    store<real>(threadArea, 0, REAL_BYTES);
    divide(threadArea, pivot, 2, 1);
    complexScale(n, load<real>(threadArea), load<real>(threadArea, REAL_BYTES), reals(pivot) + 2, 2);
  }
}

/** The body of `eliminate`, which is compiled once for each width. @inline */
function eliminateInField(
  from: i32,
  to: i32,
  width: i32,
  a: i32,
  stride: i32,
  m: i32,
  n: i32,
  kl: i32,
  ku: i32,
  reach: i32,
  shifts: i32,
): i32 {
  const size = bytes(width),
    step = bytes(stride);
  let firstZero = 0;
  for (let j = from; j < to; j++, shifts++) {
    const corner = bytes(a) + j * (size + step),
      below = min(kl, m - 1 - j);
    // The rows that only exchanges can fill, in the last column that this step can reach.
    if (j + kl + ku < n) {
      for (let p = corner + (kl + ku) * step, end = p + kl * size; p < end; p += REAL_BYTES) store<real>(p, 0);
    }
    // The search has no branch, which would be mispredicted.
    let shift = 0,
      largest = sizeAt(corner, width);
    for (let i = 1; i <= below; i++) {
      const candidate = sizeAt(corner + i * size, width);
      shift = select<i32>(i, shift, candidate > largest);
      largest = v128.extract_lane<real>(v128.pmax<real>(splat(largest), splat(candidate)), 0);
    }
    store<real>(bytes(shifts), shift as real);
    reach = max(reach, min(n, j + shift + ku + 1));
    if (largest === 0) {
      if (firstZero === 0) firstZero = j + 1;
      continue;
    }
    const end = corner + (reach - j) * step;
    if (below === 0) continue;
    for (let p = corner, q = p + shift * size; p !== end; p += step, q += step) exchange(p, q, width);
    divideBelow(below, corner, width);
    let p = corner + step;
    for (; width === 1 && end - p >= 4 * step; p += 4 * step) {
      const f0 = -load<real>(p),
        f1 = -load<real>(p + step),
        f2 = -load<real>(p + 2 * step),
        f3 = -load<real>(p + 3 * step);
      addToFourColumns(below, f0, f1, f2, f3, corner + size, p + size, step);
    }
    for (; p !== end; p += step) subtractMultiple(below, p + size, corner + size, p, width, 1);
  }
  return firstZero;
}

/**
 * Elimination with partial pivoting. `shifts` receives how far below the diagonal each pivot lay. Returns the 1-based
 * position of the first zero pivot, or 0.
 *
 * @param reach - One past the last column that an earlier pivot row has reached.
 */
export function eliminate(
  from: i32,
  to: i32,
  width: i32,
  a: i32,
  stride: i32,
  m: i32,
  n: i32,
  kl: i32,
  ku: i32,
  reach: i32,
  shifts: i32,
): i32 {
  if (width === 1) return eliminateInField(from, to, 1, a, stride, m, n, kl, ku, reach, shifts);
  return eliminateInField(from, to, 2, a, stride, m, n, kl, ku, reach, shifts);
}

/** The body of `substitute`, which is compiled once for each width. @inline */
function substituteInField(
  from: i32,
  to: i32,
  width: i32,
  a: i32,
  stride: i32,
  n: i32,
  k: i32,
  upper: bool,
  unit: bool,
  sign: real,
  shifts: i32,
  x: i32,
  nrhs: i32,
  strideX: i32,
): void {
  const size = bytes(width),
    forward = upper !== (sign === 0);
  for (let step = from; step < to; step++) {
    const j = forward ? step : from + to - 1 - step,
      diagonal = bytes(a + j * (width + stride));
    const count = min(k, upper ? j : n - 1 - j),
      beside = upper ? -count * size : size;
    const shift = shifts === 0 ? 0 : size * (load<real>(bytes(shifts + j - from)) as i32);
    // Each step waits for the one before, and the other right-hand sides fill that wait.
    for (let c = 0, own = bytes(x) + j * size; c < nrhs; c++, own += bytes(strideX)) {
      if (sign !== 0) subtractDot(count, own, diagonal + beside, own + beside, width, sign);
      if (shifts !== 0) exchange(own, own + shift, width);
      if (sign === 0 && sizeAt(own, width) === 0) continue;
      if (!unit) divide(own, diagonal, width, sign === 0 ? 1 : sign);
      if (sign === 0) subtractMultiple(count, own + beside, diagonal + beside, own, width, 1);
    }
  }
}

/**
 * Substitution in a triangular band with k diagonals beside the main one. `sign` is 0 to solve with A, 1 with Aᵀ and -1
 * with Aᴴ. Unless `shifts` is 0, it holds the exchanges that go with the columns of L.
 */
export function substitute(
  from: i32,
  to: i32,
  width: i32,
  a: i32,
  stride: i32,
  n: i32,
  k: i32,
  upper: bool,
  unit: bool,
  sign: real,
  shifts: i32,
  x: i32,
  nrhs: i32,
  strideX: i32,
): void {
  if (width === 1) substituteInField(from, to, 1, a, stride, n, k, upper, unit, sign, shifts, x, nrhs, strideX);
  else substituteInField(from, to, 2, a, stride, n, k, upper, unit, sign, shifts, x, nrhs, strideX);
}

/** Cholesky's steps, with room for a column of L at `line`. Returns the 1-based position of a pivot that is not positive, or 0. */
export function cholesky(
  from: i32,
  to: i32,
  width: i32,
  a: i32,
  stride: i32,
  n: i32,
  kd: i32,
  upper: bool,
  line: i32,
): i32 {
  const size = bytes(width),
    step = bytes(stride);
  line = bytes(line);
  for (let j = from; j < to; j++) {
    const corner = bytes(a) + j * (size + step),
      pivot = load<real>(corner),
      count = min(kd, n - 1 - j);
    if (width === 2) store<real>(corner, 0, REAL_BYTES);
    if (!(pivot > 0)) return j + 1;
    store<real>(corner, sqrt<real>(pivot));
    const root = load<real>(corner);
    for (let k = 0, p = corner, q = line; k < count; k++, q += size) {
      p += upper ? step : size;
      store<real>(p, load<real>(p) / root);
      store<real>(q, load<real>(p));
      if (width === 1) continue;
      const im = load<real>(p, REAL_BYTES) / root;
      store<real>(p, im, REAL_BYTES);
      store<real>(q, upper ? -im : im, REAL_BYTES);
    }
    for (let k = 0, column = corner + size + step; k < count; k++, column += step) {
      const top = upper ? 0 : k * size;
      subtractMultiple(upper ? k + 1 : count - k, column + top, line + top, line + k * size, width, -1);
    }
  }
  return 0;
}
