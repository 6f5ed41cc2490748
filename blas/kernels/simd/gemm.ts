// The matrix product: operands are packed into panels, and a register tile multiplies one pair of panels.
// Each entry of C is summed in an order that depends on k alone, so slicing C among threads changes no bit.
import { real, threadArea } from 'precision';
import { add, bytes, mul, REAL_BYTES, splat } from './lanes';
import { packA, packB, STEP_A, STEP_B, TILE_COLUMNS, TILE_ROWS } from './pack';

const BLOCK_DEPTH: i32 = 256;
const BLOCK_ROWS: i32 = 32 * TILE_ROWS;
const BLOCK_COLUMNS: i32 = 512;

// The thread's area: a spare tile, the nonzero range of each panel of A, and the packed blocks.
const SPARE_TILE: i32 = 64;
const RANGES: i32 = 256;
const PACKED_A: i32 = 4096;
const PACKED_B: i32 = PACKED_A + BLOCK_ROWS * BLOCK_DEPTH * REAL_BYTES;

/** a b + c, rounded once in the module of fused-gemm.kernels.ts and twice in any other. @inline */
function multiplyAdd(a: v128, b: v128, c: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return v128.relaxed_madd<real>(a, b, c);
  return add(c, mul(a, b));
}

/** @inline */
function update(c: i32, reads: bool, beta: real, sum: v128): void {
  v128.store(c, reads ? add(mul(splat(beta), v128.load(c)), sum) : sum);
}

/** Updates one vector in each of four columns of C. @inline */
function updateColumns(c: i32, step: i32, reads: bool, beta: real, s0: v128, s1: v128, s2: v128, s3: v128): void {
  update(c, reads, beta, s0);
  update(c + step, reads, beta, s1);
  update(c + 2 * step, reads, beta, s2);
  update(c + 3 * step, reads, beta, s3);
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
  for (; depth > 0; depth -= 4, a += 4 * STEP_A, b += 4 * STEP_B) {
    // @unroll
    for (let l = 0; l < 4; l++) {
      // The branch also keeps the engine from hoisting every step's loads, which spills registers.
      if (l > 0 && depth === l) break;
      const a0 = v128.load(a, l * STEP_A),
        a1 = v128.load(a, l * STEP_A + 16),
        b0 = v128.load_splat<real>(b, l * STEP_B),
        b1 = v128.load_splat<real>(b, l * STEP_B + REAL_BYTES),
        b2 = v128.load_splat<real>(b, l * STEP_B + 2 * REAL_BYTES),
        b3 = v128.load_splat<real>(b, l * STEP_B + 3 * REAL_BYTES);
      c00 = multiplyAdd(a0, b0, c00);
      c10 = multiplyAdd(a1, b0, c10);
      c01 = multiplyAdd(a0, b1, c01);
      c11 = multiplyAdd(a1, b1, c11);
      c02 = multiplyAdd(a0, b2, c02);
      c12 = multiplyAdd(a1, b2, c12);
      c03 = multiplyAdd(a0, b3, c03);
      c13 = multiplyAdd(a1, b3, c13);
    }
  }
  if (beta === 0) {
    updateColumns(c, step, false, 0, c00, c01, c02, c03);
    updateColumns(c + 16, step, false, 0, c10, c11, c12, c13);
  } else {
    updateColumns(c, step, true, beta, c00, c01, c02, c03);
    updateColumns(c + 16, step, true, beta, c10, c11, c12, c13);
  }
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
      const fromB = bytes(b + l * downB + j * acrossB);
      packB(count, columns, fromB, bytes(downB), bytes(acrossB), width, signB, re, im, threadArea + PACKED_B);
      for (let i = 0; i < m * width; i += BLOCK_ROWS) {
        const rows = min(BLOCK_ROWS, m * width - i);
        const fromA = bytes(a + (i / width) * downA + l * acrossA);
        packA(rows, count, fromA, bytes(downA), bytes(acrossA), width, signA, threadArea + PACKED_A);
        multiplyBlocks(rows, columns, depth, l === 0 ? beta : 1, bytes(c + i + j * strideC), bytes(strideC), skipZeros);
      }
    }
  }
}
