/** Zero-filled temporaries, which lie in the heap whenever the running call does. */
import { scratchArena } from '../scratch-arena';
import { BYTES } from './machine';
import { fillRun } from './runs';
import { Matrix, MAX_SPAN, Vector, type Width } from './views';

/** Notes what is in use, for `releaseScratch`. Whatever is not released goes when the exported routine returns. */
export function markScratch(): number {
  return scratchArena().top;
}

/** Gives back every temporary taken since `mark`. */
export function releaseScratch(mark: number): void {
  scratchArena().top = mark;
}

/** A column stride that keeps rows from falling into a few cache sets, as multiples of 512 bytes would. */
export function paddedStride(reals: number): number {
  return reals > 0 && ((reals * BYTES) & 511) === 0 ? reals + 64 / BYTES : reals;
}

function ownArray(length: number): Float64Array {
  if (length > MAX_SPAN) throw new RangeError(`a temporary of ${length} reals is beyond the limit of ${MAX_SPAN}`);
  return new Float64Array(length);
}

export function scratchVector(n: number, width: Width): Vector {
  const length = n * width;
  const arena = scratchArena();
  const start = arena.take(length * BYTES);
  if (start < 0) return new Vector(ownArray(length), 0, width, width);
  const data = arena.f64;
  const offset = (start / BYTES) | 0;
  fillRun(length, 0, data, offset);
  return new Vector(data, offset, width, width);
}

export function scratchMatrix(rows: number, columns: number, width: Width): Matrix {
  const stride = paddedStride(rows * width);
  const { data, offset } = scratchVector(stride * columns, 1);
  return new Matrix(data, offset, stride, width);
}

/** As `scratchMatrix`, but with any contents: for large temporaries whose entries are written before they are read. */
export function uninitializedMatrix(rows: number, columns: number, width: Width): Matrix {
  const stride = paddedStride(rows * width);
  const arena = scratchArena();
  const start = arena.take(stride * columns * BYTES);
  return start < 0 ? scratchMatrix(rows, columns, width) : new Matrix(arena.f64, (start / BYTES) | 0, stride, width);
}
