/** The typed arrays behind described arguments. */
import { typedArrayName } from '../arguments';
import type { Argument, Description } from './types';

export type Reals = Float64Array | Float32Array;
export type ArrayType =
  Float64ArrayConstructor | Float32ArrayConstructor | Int32ArrayConstructor | Uint8ArrayConstructor;

/** Reals per element. */
export const widthOf = ({ type }: Argument): number => (type === 'complex' || type === 'singleComplex' ? 2 : 1);

export const isFloating = ({ type }: Argument): boolean =>
  ['real', 'complex', 'single', 'singleComplex'].includes(type);

export function arrayTypeOf({ type }: Pick<Argument, 'type'>, { isSingle }: Description): ArrayType {
  if (type === 'real' || type === 'complex') return isSingle ? Float32Array : Float64Array;
  if (type === 'single' || type === 'singleComplex') return Float32Array;
  return type === 'character' || type === 'string' ? Uint8Array : Int32Array;
}

/** The reals of a floating-point array, also of stdlib's complex ones. Null for anything that the routine would refuse. */
export function realsOf(value: unknown, argument: Argument, description: Description): Reals | null {
  const Type = arrayTypeOf(argument, description) as Float64ArrayConstructor;
  if (typedArrayName(value) === Type.name) return value as Reals;
  const complexName = `Complex${16 * Type.BYTES_PER_ELEMENT}Array`;
  if (widthOf(argument) === 1 || value?.constructor?.name !== complexName) return null;
  const { buffer, byteOffset, length } = value as Float64Array<ArrayBuffer>;
  return new Type(buffer, byteOffset, 2 * length);
}

/** Zeros of the kind that `reals` holds. */
export const zerosLike = (reals: Reals, length: number): Reals =>
  reals.BYTES_PER_ELEMENT === 8 ? new Float64Array(length) : new Float32Array(length);
