/** Storage for steps that compute in double in either precision: the build does not rename the array type here. */
export type Doubles = Float64Array;

export const doubles = (length: number): Doubles => new Float64Array(length);

/** The spacing of the doubles just above 1. */
export const DOUBLE_ULP = 2 ** -52;
