/** Bulge chasing: implicit QZ sweeps with one bulge, or with a chain of them. */
import type { Matrix } from '../../../lib/precision/views';
import { mul, type Scalar } from '../../../lib/scalar';
import { givens } from '../../auxiliary/lartg';
import type { ActivePencil } from './active-pencil';
import { doubleShiftColumn, type DoubleShift, isDouble, type Shift, shiftedPivot } from './shifts';

/** The steps that a lone bulge takes before the columns ahead of it catch up. */
const STRETCH = 16;

/** Annihilates A(i + 1, j) against the entry above, in rows whose B starts at column `fromB`. Returns the cosine. */
export function clearInA(pencil: ActivePencil, i: number, j: number, fromB: number): number {
  const { a } = pencil;
  const rotation = givens(a.value(i, j), a.value(i + 1, j));
  a.setValue(i, j, rotation.r);
  a.setValue(i + 1, j, 0);
  pencil.rotateRows(i, rotation, j + 1, fromB);
  return rotation.c;
}

/** Annihilates B(j + 1, j) against its right neighbour, which moves the bulge into column j of A. */
function clearInB(pencil: ActivePencil, j: number): void {
  const { b } = pencil;
  const rotation = givens(b.value(j + 1, j + 1), b.value(j + 1, j));
  b.setValue(j + 1, j + 1, rotation.r);
  b.setValue(j + 1, j, 0);
  pencil.rotateColumns(j, rotation, Math.min(j + 2, pencil.last), j);
}

/** Takes the steps `from` to `to` − 1 with a bulge of one shift, which enters at step `start`. */
function chaseSingle(pencil: ActivePencil, shift: Scalar, start: number, from: number, to: number): void {
  for (let j = from; j < to; j++) {
    if (j > start) clearInA(pencil, j, j - 1, j);
    else {
      const below = mul(pencil.sizeA.scale, pencil.a.value(j + 1, j));
      const rotation = givens(shiftedPivot(pencil, j, shift), below);
      if (Number.isNaN(rotation.c)) continue;
      pencil.rotateRows(j, rotation, j, j);
    }
    clearInB(pencil, j);
  }
}

/** Takes the steps `from` to `to` − 1 with a bulge of two shifts, which enters at the top of the block. */
function chaseDouble(pencil: ActivePencil, shift: DoubleShift, from: number, to: number): void {
  const { a, b, first, last } = pencil;
  for (let j = from; j < Math.min(to, last - 1); j++) {
    if (j === first) reflectRowsOnto(pencil, j, ...doubleShiftColumn(pencil, shift));
    else {
      a.set(j, j - 1, reflectRowsOnto(pencil, j, a.get(j, j - 1), a.get(j + 1, j - 1), a.get(j + 2, j - 1)));
      a.set(j + 1, j - 1, 0);
      a.set(j + 2, j - 1, 0);
    }
    reflectNullVector(pencil, b, j);
    b.set(j + 1, j, 0);
    b.set(j + 2, j, 0);
  }
  if (from < last && to === last) chaseSingle(pencil, 0, first, last - 1, last);
}

/** Reflects three rows by the reflector that takes (x, y, z) to (β, 0, 0), and returns β. */
function reflectRowsOnto(pencil: ActivePencil, i: number, x: number, y: number, z: number): number {
  if (y === 0 && z === 0) return x;
  const size = Math.max(Math.abs(x), Math.abs(y), Math.abs(z));
  const unit = size > 1e140 ? 2 ** -600 : size < 1e-140 ? 2 ** 600 : 1;
  x *= unit;
  y *= unit;
  z *= unit;
  const length = signedLength(x, y, z);
  pencil.reflectRows(i, (x + length) / length, y / (x + length), z / (x + length));
  return -length / unit;
}

/** The length of (x, y, z), with the sign of x. */
function signedLength(x: number, y: number, z: number): number {
  const length = Math.sqrt(x * x + y * y + z * z);
  return x < 0 ? -length : length;
}

/**
 * Reflects columns j to j + 2 so that the first becomes the null vector (x, y, z) of rows j + 1 and j + 2 of B.
 * Elimination with complete pivoting in the last two columns leaves a small residual even if they are singular.
 */
function reflectNullVector(pencil: ActivePencil, b: Matrix, j: number): void {
  const { data, stride } = b;
  const corner = b.at(j + 1, j);
  const largestIn = (row: number): number => Math.max(Math.abs(data[row + stride]), Math.abs(data[row + 2 * stride]));
  const pivotRow = largestIn(corner) < largestIn(corner + 1) ? corner + 1 : corner;
  const otherRow = 2 * corner + 1 - pivotRow;
  const pivotsOnY = Math.abs(data[pivotRow + stride]) >= Math.abs(data[pivotRow + 2 * stride]);
  const pivotColumn = pivotsOnY ? stride : 2 * stride;
  const otherColumn = 3 * stride - pivotColumn;
  const pivot = data[pivotRow + pivotColumn];
  if (pivot === 0) return pencil.reflectColumns(j, 1, -1, 0);

  const multiplier = data[otherRow + pivotColumn] / pivot;
  const lead = data[otherRow] - multiplier * data[pivotRow];
  const rest = data[otherRow + otherColumn] - multiplier * data[pivotRow + otherColumn];
  const size = Math.max(Math.abs(lead), Math.abs(rest));
  const head = size === 0 ? 0 : rest / size;
  const free = size === 0 ? -1 : -lead / size;
  // Back substitution, multiplied through by the pivot so that nothing overflows.
  const rowSize = Math.max(Math.abs(pivot), Math.abs(data[pivotRow]));
  const weight = pivot / rowSize;
  const bound = -((data[pivotRow] / rowSize) * head + (data[pivotRow + otherColumn] / rowSize) * free);
  const unit = Math.abs(weight) + Math.abs(bound) < 1e-140 ? 2 ** 600 : 1;
  const x = unit * weight * head;
  const y = pivotsOnY ? unit * bound : unit * weight * free;
  const z = pivotsOnY ? unit * weight * free : unit * bound;
  const length = signedLength(x, y, z);
  if (length === 0) pencil.reflectColumns(j, 1, -1, 0);
  else pencil.reflectColumns(j, (x + length) / length, y / (x + length), z / (x + length));
}

/** Chases one bulge from row `start`, which for two shifts is the block's first, to the end of the block. */
export function chaseAlone(pencil: ActivePencil, shift: Shift, start: number): void {
  const { last } = pencil;
  for (let from = start; from < last; from += STRETCH) {
    const to = Math.min(last, from + STRETCH);
    pencil.stretch(STRETCH, to + 1, () =>
      isDouble(shift) ? chaseDouble(pencil, shift, from, to) : chaseSingle(pencil, shift, start, from, to),
    );
  }
}

/**
 * Chases one bulge for each shift through the block, in a tight chain. The chain advances by `stride` steps at a time,
 * inside a window that just holds it. If it `accumulates`, what lies outside is updated by matrix products.
 */
export function chaseChain(pencil: ActivePencil, shifts: readonly Shift[], stride: number, accumulates: boolean): void {
  const { first, last } = pencil;
  const spacing = isDouble(shifts[0]) ? 3 : 2;
  const length = (shifts.length - 1) * spacing;
  for (let head = first; head - length < last; head += stride) {
    pencil.moveWindow(Math.max(first, head - length), Math.min(last, head + stride + spacing - 2));
    shifts.forEach((shift, k) => {
      const from = Math.max(first, head - k * spacing);
      const to = Math.min(last, head + stride - k * spacing);
      if (isDouble(shift)) chaseDouble(pencil, shift, from, to);
      else chaseSingle(pencil, shift, first, from, to);
    });
    if (accumulates) pencil.flushAccumulated();
  }
}
