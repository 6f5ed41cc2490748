/** Constants of the working precision. They follow the array type, which the build exchanges for single precision. */

/** Bytes in one real number. */
export const BYTES: number = /* @__PURE__ */ (() => Float64Array.BYTES_PER_ELEMENT)();
export const IS_DOUBLE = BYTES === 8;

/** Unit roundoff, `lamch('E')`. */
export const EPS = IS_DOUBLE ? 2 ** -53 : 2 ** -24;
/** Spacing of the numbers just above 1, `lamch('P')`. */
export const ULP = IS_DOUBLE ? 2 ** -52 : 2 ** -23;
/** Smallest normal number, `lamch('S')`. */
export const SAFE_MIN = IS_DOUBLE ? 2 ** -1022 : 2 ** -126;
/** Reciprocal of `SAFE_MIN`. */
export const SAFE_MAX = IS_DOUBLE ? 2 ** 1022 : 2 ** 126;
/** The range within which guarded computations keep their numbers: so far inside it, underflow is below rounding. */
export const SMALL = IS_DOUBLE ? 2 ** -970 : 2 ** -103;
export const BIG = IS_DOUBLE ? 2 ** 970 : 2 ** 103;
/** Largest finite number, `lamch('O')`. */
export const OVERFLOW = IS_DOUBLE ? 1.7976931348623157e308 : 3.4028234663852886e38;

/** The value that `x` has once it is stored: JavaScript itself always computes in double. */
export function stored(x: number): number {
  return IS_DOUBLE ? x : Math.fround(x);
}
