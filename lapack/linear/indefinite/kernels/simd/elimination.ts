// Diagonal pivoting on a small lower triangle, a step at a time. Only the arguments of `eliminate` count reals.
import { real } from 'precision';
import { bytes, mul, pairs, REAL_BYTES, splat, sub } from '../../../../../blas/kernels/simd/lanes';
import { abs1, quotient, read, subtractOne, subtractTwo, swap, times, write } from './elements';

const THRESHOLD: real = 0.6403882032022076;

/** Where entry (i, j) or its mirror image lies. @inline */
function at(a: i32, stride: i32, size: i32, i: i32, j: i32): i32 {
  return a + max(i, j) * size + min(i, j) * stride;
}

/** The index of the first largest of n elements, or of the last. @inline */
function argMax(n: i32, p: i32, step: i32, size: i32, prefersLast: bool): i32 {
  let best = 0;
  let largest: real = -1;
  for (let i = 0; i < n; i++, p += step) {
    const candidate = abs1(p, size);
    if (candidate >= largest && (prefersLast || candidate > largest)) {
      best = i;
      largest = candidate;
    }
  }
  return best;
}

/** The row of the largest entry off the diagonal in column j of a matrix of order n > 1. */
function largestRow(n: i32, a: i32, stride: i32, size: i32, j: i32, isReversed: bool): i32 {
  const above = argMax(j, a + j * size, stride, size, isReversed);
  const below = j + 1 + argMax(n - j - 1, at(a, stride, size, j + 1, j), size, size, isReversed);
  if (j === 0 || below === n) return j === 0 ? below : above;
  return abs1(at(a, stride, size, below, j), size) > abs1(at(a, stride, size, j, above), size) ? below : above;
}

/** Exchanges rows and columns k ≤ p. */
function exchange(n: i32, a: i32, stride: i32, size: i32, k: i32, p: i32, mirror: v128): void {
  if (k === p) return;
  swap(at(a, stride, size, k, k), at(a, stride, size, p, p), size, splat(1));
  swap(at(a, stride, size, p, k), at(a, stride, size, p, k), size, mirror);
  if (k === 1) swap(a + size, a + p * size, size, splat(1));
  const column = a + k * stride;
  for (let i = k + 1; i < p; i++) swap(column + i * size, a + p * size + i * stride, size, mirror);
  for (let i = p + 1; i < n; i++) swap(column + i * size, a + i * size + p * stride, size, splat(1));
}

/** Eliminates the first column. */
function eliminateOne(n: i32, a: i32, stride: i32, size: i32, diagonalSize: i32, mirror: v128): void {
  const pivot = read(a, diagonalSize);
  const inverse = quotient(pairs(1, 0), pivot);
  write(a, size, pivot);
  for (let j = 1, x = a + size; j < n; j++, x += size) {
    const multiplier = times(mul(read(x, size), mirror), inverse);
    subtractOne((n - j) * size, size, multiplier, x, x + j * stride);
    write(x, size, mul(multiplier, mirror));
  }
}

/** Eliminates the first two columns. */
function eliminateTwo(n: i32, a: i32, stride: i32, size: i32, diagonalSize: i32, mirror: v128): void {
  const stored = read(a + size, size),
    mirrored = mul(stored, mirror);
  write(a, size, read(a, diagonalSize));
  write(a + size + stride, size, read(a + size + stride, diagonalSize));
  const early = quotient(read(a, size), stored),
    late = quotient(read(a + size + stride, size), mirrored);
  const inverse = quotient(pairs(1, 0), sub(times(early, late), pairs(1, 0)));
  const firstScale = quotient(inverse, stored),
    lastScale = quotient(inverse, mirrored);
  for (let j = 2, x = a + 2 * size; j < n; j++, x += size) {
    const u = mul(read(x, size), mirror),
      v = mul(read(x + stride, size), mirror);
    const s = times(sub(times(u, late), v), firstScale),
      t = times(sub(times(v, early), u), lastScale);
    subtractTwo((n - j) * size, size, s, x, t, x + stride, x + j * stride);
    write(x, size, mul(s, mirror));
    write(x + stride, size, mul(t, mirror));
  }
}

/**
 * Eliminates columns until the size of a pivot is not between `tiny` and its reciprocal. Returns the next column, and
 * leaves the pivots before it at `ipiv`, as reals.
 */
export function eliminate(
  n: i32,
  k: i32,
  matrix: i32,
  matrixStride: i32,
  width: i32,
  ipiv: i32,
  hermitian: bool,
  isRook: bool,
  isReversed: bool,
  tiny: real,
): i32 {
  const size = bytes(width),
    stride = bytes(matrixStride),
    diagonalSize = hermitian ? REAL_BYTES : size;
  const mirror = pairs(1, hermitian ? -1 : 1);
  while (k < n) {
    // Rows are counted within what remains. A pivot has rows `first` and `last`, which are the same for order 1.
    const m = n - k,
      a = bytes(matrix) + k * (stride + size);
    const diagonal = abs1(a, diagonalSize);
    let rival = m > 1 ? largestRow(m, a, stride, size, 0, isReversed) : 0;
    let columnMax = m > 1 ? abs1(a + rival * size, size) : 0;
    let first = 0,
      last = 0;
    while (diagonal < THRESHOLD * columnMax) {
      const next = largestRow(m, a, stride, size, rival, isReversed);
      const rowMax = abs1(at(a, stride, size, next, rival), size);
      if (!isRook && diagonal > 0 && diagonal >= THRESHOLD * columnMax * (columnMax / rowMax)) break;
      last = rival;
      if (abs1(a + rival * (stride + size), diagonalSize) >= THRESHOLD * rowMax) first = rival;
      if (first === rival || !isRook || !(rowMax > columnMax)) break;
      first = rival;
      rival = next;
      columnMax = rowMax;
    }

    const pivot = abs1(at(a, stride, size, first, last), first === last ? diagonalSize : size);
    if (!(pivot >= tiny && pivot <= 1 / tiny)) break;
    exchange(m, a, stride, size, 0, first, mirror);
    if (first === last) {
      eliminateOne(m, a, stride, size, diagonalSize, mirror);
      store<real>(bytes(ipiv + k), (k + first + 1) as real);
      k++;
    } else {
      exchange(m, a, stride, size, 1, last, mirror);
      eliminateTwo(m, a, stride, size, diagonalSize, mirror);
      store<real>(bytes(ipiv + k), -(k + (isRook ? first : last) + 1) as real);
      store<real>(bytes(ipiv + k + 1), -(k + last + 1) as real);
      k += 2;
    }
  }
  return k;
}
