/** Puts outputs that came from elsewhere into the arrays of a call. */
import { describe, typedArrayName } from '../lib/arguments';
import { isFloating, realsOf, widthOf } from '../lib/description/arrays';
import { spanOf } from '../lib/description/layout';
import { positionOf } from '../lib/description/routines';
import type { Argument, Description } from '../lib/description/types';
import { type ComplexInput, inputIm, inputRe, isComplexInput } from '../lib/scalar';
import { definedShape } from './defined';
import { Side } from './side';

/** An output as a column-major list, or a scalar. Complex numbers are interleaved, `[re, im]` or `{ re, im }`. */
export type GivenOutput = number | boolean | string | ComplexInput | ArrayLike<number | boolean | ComplexInput>;

/** The arguments with their arrays copied, so that a call leaves the caller's as they are. */
export function copyOfArguments(routine: Description, args: readonly unknown[]): unknown[] {
  return routine.arguments.map((argument, at) => {
    if (argument.form === 'value') return args[at];
    const array = (isFloating(argument) && realsOf(args[at], argument, routine)) || args[at];
    return Array.isArray(array) || typedArrayName(array) ? (array as number[]).slice() : array;
  });
}

function numbersIn(name: string, given: unknown, isComplex: boolean): number[] {
  const isList = Array.isArray(given) || typedArrayName(given);
  return (isList ? Array.from(given as unknown[]) : [given]).flatMap((item) => {
    if (typeof item === 'number' || typeof item === 'boolean') return Number(item);
    if (typeof item === 'string' && name === 'equed') return item.toUpperCase().charCodeAt(0);
    if (isComplex && isComplexInput(item)) return [inputRe(item), inputIm(item)];
    throw new TypeError(`compare: ${name} must be a flat, column-major list of numbers, but holds ${describe(item)}`);
  });
}

/** A list may have its columns without gaps or with the call's leading dimension, and may end with what is defined. */
function place(argument: Argument, numbers: number[], ours: Side, target: { [at: number]: number }): void {
  const { name } = argument;
  const [whole, width] = [ours.shape(name)!, widthOf(argument)];
  const [shape, length] = [definedShape(ours, name) ?? whole, numbers.length / width];
  const ld = ours.leadingDimension(name);
  let [height, stride] = [length, length];
  if ('height' in shape && 'height' in whole) {
    const tight = [shape, whole].find((candidate) => length === candidate.height * candidate.columns);
    height = shape.height;
    stride = tight?.height ?? (length >= spanOf(shape, ld) ? ld : height);
  }
  const needed = spanOf(shape, stride);
  const fits =
    length >= needed && (stride === ld || !('height' in shape) || length % stride === 0) && Number.isInteger(length);
  if (!fits)
    throw new RangeError(`compare: ${name} needs ${width * spanOf(shape, height)} numbers, but has ${numbers.length}`);
  for (let k = 0; k < width * needed; k++) {
    const [row, column] = [k % (width * stride), Math.floor(k / (width * stride))];
    if (row < width * height) target[row + width * column * ld] = numbers[k];
  }
}

/** The other side of a comparison. What was not given holds our results, for the rules that need it as context. */
export function givenSide(ours: Side, outputs: Readonly<Record<string, GivenOutput>>): Side {
  const { routine } = ours;
  const resultName = routine.result === 'info' ? 'info' : routine.result && 'result';
  const names = routine.arguments.flatMap(({ name, direction }) =>
    direction.endsWith('out') && ours.shape(name) ? name : [],
  );
  const offered = [...names, ...(resultName ? [resultName] : [])];
  const values = copyOfArguments(routine, ours.values);
  const known = new Set<string>();
  let result: unknown;
  for (const [key, given] of Object.entries(outputs)) {
    const name = key.toLowerCase();
    if (!offered.includes(name))
      throw new RangeError(
        `compare: ${key} is no output of this call of ${routine.name}, which has ${offered.join(', ')}`,
      );
    known.add(name);
    const at = positionOf(routine, name);
    const numbers = numbersIn(
      name,
      given,
      at < 0 ? routine.result === 'complex' : widthOf(routine.arguments[at]) === 2,
    );
    if (at < 0) result = routine.result === 'complex' ? numbers : numbers[0];
    else if (routine.result !== 'info' || (ours.result as number) >= 0)
      place(routine.arguments[at], numbers, ours, values[at] as number[]);
  }
  if (known.size === 0) throw new RangeError(`compare: give at least one of the outputs ${offered.join(', ')}`);
  // Outputs without an INFO claim success.
  return new Side(routine, values, result ?? (ours.result && resultName === 'info' ? 0 : undefined), known);
}
