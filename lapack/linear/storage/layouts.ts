/** A triangle in full, packed or rectangular full packed (RFP) storage, and the copies between them. */
import { conjugate, copy } from '../../../blas/core/level1';
import type { Uplo } from '../../../blas/core/options';
import { packedStorage, type Storage } from '../../../blas/core/storage';
import type { Access, ArrayArgument, Call } from '../../../lib/precision/call';
import { uninitializedMatrix } from '../../../lib/precision/scratch';
import { type Matrix, REAL, Vector, type Width } from '../../../lib/precision/views';

/** In each layout, the entries of a column lie evenly spaced. */
export interface Triangle {
  readonly uplo: Uplo;
  readonly n: number;
  readonly width: Width;
  /** Column j, from its first row within the triangle. */
  column(j: number): Vector;
  /** Whether the layout holds the conjugate of column j. */
  isConjugated?(j: number): boolean;
}

export function fullTriangle(uplo: Uplo, n: number, a: Matrix): Triangle {
  return { uplo, n, width: a.width, column: (j) => a.column(uplo === 'U' ? 0 : j, j) };
}

const entries = (n: number): number => (n * (n + 1)) / 2;

/** A whole triangle, in full or packed storage. */
export function asTriangle(a: Storage): Triangle {
  return { uplo: a.uplo, n: a.columns, width: a.origin.width, column: (j) => a.column(a.first(j), j) };
}

/** Checks an array in packed storage, for `packedStorage`. */
export function checkedPackedEntries(call: Call, name: string, n: number, ap: ArrayArgument, access: Access): Vector {
  return call.vector(name, ap, entries(n), access);
}

/** Checks the argument AP, which holds the columns one after another. */
export function checkedPacked(
  call: Call,
  uplo: Uplo,
  n: number,
  ap: ArrayArgument,
  access: Access,
  name = 'ap',
): Triangle {
  const all = call.vector(name, ap, entries(n), access);
  const column = (j: number): Vector => packedStorage(uplo, n, all).column(uplo === 'U' ? 0 : j, j);
  return { uplo, n, width: call.width, column };
}

/** Checks an option that is 'N' or asks for the adjoint: 'T' in a real routine and 'C' in a complex one. */
export function adjointOption(call: Call, position: number, name: string, value: string): 'N' | 'C' {
  return call.option(position, name, value, ['N', call.width === REAL ? 'T' : 'C']) === 'N' ? 'N' : 'C';
}

/**
 * Checks an array in RFP storage. In the normal form, the ⌈n/2⌉ longer columns stand upright in a rectangle, and the
 * adjoint of the other columns fills the corner that they leave. The other form is the adjoint of that rectangle.
 */
export function checkedRfp(
  call: Call,
  name: string,
  form: 'N' | 'C',
  uplo: Uplo,
  n: number,
  arf: ArrayArgument,
  access: Access,
): Triangle {
  const all = call.vector(name, arf, entries(n), access);
  const short = n >> 1;
  const long = n - short;
  const isEven = short === long;
  const [down, across] = form === 'N' ? [1, 2 * short + 1] : [long, 1];
  const line = (i: number, j: number, step: number): Vector =>
    new Vector(all.data, all.at(i * down + j * across), step * all.stride, all.width);
  const isUpright = (j: number): boolean => (uplo === 'U' ? j >= short : j < long);
  function column(j: number): Vector {
    if (uplo === 'U') return isUpright(j) ? line(0, j - short, down) : line(short + 1 + j, 0, across);
    return isUpright(j) ? line(isEven ? j + 1 : j, j, down) : line(j - long, j - short, across);
  }
  return { uplo, n, width: call.width, column, isConjugated: (j) => isUpright(j) !== (form === 'N') };
}

/** Copies a triangle from one layout to another. */
export function convert(from: Triangle, to: Triangle): void {
  for (let j = 0; j < from.n; j++) {
    const length = from.uplo === 'U' ? j + 1 : from.n - j;
    copy(length, from.column(j), to.column(j));
    if (!from.isConjugated?.(j) !== !to.isConjugated?.(j)) conjugate(length, to.column(j));
  }
}

/** Copies the entries that `from` stores to the same rows and columns of `to`. */
export function copyStored(from: Storage, to: Storage): void {
  for (let j = 0; j < from.columns; j++) {
    const first = from.first(j);
    copy(from.end(j) - first, from.column(first, j), to.column(first, j));
  }
}

/** A copy in full storage, with anything in its other triangle. */
export function expanded(triangle: Triangle): Matrix {
  const { uplo, n, width } = triangle;
  const a = uninitializedMatrix(n, n, width);
  convert(triangle, fullTriangle(uplo, n, a));
  return a;
}

/** Lets `update` work on the triangle in full storage. */
export function updateExpanded<Result>(triangle: Triangle, update: (a: Matrix) => Result): Result {
  const a = expanded(triangle);
  const result = update(a);
  convert(fullTriangle(triangle.uplo, triangle.n, a), triangle);
  return result;
}
