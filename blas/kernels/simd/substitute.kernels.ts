// Substitution and products with a small triangle, for many vectors. These pass through the thread's area in strips of
// four vectors, so that each unknown of a strip is summed in registers. Only `substitute` counts in reals.
import { real, threadArea } from 'precision';
import { add, bytes, complexMul, LANES, mul, pairs, REAL_BYTES, splat, sub } from './lanes';

const STRIP: i32 = 4 * LANES;
const STRIP_BYTES: i32 = 64;

/** Copies `count` lines of `length` elements; each side has a step between lines and one within them. */
function move(
  count: i32,
  length: i32,
  width: i32,
  from: i32,
  fromLine: i32,
  fromStep: i32,
  to: i32,
  toLine: i32,
  toStep: i32,
): void {
  if (length * width === STRIP && fromStep === bytes(width) && toStep === bytes(width)) {
    for (; count > 0; count--, from += fromLine, to += toLine) {
      v128.store(to, v128.load(from));
      v128.store(to, v128.load(from, 16), 16);
      v128.store(to, v128.load(from, 32), 32);
      v128.store(to, v128.load(from, 48), 48);
    }
    return;
  }
  for (; length > 0; length--, from += fromStep, to += toStep) {
    for (let i = 0, p = from, q = to; i < count; i++, p += fromLine, q += toLine) {
      store<real>(q, load<real>(p));
      if (width === 2) store<real>(q, load<real>(p, REAL_BYTES), REAL_BYTES);
    }
  }
}

/** @inline */
function storeLine(line: i32, x0: v128, x1: v128, x2: v128, x3: v128): void {
  v128.store(line, x0);
  v128.store(line, x1, 16);
  v128.store(line, x2, 32);
  v128.store(line, x3, 48);
}

/** Exported so that it stays a function of its own, which the engine optimises early. */
export function solveStrip(order: i32, a: i32, source: i32, target: i32, unit: bool, strip: i32): void {
  for (let line = strip; order > 0; order--, line += STRIP_BYTES, a += target) {
    let x0 = v128.load(line),
      x1 = v128.load(line, 16),
      x2 = v128.load(line, 32),
      x3 = v128.load(line, 48);
    let p = a;
    for (let solved = strip; solved < line; solved += STRIP_BYTES, p += source) {
      const weight = v128.load_splat<real>(p);
      x0 = sub(x0, mul(weight, v128.load(solved)));
      x1 = sub(x1, mul(weight, v128.load(solved, 16)));
      x2 = sub(x2, mul(weight, v128.load(solved, 32)));
      x3 = sub(x3, mul(weight, v128.load(solved, 48)));
    }
    if (!unit) {
      const pivot = v128.load_splat<real>(p);
      x0 = v128.div<real>(x0, pivot);
      x1 = v128.div<real>(x1, pivot);
      x2 = v128.div<real>(x2, pivot);
      x3 = v128.div<real>(x3, pivot);
    }
    storeLine(line, x0, x1, x2, x3);
  }
}

/** As `solveStrip`, with the weights conjugated if `sign` is -1. */
export function solveComplexStrip(
  order: i32,
  a: i32,
  source: i32,
  target: i32,
  sign: real,
  unit: bool,
  strip: i32,
): void {
  const turn = pairs(-sign, sign);
  for (let line = strip; order > 0; order--, line += STRIP_BYTES, a += target) {
    let x0 = v128.load(line),
      x1 = v128.load(line, 16),
      x2 = v128.load(line, 32),
      x3 = v128.load(line, 48);
    let p = a;
    for (let solved = strip; solved < line; solved += STRIP_BYTES, p += source) {
      const re = v128.load_splat<real>(p),
        im = mul(turn, v128.load_splat<real>(p, REAL_BYTES));
      x0 = sub(x0, complexMul(v128.load(solved), re, im));
      x1 = sub(x1, complexMul(v128.load(solved, 16), re, im));
      x2 = sub(x2, complexMul(v128.load(solved, 32), re, im));
      x3 = sub(x3, complexMul(v128.load(solved, 48), re, im));
    }
    storeLine(line, x0, x1, x2, x3);
    if (!unit) divideComplexLine(line, load<real>(p), sign * load<real>(p, REAL_BYTES));
  }
}

/** x times a weight, which is given as for `complexMul`. @inline */
function times(width: i32, x: v128, re: v128, im: v128): v128 {
  return width === 1 ? mul(x, re) : complexMul(x, re, im);
}

/** The last line comes first, while those that feed it are unchanged. @inline */
function multiplyLines(
  width: i32,
  order: i32,
  a: i32,
  source: i32,
  target: i32,
  turn: v128,
  unit: bool,
  strip: i32,
): void {
  for (let t = order - 1; t >= 0; t--) {
    const line = strip + t * STRIP_BYTES;
    let x0 = v128.load(line),
      x1 = v128.load(line, 16),
      x2 = v128.load(line, 32),
      x3 = v128.load(line, 48);
    if (!unit) {
      const p = a + t * (source + target),
        re = v128.load_splat<real>(p),
        im = width === 1 ? re : mul(turn, v128.load_splat<real>(p, REAL_BYTES));
      x0 = times(width, x0, re, im);
      x1 = times(width, x1, re, im);
      x2 = times(width, x2, re, im);
      x3 = times(width, x3, re, im);
    }
    for (let feeding = strip, p = a + t * target; feeding < line; feeding += STRIP_BYTES, p += source) {
      const re = v128.load_splat<real>(p),
        im = width === 1 ? re : mul(turn, v128.load_splat<real>(p, REAL_BYTES));
      x0 = add(x0, times(width, v128.load(feeding), re, im));
      x1 = add(x1, times(width, v128.load(feeding, 16), re, im));
      x2 = add(x2, times(width, v128.load(feeding, 32), re, im));
      x3 = add(x3, times(width, v128.load(feeding, 48), re, im));
    }
    storeLine(line, x0, x1, x2, x3);
  }
}

/** As `solveStrip` and `solveComplexStrip`, for the product. */
export function multiplyStrip(
  width: i32,
  order: i32,
  a: i32,
  source: i32,
  target: i32,
  sign: real,
  unit: bool,
  strip: i32,
): void {
  if (width === 1) multiplyLines(1, order, a, source, target, splat(0), unit, strip);
  else multiplyLines(2, order, a, source, target, pairs(-sign, sign), unit, strip);
}

/** Smith's division by c + i d. Halving both sides keeps the sums of two large parts in range. */
function divideComplexLine(line: i32, c: real, d: real): void {
  const isFlat = abs<real>(d) <= abs<real>(c);
  const large = isFlat ? c : d,
    small = isFlat ? d : c;
  const ratio = small / large;
  const shrink: real = abs<real>(large) > 1 ? 0.5 : 1;
  const divisor = splat(shrink * large + shrink * small * ratio);
  const re = splat(isFlat ? 1 : ratio),
    im = isFlat ? pairs(ratio, -ratio) : pairs(1, -1);
  for (let p = line; p < line + STRIP_BYTES; p += 16) {
    v128.store(p, v128.div<real>(complexMul(mul(splat(shrink), v128.load(p)), re, im), divisor));
  }
}

/**
 * Solves for, or multiplies, `order` lines of B, `line` apart, each of `length` elements that lie `step` apart. The weight
 * of line s in line t lies at a + s · source + t · target.
 */
export function substitute(
  solves: bool,
  order: i32,
  length: i32,
  width: i32,
  a: i32,
  source: i32,
  target: i32,
  sign: real,
  unit: bool,
  b: i32,
  line: i32,
  step: i32,
): void {
  const strip = threadArea + STRIP_BYTES,
    whole = STRIP / width;
  for (let p = bytes(b); length > 0; length -= whole, p += whole * bytes(step)) {
    const part = min(length, whole);
    // Stale lanes could be subnormal, and so slow.
    if (part < whole) for (let q = strip; q < strip + order * STRIP_BYTES; q += 16) v128.store(q, splat(0));
    move(order, part, width, p, bytes(line), bytes(step), strip, STRIP_BYTES, bytes(width));
    if (!solves) multiplyStrip(width, order, bytes(a), bytes(source), bytes(target), sign, unit, strip);
    else if (width === 1) solveStrip(order, bytes(a), bytes(source), bytes(target), unit, strip);
    else solveComplexStrip(order, bytes(a), bytes(source), bytes(target), sign, unit, strip);
    move(order, part, width, strip, STRIP_BYTES, bytes(width), p, bytes(line), bytes(step));
  }
}
