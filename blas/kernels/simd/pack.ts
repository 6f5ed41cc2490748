// Packs blocks of op(A) and op(B) into the panels that gemm's register tile reads, padded with zeros.
// A complex product is the real one of order 2m × n × 2k, with each entry of A packed as [re -im; im re].
// All addresses and strides here are in bytes.
import { real } from 'precision';
import { bytes, complexMul, LANES, loadComplex, mul, pairs, REAL_BYTES, splat, swapParts } from './lanes';

export const TILE_ROWS: i32 = 2 * LANES;
export const TILE_COLUMNS: i32 = 4;
/** Bytes that one step in k takes in a panel of A and of B. */
export const STEP_A: i32 = 32;
export const STEP_B: i32 = TILE_COLUMNS * REAL_BYTES;

/** Steps that are packed across all panels before going on, where panels cut through the stored columns. */
const STRIP: i32 = 16;

/** One vector of reals that lie `step` apart. @inline */
function gatherReals(p: i32, step: i32): v128 {
  if (LANES === 2) return v128.load_lane<f64>(p + step, v128.load64_zero(p), 1);
  const half = v128.load_lane<f32>(p + step, v128.load32_zero(p), 1);
  return v128.load_lane<f32>(p + 3 * step, v128.load_lane<f32>(p + 2 * step, half, 2), 3);
}

/** One vector of complex numbers that lie `step` apart. @inline */
function gatherComplex(p: i32, step: i32): v128 {
  if (LANES === 2) return v128.load(p);
  return v128.load_lane<f64>(p + step, v128.load64_zero(p), 1);
}

function packWholePanelA(count: i32, a: i32, down: i32, across: i32, width: i32, sign: real, to: i32): void {
  if (width === 2) {
    const conjugate = pairs(1, sign),
      turn = pairs(-1, 1);
    for (; count > 0; count--, a += across, to += 2 * STEP_A) {
      const upper = mul(conjugate, gatherComplex(a, down));
      const lower = mul(conjugate, gatherComplex(a + (LANES / 2) * down, down));
      v128.store(to, upper);
      v128.store(to, lower, 16);
      v128.store(to, mul(turn, swapParts(upper)), 32);
      v128.store(to, mul(turn, swapParts(lower)), 48);
    }
  } else if (down === REAL_BYTES) {
    for (; count > 0; count--, a += across, to += STEP_A) {
      v128.store(to, v128.load(a));
      v128.store(to, v128.load(a, 16), 16);
    }
  } else {
    for (; count > 0; count--, a += across, to += STEP_A) {
      v128.store(to, gatherReals(a, down));
      v128.store(to, gatherReals(a + LANES * down, down), 16);
    }
  }
}

function packShortPanelA(rows: i32, count: i32, a: i32, down: i32, across: i32, width: i32, sign: real, to: i32): void {
  for (; count > 0; count--, a += across, to += width * STEP_A) {
    for (let q = to; q < to + width * STEP_A; q += 16) v128.store(q, splat(0));
    for (let p = a, q = to; q < to + bytes(rows); p += down, q += bytes(width)) {
      const re = load<real>(p);
      store<real>(q, re);
      if (width === 1) continue;
      const im = sign * load<real>(p, REAL_BYTES);
      store<real>(q, im, REAL_BYTES);
      store<real>(q, -im, STEP_A);
      store<real>(q, re, STEP_A + REAL_BYTES);
    }
  }
}

/** Packs `count` columns of op(A), each of `rows` reals. */
export function packA(rows: i32, count: i32, a: i32, down: i32, across: i32, width: i32, sign: real, to: i32): void {
  const strip = down < across ? STRIP : count;
  for (let l = 0; l < count; l += strip) {
    const steps = min(strip, count - l);
    for (let i = 0, panel = to + l * width * STEP_A; i < rows; i += TILE_ROWS, panel += count * width * STEP_A) {
      const from = a + (i >> (width - 1)) * down + l * across;
      if (i + TILE_ROWS <= rows) packWholePanelA(steps, from, down, across, width, sign, panel);
      else packShortPanelA(rows - i, steps, from, down, across, width, sign, panel);
    }
  }
}

function packPanelB(
  columns: i32,
  count: i32,
  b: i32,
  down: i32,
  across: i32,
  width: i32,
  sign: real,
  re: real,
  im: real,
  to: i32,
): void {
  const alphaRe = splat(re),
    alphaIm = pairs(-im, im),
    conjugate = pairs(1, sign);
  if (width === 1 && columns === TILE_COLUMNS) {
    for (; count > 0; count--, b += down, to += STEP_B) {
      v128.store(to, mul(alphaRe, gatherReals(b, across)));
      if (LANES === 2) v128.store(to, mul(alphaRe, gatherReals(b + 2 * across, across)), 16);
    }
    return;
  }
  if (columns < TILE_COLUMNS) for (let q = to; q < to + count * width * STEP_B; q += 16) v128.store(q, splat(0));
  for (; columns > 0; columns--, b += across, to += REAL_BYTES) {
    for (let l = 0, p = b, q = to; l < count; l++, p += down, q += width * STEP_B) {
      if (width === 1) store<real>(q, re * load<real>(p));
      else {
        const z = complexMul(mul(conjugate, loadComplex(p)), alphaRe, alphaIm);
        v128.store_lane<real>(q, z, 0);
        v128.store_lane<real>(q, z, 1, STEP_B);
      }
    }
  }
}

/** Packs `count` rows of `columns` columns of alpha op(B). */
export function packB(
  count: i32,
  columns: i32,
  b: i32,
  down: i32,
  across: i32,
  width: i32,
  sign: real,
  re: real,
  im: real,
  to: i32,
): void {
  const strip = across < down ? STRIP : count;
  for (let l = 0; l < count; l += strip) {
    const steps = min(strip, count - l);
    for (let j = 0, panel = to + l * width * STEP_B; j < columns; j += TILE_COLUMNS, panel += count * width * STEP_B) {
      packPanelB(
        min(TILE_COLUMNS, columns - j),
        steps,
        b + l * down + j * across,
        down,
        across,
        width,
        sign,
        re,
        im,
        panel,
      );
    }
  }
}
