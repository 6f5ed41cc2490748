// A solve with the factors of diagonal pivoting. A table has eight 32-bit integers for each block, in the order of
// elimination: the places in x of its first and last row and of their partners, the places of row 0 of its two columns
// and of its entry off the diagonal, and the place in x of the rows that remain. All places count reals.
import { real } from 'precision';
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
import { quotient, read, subtractOne, subtractTwo, swap, times, write } from './elements';

const BLOCK_BYTES = 32;
const FIRST = 0;
const LAST = 1;
const FIRST_PARTNER = 2;
const LAST_PARTNER = 3;
const FIRST_COLUMN = 4;
const LAST_COLUMN = 5;
const OFF_DIAGONAL = 6;
const REST = 7;

/** @inline */
function place(block: i32, field: i32): i32 {
  return bytes(load<i32>(block + 4 * field));
}

/** The bytes of x that remain after a block. @inline */
function restLength(block: i32, length: i32): i32 {
  return place(block, REST) === 0 ? place(block, LAST) : length - place(block, REST);
}

/** *target −= Σ a x over `length` bytes, with a conjugated if `sign` is -1. @inline */
function subtractDot(length: i32, size: i32, a: i32, x: i32, sign: real, target: i32): void {
  let straight = splat(0),
    other = splat(0),
    i = 0;
  if (size === REAL_BYTES) {
    for (; i + 32 <= length; i += 32) {
      straight = add(straight, mul(v128.load(a + i), v128.load(x + i)));
      other = add(other, mul(v128.load(a + i, 16), v128.load(x + i, 16)));
    }
    let sum = sumLanes(add(straight, other));
    for (; i < length; i += size) sum += load<real>(a + i) * load<real>(x + i);
    store<real>(target, load<real>(target) - sum);
    return;
  }
  for (; i < length; i += 16) {
    const u = i + 16 <= length ? v128.load(a + i) : read(a + i, size),
      v = i + 16 <= length ? v128.load(x + i) : read(x + i, size);
    straight = add(straight, mul(u, v));
    other = add(other, mul(u, swapParts(v)));
  }
  const sum = pairs(sumEven(straight) - sign * sumOdd(straight), sumEven(other) + sign * sumOdd(other));
  write(target, size, sub(read(target, size), sum));
}

/** Applies a block's exchanges and elimination to x, and divides by the block. @inline */
function stepForward(block: i32, length: i32, size: i32, diagonalSize: i32, mirror: v128, x: i32): void {
  const first = place(block, FIRST),
    last = place(block, LAST),
    rest = place(block, REST),
    firstColumn = place(block, FIRST_COLUMN),
    lastColumn = place(block, LAST_COLUMN);
  swap(x + first, x + place(block, FIRST_PARTNER), size, splat(1));
  if (first === last) {
    const only = read(x + first, size);
    subtractOne(restLength(block, length), size, only, firstColumn + rest, x + rest);
    write(x + first, size, quotient(only, read(firstColumn + first, diagonalSize)));
    return;
  }
  swap(x + last, x + place(block, LAST_PARTNER), size, splat(1));
  const u = read(x + first, size),
    v = read(x + last, size);
  subtractTwo(restLength(block, length), size, u, firstColumn + rest, v, lastColumn + rest, x + rest);
  const stored = read(place(block, OFF_DIAGONAL), size),
    mirrored = mul(stored, mirror);
  const early = quotient(read(firstColumn + first, diagonalSize), stored),
    late = quotient(read(lastColumn + last, diagonalSize), mirrored);
  const inverse = quotient(pairs(1, 0), sub(times(early, late), pairs(1, 0)));
  write(x + first, size, quotient(times(inverse, sub(times(late, u), v)), stored));
  write(x + last, size, quotient(times(inverse, sub(times(early, v), u)), mirrored));
}

/** Applies the mirror image of a block's exchanges and elimination. @inline */
function stepBackward(block: i32, length: i32, size: i32, sign: real, x: i32): void {
  const first = place(block, FIRST),
    last = place(block, LAST),
    rest = place(block, REST);
  subtractDot(restLength(block, length), size, place(block, FIRST_COLUMN) + rest, x + rest, sign, x + first);
  if (first !== last) {
    subtractDot(restLength(block, length), size, place(block, LAST_COLUMN) + rest, x + rest, sign, x + last);
    swap(x + last, x + place(block, LAST_PARTNER), size, splat(1));
  }
  swap(x + first, x + place(block, FIRST_PARTNER), size, splat(1));
}

/** Takes the contiguous x through the table's blocks. */
export function forward(n: i32, width: i32, hermitian: bool, blocks: i32, table: i32, x: i32): void {
  const size = bytes(width);
  const mirror = pairs(1, hermitian ? -1 : 1);
  for (let k = 0; k < blocks; k++)
    stepForward(bytes(table) + k * BLOCK_BYTES, n * size, size, hermitian ? REAL_BYTES : size, mirror, bytes(x));
}

/** Takes x back through them. */
export function backward(n: i32, width: i32, hermitian: bool, blocks: i32, table: i32, x: i32): void {
  const size = bytes(width);
  for (let k = blocks - 1; k >= 0; k--)
    stepBackward(bytes(table) + k * BLOCK_BYTES, n * size, size, hermitian ? -1 : 1, bytes(x));
}
