/** What a description says about the arrays of one call. */
import { firstLetter } from '../arguments';
import { strided } from './shapes';
import type { Argument, Description, Options, Shape, Sizes } from './types';

/** The inputs of a call that decide the shapes of its arrays. */
export interface Scalars {
  readonly sizes: Sizes;
  readonly options: Options;
}

/** @param values - The call's arguments, in the order of the description. */
export function scalarsOf(description: Description, values: readonly unknown[]): Scalars {
  const sizes: Record<string, number> = {};
  const options: Record<string, string> = {};
  description.arguments.forEach(({ name, type, form }, position) => {
    if (form !== 'value') return;
    if (type === 'character') options[name] = firstLetter(String(values[position]));
    else if (type === 'integer' || type === 'logical') sizes[name] = Number(values[position]);
  });
  return { sizes, options };
}

/** The shape of an array or of a scalar in one; null if the call does not reference it. */
export function shapeOf(argument: Argument, { sizes, options }: Scalars): Shape | null {
  const shape = argument.shape ? argument.shape(sizes, options) : 1;
  return typeof shape === 'number' ? strided(shape, 1) : shape;
}

/** The number of elements from the first that a shape uses to the last. */
export function spanOf(shape: Shape, leadingDimension: number): number {
  if ('order' in shape) return shape.order > 0 ? (shape.order * (shape.order + 1)) / 2 : 0;
  if ('length' in shape) return shape.length > 0 ? 1 + (shape.length - 1) * Math.abs(shape.increment) : 0;
  const isEmpty = shape.rows <= 0 || shape.columns <= 0;
  return isEmpty ? 0 : leadingDimension * (shape.columns - 1) + shape.height;
}

/** The number of elements that a call needs in an array. */
export function lengthOf(argument: Argument, scalars: Scalars): number {
  const shape = shapeOf(argument, scalars);
  return shape ? spanOf(shape, argument.leading ? scalars.sizes[argument.leading] : 0) : 0;
}
