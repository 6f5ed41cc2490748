/** The forms in which matrices go back to the caller. */
import type { Reals } from '../dense/calls';
import type { Field, Operand } from '../dense/field';
import { largestMagnitude } from '../dense/norms';
import type { DenseMatrix } from '../io/types';
import type { Complex } from '../lib/scalar';
import type { TypedOption } from './options';
import type { EntryOf } from './types';

/** `Yes` if the options `O` set `Name` to true, `No` if to false or not at all, and either if their type cannot tell. */
export type Switched<O, Name extends string, Yes, No> = Name extends keyof O
  ? O[Name] extends true
    ? Yes
    : O[Name] extends false | undefined
      ? No
      : Yes | No
  : No;

/** A matrix computed from the inputs `M` under the options `O`. */
export type MatrixOf<M, O> = Switched<O, 'typed', DenseMatrix, EntryOf<M>[][]>;

/** A list or a matrix, as a right-hand side is. */
export type Flat = ArrayLike<number | Complex>;

/** Like `MatrixOf`, but flat if `B` is. */
export type ShapedLike<B, M, O> = Switched<
  O,
  'typed',
  DenseMatrix,
  B extends Flat ? EntryOf<M | B>[] : EntryOf<M | B>[][]
>;

/** A matrix as the options ask for it. A typed one shares its data with `matrix`. */
export function present(field: Field, matrix: Operand, { typed }: TypedOption, flat = false): DenseMatrix | unknown[] {
  const { nrows, ncols, data } = matrix;
  if (typed) return { nrows, ncols, data, complex: field.complex };
  return flat ? field.rows({ ...matrix, nrows: 1, ncols: nrows * ncols })[0] : field.rows(matrix);
}

/** Refuses a result that has left the range. `complaint` is as in "the solution overflows". */
export function checkRange(field: Field, data: Reals, complaint: string): void {
  if (!(largestMagnitude(data) < Infinity)) throw new RangeError(`${field.who}: ${complaint}`);
}

/** An answer, which is refused if it has left the range of the field. Adding 0 turns −0 into 0. */
export function presentAnswer(field: Field, x: Operand, noun: 'solution' | 'result', options: TypedOption): unknown {
  checkRange(field, x.data, `the ${noun} overflows`);
  return present(field, { ...x, data: x.data.map((part) => part + 0) }, options);
}
