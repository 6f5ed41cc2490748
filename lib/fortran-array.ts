/** Fortran's indices into a typed array, for code that is ported line by line. */
import { describe, typedArrayName } from './arguments';
import { type ComplexInput, inputIm, inputRe, isComplexInput } from './scalar';

type Storage = Float64Array | Float32Array | Int32Array;

/** `A(i, j)`, or `X(i)`, with indices from 1. `Read` and `Written` are the types of an element. */
export interface FortranArray<Array, Read, Written = Read> {
  /** The element `A(i, j)`. */
  get(i: number, j?: number): Read;
  /** `A(i, j) = value`. */
  set(...indicesAndValue: [i: number, value: Written] | [i: number, j: number, value: Written]): void;
  /** `A(i, j)` as the argument of a routine: the array from that element on. It may lie just past the last row or column. */
  from(i: number, j?: number): Array;
}

/**
 * Gives an array Fortran's indices, and checks each: one that is 0, a fraction or out of range throws.
 *
 * @param array - Its elements, column by column.
 * @param shape - `ld` is the leading dimension of a matrix, and missing for a vector. `complex` says that real and
 *   imaginary parts are interleaved.
 */
export function fortranArray<Array extends Storage>(
  array: Array,
  shape?: { ld?: number; complex?: false },
): FortranArray<Array, number>;
export function fortranArray<Array extends Float64Array | Float32Array>(
  array: Array,
  shape: { ld?: number; complex: true },
): FortranArray<Array, [re: number, im: number], ComplexInput>;
export function fortranArray(
  array: Storage,
  shape: { ld?: number; complex?: boolean } = {},
): FortranArray<Storage, number | [number, number], number | ComplexInput> {
  if (!['Float64Array', 'Float32Array', 'Int32Array'].includes(typedArrayName(array) ?? '')) {
    throw new TypeError(
      `fortranArray: array must be a Float64Array, a Float32Array or an Int32Array, but got ${describe(array)}`,
    );
  }
  if (typeof shape !== 'object')
    throw new TypeError(`fortranArray: shape must be { ld, complex }, but got ${describe(shape)}`);
  const { ld, complex = false } = shape;
  if (ld !== undefined && !(Number.isInteger(ld) && ld > 0)) {
    throw new RangeError(`fortranArray: ld must be a positive integer, but got ${describe(ld)}`);
  }
  const width = complex ? 2 : 1;
  const length = Math.floor(array.length / width);

  /** @param beyond - 1 if the indices may lie just past the end, where Fortran programs let an empty block begin. */
  function offsetOf(i: number, j: number | undefined, beyond: number): number {
    const fail = (Kind: ErrorConstructor, cause: string): never => {
      throw new Kind(`fortranArray: (${j === undefined ? describe(i) : `${describe(i)}, ${describe(j)}`}) ${cause}`);
    };
    if ((ld === undefined) !== (j === undefined))
      fail(TypeError, ld ? 'needs two indices' : 'needs one index, or an ld');
    const [rows, column] = [ld ?? length, j ?? 1];
    if (!Number.isInteger(i) || !Number.isInteger(column)) fail(TypeError, 'has an index that is no integer');
    if (i < 1 || column < 1) fail(RangeError, 'has an index below 1');
    const offset = i - 1 + (column - 1) * rows;
    const isInside = beyond ? column <= Math.ceil(length / Math.max(1, rows)) + 1 : offset < length;
    if (i > rows + beyond || !isInside)
      fail(RangeError, `lies outside ${length} elements${ld ? ` with ld = ${ld}` : ''}`);
    return width * offset;
  }

  return {
    get(i, j) {
      const at = offsetOf(i, j, 0);
      return complex ? [array[at], array[at + 1]] : array[at];
    },
    set(...given) {
      const value = given.at(-1);
      const at = offsetOf(given[0], given.length === 3 ? given[1] : undefined, 0);
      if (complex && isComplexInput(value)) array.set([inputRe(value), inputIm(value)], at);
      else if (!complex && typeof value === 'number') array[at] = value;
      else
        throw new TypeError(
          `fortranArray: the value must be ${complex ? '[re, im] or { re, im }' : 'a number'}, but got ${describe(value)}`,
        );
    },
    from: (i, j) => array.subarray(offsetOf(i, j, 1)),
  };
}
