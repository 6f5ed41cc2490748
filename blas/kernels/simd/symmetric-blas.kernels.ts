// Level 2 on a strip of one triangle, with contiguous vectors. A strip is given by the ranks `from` to `to` of its columns,
// counted from the shortest. `sign` is -1 for a Hermitian matrix. Helpers take bytes, exports reals.
import { real } from 'precision';
import { add, bytes, LANES, mul, pairs, REAL_BYTES, splat, sumEven, sumLanes, sumOdd, swapParts } from './lanes';
import { axpy, complexAxpy } from './level1';

/** Reals of x that one pass applies: four real columns or two complex ones. */
const GROUP: i32 = 4;

/** @inline */
function accumulate(at: i32, value: real): void {
  store<real>(at, load<real>(at) + value);
}

/** Rows `i` to `end` of the four columns from j on, which start at `a`, and their mirror images. @inline */
function realPanel(i: i32, end: i32, j: i32, a: i32, step: i32, x: i32, y: i32): void {
  const x0 = v128.load_splat<real>(x + j),
    x1 = v128.load_splat<real>(x + j, REAL_BYTES),
    x2 = v128.load_splat<real>(x + j, 2 * REAL_BYTES),
    x3 = v128.load_splat<real>(x + j, 3 * REAL_BYTES);
  const a1 = a + step,
    a2 = a1 + step,
    a3 = a2 + step;
  let s0 = splat(0),
    s1 = s0,
    s2 = s0,
    s3 = s0;
  for (; i < end; i += 16) {
    const xi = v128.load(x + i);
    let u = v128.load(a + i),
      v = v128.load(a1 + i);
    s0 = add(s0, mul(u, xi));
    s1 = add(s1, mul(v, xi));
    const half = add(mul(u, x0), mul(v, x1));
    u = v128.load(a2 + i);
    v = v128.load(a3 + i);
    s2 = add(s2, mul(u, xi));
    s3 = add(s3, mul(v, xi));
    v128.store(y + i, add(v128.load(y + i), add(half, add(mul(u, x2), mul(v, x3)))));
  }
  accumulate(y + j, sumLanes(s0));
  accumulate(y + j + REAL_BYTES, sumLanes(s1));
  accumulate(y + j + 2 * REAL_BYTES, sumLanes(s2));
  accumulate(y + j + 3 * REAL_BYTES, sumLanes(s3));
}

/** The factor whose product with v, once its parts are swapped, is i im v. @inline */
function turned(im: real): v128 {
  return pairs(im, -im);
}

/** As `realPanel`, for two complex columns. @inline */
function complexPanel(i: i32, end: i32, j: i32, a: i32, step: i32, x: i32, y: i32, sign: real): void {
  const re0 = v128.load_splat<real>(x + j),
    im0 = turned(load<real>(x + j, REAL_BYTES)),
    re1 = v128.load_splat<real>(x + j, 2 * REAL_BYTES),
    im1 = turned(load<real>(x + j, 3 * REAL_BYTES));
  const a1 = a + step;
  let straight0 = splat(0),
    crossed0 = straight0,
    straight1 = straight0,
    crossed1 = straight0;
  for (; i < end; i += 16) {
    const u = v128.load(a + i),
      v = v128.load(a1 + i);
    let xi = v128.load(x + i);
    straight0 = add(straight0, mul(u, xi));
    straight1 = add(straight1, mul(v, xi));
    xi = swapParts(xi);
    crossed0 = add(crossed0, mul(u, xi));
    crossed1 = add(crossed1, mul(v, xi));
    const sum = add(add(mul(u, re0), mul(v, re1)), swapParts(add(mul(u, im0), mul(v, im1))));
    v128.store(y + i, add(v128.load(y + i), sum));
  }
  accumulate(y + j, sumEven(straight0) - sign * sumOdd(straight0));
  accumulate(y + j + REAL_BYTES, sumEven(crossed0) + sign * sumOdd(crossed0));
  accumulate(y + j + 2 * REAL_BYTES, sumEven(straight1) - sign * sumOdd(straight1));
  accumulate(y + j + 3 * REAL_BYTES, sumEven(crossed1) + sign * sumOdd(crossed1));
}

/** Adds (re + i im) times the complex number at x to that at y. @inline */
function accumulateProduct(y: i32, re: real, im: real, x: i32): void {
  const xr = load<real>(x),
    xi = load<real>(x, REAL_BYTES);
  accumulate(y, re * xr - im * xi);
  accumulate(y + REAL_BYTES, re * xi + im * xr);
}

/** What no panel covers of column j, which starts at `a`: its diagonal entry, and rows `i` to `end`. @inline */
function nearDiagonal(i: i32, end: i32, j: i32, width: i32, a: i32, x: i32, y: i32, sign: real): void {
  if (width === 1) {
    const xj = load<real>(x + j);
    let sum = load<real>(a + j) * xj;
    for (; i < end; i += REAL_BYTES) {
      sum += load<real>(a + i) * load<real>(x + i);
      accumulate(y + i, load<real>(a + i) * xj);
    }
    accumulate(y + j, sum);
    return;
  }
  accumulateProduct(y + j, load<real>(a + j), sign < 0 ? 0 : load<real>(a + j, REAL_BYTES), x + j);
  for (; i < end; i += 2 * REAL_BYTES) {
    const re = load<real>(a + i),
      im = load<real>(a + i, REAL_BYTES);
    accumulateProduct(y + i, re, im, x + j);
    accumulateProduct(y + j, re, sign * im, x + i);
  }
}

/**
 * y += A x for the entries of a strip and their mirror images, each read once. `from` is a multiple of 4, so the panels
 * beside the diagonal blocks are whole vectors high. The last columns, if short of a group, go entry by entry.
 */
export function symv(
  upper: bool,
  n: i32,
  from: i32,
  to: i32,
  width: i32,
  sign: real,
  a: i32,
  strideA: i32,
  x: i32,
  y: i32,
): void {
  const size = bytes(width),
    step = bytes(strideA),
    group = GROUP / width;
  x = bytes(x);
  y = bytes(y);
  for (let rank = from; rank < to; rank += group) {
    const count = min(group, to - rank),
      first = upper ? rank : n - rank - count,
      start = bytes(a) + first * step;
    const height = count === group ? rank * size : 0,
      top = upper ? 0 : n * size - height;
    if (height > 0) {
      if (width === 1) realPanel(top, top + height, first * size, start, step, x, y);
      else complexPanel(top, top + height, first * size, start, step, x, y, sign);
    }
    for (let k = 0, j = first * size; k < count; k++, j += size) {
      nearDiagonal(upper ? height : j + size, upper ? j : top, j, width, start + k * step, x, y, sign);
    }
  }
}

/** a += s x + t y. @inline */
function addTwo(n: i32, s: real, x: i32, t: real, y: i32, a: i32): void {
  const ss = splat(s),
    tt = splat(t);
  for (; n >= LANES; n -= LANES, x += 16, y += 16, a += 16) {
    v128.store(a, add(add(v128.load(a), mul(ss, v128.load(x))), mul(tt, v128.load(y))));
  }
  for (; n > 0; n--, x += REAL_BYTES, y += REAL_BYTES, a += REAL_BYTES) {
    store<real>(a, load<real>(a) + s * load<real>(x) + t * load<real>(y));
  }
}

/** Adds alpha x yᴴ to a strip and, if there are two `terms`, its mirror image. For one term, y is x. */
export function update(
  upper: bool,
  n: i32,
  from: i32,
  to: i32,
  width: i32,
  sign: real,
  a: i32,
  strideA: i32,
  re: real,
  im: real,
  terms: i32,
  x: i32,
  y: i32,
): void {
  for (let count = from + 1; count <= to; count++) {
    const j = upper ? count - 1 : n - count,
      top = upper ? 0 : j * width,
      column = a + j * strideA;
    const xr = load<real>(bytes(x + j * width)),
      yr = load<real>(bytes(y + j * width));
    if (width === 1) {
      if (xr === 0 && yr === 0) continue;
      if (terms === 1) axpy(count, re * yr, x + top, 1, column + top, 1);
      else addTwo(count, re * yr, bytes(x + top), re * xr, bytes(y + top), bytes(column + top));
      continue;
    }
    const xi = load<real>(bytes(x + 2 * j + 1)),
      yi = sign * load<real>(bytes(y + 2 * j + 1));
    if (xr !== 0 || xi !== 0 || yr !== 0 || yi !== 0) {
      complexAxpy(count, re * yr - im * yi, re * yi + im * yr, x + top, 2, column + top, 2);
      if (terms === 2) complexAxpy(count, re * xr - im * xi, sign * (re * xi + im * xr), y + top, 2, column + top, 2);
    }
    if (sign < 0) store<real>(bytes(column + 2 * j + 1), 0);
  }
}
