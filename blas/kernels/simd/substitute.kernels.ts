// Substitution with a small real triangle, for many right-hand sides. These pass through the thread's area in strips of
// four vectors, so that each unknown of a strip is summed in registers. Only `substitute` counts in reals.
import { real, threadArea } from 'precision';
import { bytes, LANES, mul, REAL_BYTES, splat, sub } from './lanes';

const STRIP: i32 = 4 * LANES;
const STRIP_BYTES: i32 = 64;

/** Copies `count` lines of `length` reals; each side has a step between lines and one within them. */
function move(
  count: i32,
  length: i32,
  from: i32,
  fromLine: i32,
  fromStep: i32,
  to: i32,
  toLine: i32,
  toStep: i32,
): void {
  if (length === STRIP && fromStep === REAL_BYTES && toStep === REAL_BYTES) {
    for (; count > 0; count--, from += fromLine, to += toLine) {
      v128.store(to, v128.load(from));
      v128.store(to, v128.load(from, 16), 16);
      v128.store(to, v128.load(from, 32), 32);
      v128.store(to, v128.load(from, 48), 48);
    }
    return;
  }
  for (; length > 0; length--, from += fromStep, to += toStep) {
    for (let i = 0, p = from, q = to; i < count; i++, p += fromLine, q += toLine) store<real>(q, load<real>(p));
  }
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
    v128.store(line, x0);
    v128.store(line, x1, 16);
    v128.store(line, x2, 32);
    v128.store(line, x3, 48);
  }
}

/**
 * Solves for `order` lines of B in turn, `line` apart, each of `length` reals that lie `step` apart. The weight of line s
 * in line t lies at a + s · source + t · target.
 */
export function substitute(
  order: i32,
  length: i32,
  a: i32,
  source: i32,
  target: i32,
  unit: bool,
  b: i32,
  line: i32,
  step: i32,
): void {
  const strip = threadArea + STRIP_BYTES;
  for (let p = bytes(b); length > 0; length -= STRIP, p += STRIP * bytes(step)) {
    const part = min(length, STRIP);
    // Stale lanes could be subnormal, and so slow.
    if (part < STRIP) for (let q = strip; q < strip + order * STRIP_BYTES; q += 16) v128.store(q, splat(0));
    move(order, part, p, bytes(line), bytes(step), strip, STRIP_BYTES, REAL_BYTES);
    solveStrip(order, bytes(a), bytes(source), bytes(target), unit, strip);
    move(order, part, strip, STRIP_BYTES, REAL_BYTES, p, bytes(line), bytes(step));
  }
}
