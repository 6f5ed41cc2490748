// The matrix product: operands are packed into panels, and a register tile multiplies one pair of panels.
// A complex product is the real one of order 2m × n × 2k, with each entry of A packed as [re -im; im re].
// Each entry of C is summed in an order that depends on k alone, so slicing C among threads changes no bit.
import { real, threadArea } from 'precision';
import { add, bytes, LANES, mul, pairs, REAL_BYTES, splat, swapParts } from './lanes';

const TILE_ROWS: i32 = 2 * LANES;
const TILE_COLUMNS: i32 = 4;
/** Bytes that one step in k takes in a panel of A and of B. */
const STEP_A: i32 = 32;
const STEP_B: i32 = TILE_COLUMNS * REAL_BYTES;

const BLOCK_DEPTH: i32 = 256;
const BLOCK_ROWS: i32 = 32 * TILE_ROWS;
const BLOCK_COLUMNS: i32 = 512;

// The thread's area: a spare tile, the nonzero range of each panel of A, and the packed blocks.
const SPARE_TILE: i32 = 64;
const RANGES: i32 = 256;
const PACKED_A: i32 = 4096;
const PACKED_B: i32 = PACKED_A + BLOCK_ROWS * BLOCK_DEPTH * REAL_BYTES;

/** @inline */
function storeSum(c: i32, sum: v128, beta: real, factor: v128): void {
  v128.store(c, beta === 0 ? sum : add(mul(factor, v128.load(c)), sum));
}

/** One tile of C = beta C + A B. Exported so that it stays a function of its own, which the engine optimises early. */
export function multiplyTile(depth: i32, a: i32, b: i32, beta: real, c: i32, step: i32): void {
  let c00 = splat(0),
    c10 = c00,
    c01 = c00,
    c11 = c00,
    c02 = c00,
    c12 = c00,
    c03 = c00,
    c13 = c00;
  for (const end = a + depth * STEP_A; a < end; a += STEP_A, b += STEP_B) {
    const a0 = v128.load(a),
      a1 = v128.load(a, 16);
    let x = v128.load_splat<real>(b);
    c00 = add(c00, mul(a0, x));
    c10 = add(c10, mul(a1, x));
    x = v128.load_splat<real>(b, REAL_BYTES);
    c01 = add(c01, mul(a0, x));
    c11 = add(c11, mul(a1, x));
    x = v128.load_splat<real>(b, 2 * REAL_BYTES);
    c02 = add(c02, mul(a0, x));
    c12 = add(c12, mul(a1, x));
    x = v128.load_splat<real>(b, 3 * REAL_BYTES);
    c03 = add(c03, mul(a0, x));
    c13 = add(c13, mul(a1, x));
  }
  const factor = splat(beta);
  storeSum(c, c00, beta, factor);
  storeSum(c + 16, c10, beta, factor);
  storeSum(c + step, c01, beta, factor);
  storeSum(c + step + 16, c11, beta, factor);
  storeSum(c + 2 * step, c02, beta, factor);
  storeSum(c + 2 * step + 16, c12, beta, factor);
  storeSum(c + 3 * step, c03, beta, factor);
  storeSum(c + 3 * step + 16, c13, beta, factor);
}

/** A tile that overhangs C goes through the spare tile. */
function multiplyEdge(rows: i32, columns: i32, depth: i32, a: i32, b: i32, beta: real, c: i32, step: i32): void {
  const spare = threadArea + SPARE_TILE;
  multiplyTile(depth, a, b, 0, spare, STEP_A);
  for (let j = 0; j < columns; j++) {
    for (let i = 0; i < bytes(rows); i += REAL_BYTES) {
      const sum = load<real>(spare + j * STEP_A + i),
        at = c + j * step + i;
      store<real>(at, beta === 0 ? sum : beta * load<real>(at) + sum);
    }
  }
}

/** Packs `rows` reals of `count` columns of op(A) as one panel, padded with zeros. `down` and `across` are in bytes. */
function packPanelA(rows: i32, count: i32, a: i32, down: i32, across: i32, width: i32, sign: real, to: i32): void {
  const whole = rows === TILE_ROWS,
    size = bytes(width);
  const conjugate = pairs(1, sign),
    turn = pairs(-1, 1);
  for (; count > 0; count--, a += across, to += width * STEP_A) {
    if (whole && down === size) {
      v128.store(to, v128.load(a));
      v128.store(to, v128.load(a, 16), 16);
    } else {
      v128.store(to, splat(0));
      v128.store(to, splat(0), 16);
      for (let p = a, q = to, end = to + bytes(rows); q < end; p += down, q += size) {
        store<real>(q, load<real>(p));
        if (width === 2) store<real>(q, load<real>(p, REAL_BYTES), REAL_BYTES);
      }
    }
    if (width === 2) {
      const upper = mul(conjugate, v128.load(to)),
        lower = mul(conjugate, v128.load(to, 16));
      v128.store(to, upper);
      v128.store(to, lower, 16);
      v128.store(to, mul(turn, swapParts(upper)), 32);
      v128.store(to, mul(turn, swapParts(lower)), 48);
    }
  }
}

/** Packs `count` rows of `columns` columns of alpha op(B) as one panel, padded with zeros. */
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
  if (width === 1 && columns === TILE_COLUMNS) {
    for (; count > 0; count--, b += down, to += STEP_B) {
      store<real>(to, re * load<real>(b));
      store<real>(to, re * load<real>(b + across), REAL_BYTES);
      store<real>(to, re * load<real>(b + 2 * across), 2 * REAL_BYTES);
      store<real>(to, re * load<real>(b + 3 * across), 3 * REAL_BYTES);
    }
    return;
  }
  for (let j = 0; j < TILE_COLUMNS; j++) {
    for (let l = 0, p = b + j * across, q = to + bytes(j); l < count; l++, p += down, q += width * STEP_B) {
      const x = j < columns ? load<real>(p) : 0;
      if (width === 1) store<real>(q, re * x);
      else {
        const y = j < columns ? sign * load<real>(p, REAL_BYTES) : 0;
        store<real>(q, re * x - im * y);
        store<real>(q, re * y + im * x, STEP_B);
      }
    }
  }
}

/** @inline */
function hasNonzero(p: i32): bool {
  return v128.any_true(v128.ne<real>(v128.load(p), splat(0)));
}

/** The first of a panel's `depth` steps that holds a nonzero. */
function firstNonzero(panel: i32, depth: i32, step: i32): i32 {
  let p = panel;
  while (p < panel + depth * step && !hasNonzero(p)) p += 16;
  return (p - panel) / step;
}

/** One past the last step that holds a nonzero. */
function endOfNonzeros(panel: i32, depth: i32, step: i32): i32 {
  let p = panel + depth * step;
  while (p > panel && !hasNonzero(p - 16)) p -= 16;
  return (p - panel + step - 1) / step;
}

function multiplyBlocks(rows: i32, columns: i32, depth: i32, beta: real, c: i32, step: i32, skipZeros: bool): void {
  const packedA = threadArea + PACKED_A,
    ranges = threadArea + RANGES;
  for (let i = 0, a = packedA, range = ranges; i < rows; i += TILE_ROWS, a += depth * STEP_A, range += 8) {
    store<i32>(range, skipZeros ? firstNonzero(a, depth, STEP_A) : 0);
    store<i32>(range, skipZeros ? endOfNonzeros(a, depth, STEP_A) : depth, 4);
  }
  for (let j = 0, b = threadArea + PACKED_B; j < columns; j += TILE_COLUMNS, b += depth * STEP_B) {
    const firstB = skipZeros ? firstNonzero(b, depth, STEP_B) : 0;
    const endB = skipZeros ? endOfNonzeros(b, depth, STEP_B) : depth;
    for (let i = 0, a = packedA, range = ranges; i < rows; i += TILE_ROWS, a += depth * STEP_A, range += 8) {
      const first = max(firstB, load<i32>(range)),
        length = max(0, min(endB, load<i32>(range, 4)) - first);
      const fromA = a + first * STEP_A,
        fromB = b + first * STEP_B,
        tile = c + bytes(i) + j * step;
      if (i + TILE_ROWS <= rows && j + TILE_COLUMNS <= columns) multiplyTile(length, fromA, fromB, beta, tile, step);
      else
        multiplyEdge(min(TILE_ROWS, rows - i), min(TILE_COLUMNS, columns - j), length, fromA, fromB, beta, tile, step);
    }
  }
}

/**
 * C = alpha op(A) op(B) + beta C for k > 0. Each op is given by the strides down its columns and across its rows, and a
 * sign that is -1 to conjugate. With `skipZeros`, zeros at either end of a panel cost no arithmetic.
 */
export function gemm(
  m: i32,
  n: i32,
  k: i32,
  width: i32,
  re: real,
  im: real,
  a: i32,
  downA: i32,
  acrossA: i32,
  signA: real,
  b: i32,
  downB: i32,
  acrossB: i32,
  signB: real,
  beta: real,
  c: i32,
  strideC: i32,
  skipZeros: bool,
): void {
  for (let j = 0; j < n; j += BLOCK_COLUMNS) {
    const columns = min(BLOCK_COLUMNS, n - j);
    for (let l = 0; l < k; l += BLOCK_DEPTH / width) {
      const count = min(BLOCK_DEPTH / width, k - l),
        depth = count * width;
      for (let p = 0, to = threadArea + PACKED_B; p < columns; p += TILE_COLUMNS, to += depth * STEP_B) {
        const from = bytes(b + l * downB + (j + p) * acrossB);
        packPanelB(min(TILE_COLUMNS, columns - p), count, from, bytes(downB), bytes(acrossB), width, signB, re, im, to);
      }
      for (let i = 0; i < m * width; i += BLOCK_ROWS) {
        const rows = min(BLOCK_ROWS, m * width - i);
        for (let p = 0, to = threadArea + PACKED_A; p < rows; p += TILE_ROWS, to += depth * STEP_A) {
          const from = bytes(a + ((i + p) >> (width - 1)) * downA + l * acrossA);
          packPanelA(min(TILE_ROWS, rows - p), count, from, bytes(downA), bytes(acrossA), width, signA, to);
        }
        multiplyBlocks(rows, columns, depth, l === 0 ? beta : 1, bytes(c + i + j * strideC), bytes(strideC), skipZeros);
      }
    }
  }
}
