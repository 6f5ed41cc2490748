// Sweeps of plane rotations on neighbouring lines of a matrix. A strip of the lines that one wave touches is packed
// into the first-level cache, where every sweep passes over it. All lanes do the same, so slicing changes no bit.
import { real, threadArea } from 'precision';
import { add, bytes, mul, REAL_BYTES, sub } from '../../../../blas/kernels/simd/lanes';

/** Bytes of each line in a strip. */
const STRIP: i32 = 64;
/** Rotations of each sweep in a wave. */
const WAVE: i32 = 256;
const PACKED: i32 = 64;

/** Stores c x + s y at p, and returns c y − s x, where y is the same part of the next line. @inline */
function turn(p: i32, x: v128, c: v128, s: v128): v128 {
  const y = v128.load(p, STRIP);
  v128.store(p, add(mul(c, x), mul(s, y)));
  return sub(mul(c, y), mul(s, x));
}

/** `count` rotations from the packed line p on. Exported so that the engine optimises it early, on its own. */
export function sweepStrip(count: i32, rotation: i32, p: i32): void {
  let x0 = v128.load(p),
    x1 = v128.load(p, 16),
    x2 = v128.load(p, 32),
    x3 = v128.load(p, 48);
  for (const end = p + count * STRIP; p < end; p += STRIP, rotation += 2 * REAL_BYTES) {
    const c = v128.load_splat<real>(rotation),
      s = v128.load_splat<real>(rotation, REAL_BYTES);
    x0 = turn(p, x0, c, s);
    x1 = turn(p + 16, x1, c, s);
    x2 = turn(p + 32, x2, c, s);
    x3 = turn(p + 48, x3, c, s);
  }
  v128.store(p, x0);
  v128.store(p, x1, 16);
  v128.store(p, x2, 32);
  v128.store(p, x3, 48);
}

/** Copies `size` bytes of each of `lines` lines, in elements of `element` bytes; `along` and `across` are strides. */
function copyStrip(
  lines: i32,
  size: i32,
  element: i32,
  from: i32,
  fromAlong: i32,
  fromAcross: i32,
  to: i32,
  toAlong: i32,
  toAcross: i32,
): void {
  if (size === STRIP && fromAlong === toAlong) {
    for (; lines > 0; lines--, from += fromAcross, to += toAcross) {
      v128.store(to, v128.load(from));
      v128.store(to, v128.load(from, 16), 16);
      v128.store(to, v128.load(from, 32), 32);
      v128.store(to, v128.load(from, 48), 48);
    }
    return;
  }
  for (; size > 0; size -= element, from += fromAlong, to += toAlong) {
    for (let part = 0; part < element; part += REAL_BYTES) {
      for (let left = lines, p = from + part, q = to + part; left > 0; left--, p += fromAcross, q += toAcross) {
        store<real>(q, load<real>(p));
      }
    }
  }
}

/** One wave on a strip, whose line 0 would lie at `strip`. Each sweep stays one line behind the sweep before it. */
function applyWave(front: i32, sweeps: i32, bounds: i32, rotations: i32, strip: i32): void {
  for (; sweeps > 0; sweeps--, front--, bounds += 2 * REAL_BYTES) {
    const start = load<real>(bounds) as i32,
      end = load<real>(bounds, REAL_BYTES) as i32;
    const first = max(start, front),
      count = min(end, front + WAVE) - first;
    if (count > 0) sweepStrip(count, rotations + bytes(2 * (first - start)), strip + first * STRIP);
    rotations += bytes(2 * (end - start));
  }
}

/**
 * Applies sweeps to the lines `low` to `high` of A, each of `length` elements. `bounds` holds the first and last line of
 * every sweep, and `rotations` the pairs (c, s), one sweep after another.
 */
export function applySweeps(
  sweeps: i32,
  bounds: i32,
  rotations: i32,
  low: i32,
  high: i32,
  length: i32,
  width: i32,
  a: i32,
  along: i32,
  across: i32,
): void {
  const packed = threadArea + PACKED,
    element = bytes(width),
    height = STRIP / element;
  for (let front = low; front - sweeps + 1 < high; front += WAVE) {
    const first = max(low, front - sweeps + 1),
      lines = min(high, front + WAVE) - first + 1;
    for (let i = 0; i < length; i += height) {
      const size = min(height, length - i) * element,
        home = bytes(a + i * along + first * across);
      // What an earlier kernel left in the spare lanes could be subnormal, and slow.
      if (size < STRIP) memory.fill(packed, 0, lines * STRIP);
      copyStrip(lines, size, element, home, bytes(along), bytes(across), packed, element, STRIP);
      applyWave(front, sweeps, bytes(bounds), bytes(rotations), packed - first * STRIP);
      copyStrip(lines, size, element, packed, element, STRIP, home, bytes(along), bytes(across));
    }
  }
}
