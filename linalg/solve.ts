import {
  cgecon,
  cgetrf,
  cgetrs,
  clange,
  dgecon,
  dgetrf,
  dgetrs,
  dlange,
  sgecon,
  sgetrf,
  sgetrs,
  slange,
  zgecon,
  zgetrf,
  zgetrs,
  zlange,
} from '../generated/routines';
import { sourceOf } from '../io/source';
import type { MatrixLike } from '../io/types';
import type { Complex } from '../lib/scalar';
import { type Field, load, type Operand } from './field';
import { BOOLEAN, checkOptions } from './options';
import type { EntryOf } from './types';

/** The options of `solve`. */
export interface SolveOptions {
  /** Return a solution even if A is singular to working precision, so that no digit of it may be right. */
  allowIllConditioned?: boolean;
}

type Direction = 'rows' | 'columns';

/** Calls `visit` with each real number's place and its row or column. */
function forEachPart(
  { width }: Field,
  { nrows, ncols }: Operand,
  by: Direction,
  visit: (k: number, line: number) => void,
): void {
  for (let j = 0, k = 0; j < ncols; j++) {
    for (let i = 0; i < nrows; i++) for (let part = 0; part < width; part++) visit(k++, by === 'rows' ? i : j);
  }
}

function divide(field: Field, matrix: Operand, by: Direction, divisors: Float64Array): void {
  forEachPart(field, matrix, by, (k, line) => (matrix.data[k] /= divisors[line]));
}

/** Brings each row or column to size 1 by a power of two, so that a choice of units does not pass for singularity. */
function equilibrate(field: Field, a: Operand, by: Direction): Float64Array {
  const sizes = new Float64Array(a.nrows);
  forEachPart(field, a, by, (k, line) => (sizes[line] = Math.max(sizes[line], Math.abs(a.data[k]))));
  const divisors = sizes.map((size) => (size > 0 ? 2 ** Math.min(1023, Math.floor(Math.log2(size))) : 1));
  divide(field, a, by, divisors);
  return divisors;
}

/** Overwrites A by its LU factors and returns the pivots. */
function factor(field: Field, a: Operand, options: SolveOptions): Int32Array {
  const n = a.nrows;
  const pivots = new Int32Array(n);
  const size = field.evaluate({ slange, dlange, clange, zlange }, ['1', n, n, a.data, a.ld, null]);
  field.run({ sgetrf, dgetrf, cgetrf, zgetrf }, [n, n, a.data, a.ld, pivots], (info) => info > 0 && 'A is singular');
  if (options.allowIllConditioned) return pivots;
  const rcond = field.reals(1);
  const gecon = { sgecon, dgecon, cgecon, zgecon };
  field.run(gecon, ['1', n, a.data, a.ld, size, rcond, null, null]);
  if (rcond[0] >= field.eps) return pivots;
  const cause = `A is singular to working precision: its condition number is about ${(1 / rcond[0]).toPrecision(2)}`;
  // The INFO by which LAPACK's expert drivers report this.
  throw field.failure(gecon, n + 1, cause);
}

/**
 * Solves A x = b for a dense square matrix, by LU factorization with pivoting.
 *
 * @throws LapackError if A is singular, exactly or to working precision
 */
export function solve<A extends MatrixLike, B extends ArrayLike<number | Complex>>(
  a: A,
  b: B,
  options?: SolveOptions,
): EntryOf<A | B>[];
/**
 * Solves A X = B for a dense square matrix and one right-hand side in each column of B.
 *
 * @throws LapackError if A is singular, exactly or to working precision
 */
export function solve<A extends MatrixLike, B extends MatrixLike>(
  a: A,
  b: B,
  options?: SolveOptions,
): EntryOf<A | B>[][];
export function solve(a: MatrixLike, b: unknown, options: SolveOptions = {}): unknown[] {
  checkOptions('solve', options, { allowIllConditioned: BOOLEAN });
  const [field, A, x] = load('solve', { A: a, b }, { square: ['A'] });
  const n = A.nrows;
  const { vector } = sourceOf('solve: b', b);
  if (x.nrows !== n) throw new RangeError(`solve: A is ${n}×${n}, but b has ${x.nrows} ${vector ? 'entries' : 'rows'}`);
  divide(field, x, 'rows', equilibrate(field, A, 'rows'));
  const columnSizes = equilibrate(field, A, 'columns');
  const pivots = factor(field, A, options);
  field.run({ sgetrs, dgetrs, cgetrs, zgetrs }, ['N', n, x.ncols, A.data, A.ld, pivots, x.data, x.ld]);
  divide(field, x, 'rows', columnSizes);
  if (!x.data.every(Number.isFinite)) throw new RangeError('solve: the solution overflows');
  return vector ? field.rows(x).flat() : field.rows(x);
}
