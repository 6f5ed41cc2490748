/**
 * A long double is the 80 bits of x86, padded with whatever was in memory, or else a true quadruple, and the file does
 * not say which. Read in the wrong form, numbers are mostly malformed or out of range; but padding that was left by a
 * double does look like the head of a quadruple.
 */
import { MatrixFormatError } from '../errors';

/** Reads the number that starts at a byte. */
export type NumberReader = (offset: number) => number;

const LONG_BIAS = 16383;
/** An exponent further from 0 than this is past double precision. */
const DOUBLE_EXPONENTS = 1100;
/** The middle of a quadruple passes for an extended number within 2 ** ±this once in 500 times. */
const MODERATE_EXPONENTS = 64;

/** From the sign and 15 bits of exponent, and a significand in [1, 2) or 0. NaN unless it is a number of double's range. */
function long(head: number, significand: number): number {
  const exponent = (head & 0x7fff) - LONG_BIAS;
  const sign = head >> 15 ? -1 : 1;
  if (exponent === -LONG_BIAS && significand === 0) return sign * 0;
  if (significand < 1 || Math.abs(exponent) > DOUBLE_EXPONENTS) return NaN;
  // In two steps, since 2 ** exponent alone may leave the range.
  return sign * significand * 2 ** (exponent >> 1) * 2 ** (exponent - (exponent >> 1));
}

/** The least and the largest magnitude other than 0. The largest is NaN if any number is, and 0 if all are. */
function magnitudes(read: NumberReader, byteLength: number, size: number): { least: number; most: number } {
  let [least, most] = [Infinity, 0];
  for (let offset = 0; offset < byteLength; offset += size) {
    const magnitude = Math.abs(read(offset));
    if (magnitude !== 0) [least, most] = [Math.min(least, magnitude), Math.max(most, magnitude)];
  }
  return { least, most };
}

export function longDoubleReader(
  view: DataView,
  size: number,
  little: boolean,
  warn?: (message: string) => void,
): NumberReader {
  // `at` counts from the least significant byte.
  const short = (offset: number, at: number): number => view.getUint16(offset + (little ? at : size - at - 2), little);
  const word = (offset: number, at: number): number => view.getUint32(offset + (little ? at : size - at - 4), little);
  const extended: NumberReader = (offset) => {
    const [head, significand] = [short(offset, 8), word(offset, 4) / 2 ** 31 + word(offset, 0) / 2 ** 63];
    // Infinity and the usual NaN are well formed, and must not make the padding the better reading.
    if ((head & 0x7fff) === 0x7fff && (significand === 1 || significand === 1.5)) return Infinity;
    return long(head, significand);
  };
  const quadruple: NumberReader = (offset) => {
    const head = short(offset, 14);
    const high = Number((head & 0x7fff) !== 0) + short(offset, 12) / 2 ** 16 + word(offset, 8) / 2 ** 48;
    return long(head, high + (word(offset, 4) / 2 ** 80 + word(offset, 0) / 2 ** 112));
  };
  const asExtended = magnitudes(extended, view.byteLength, size);
  const asQuadruple = magnitudes(size === 16 ? quadruple : () => NaN, view.byteLength, size);

  if (asExtended.most === 0 && asQuadruple.most > 0) {
    // These are zeros with padding, or quadruples of at most 33 bits. Padding repeats itself, and fills those bits.
    const { least, most } = asQuadruple;
    if (least < most) return quadruple;
    const isPadding = Math.fround(most) !== most;
    if (most !== 1) {
      const reading = `are read as ${isPadding ? 'zeros' : most}, but could be ${isPadding ? most : 'zeros'}`;
      warn?.(`the long doubles ${reading}; save the array as float64`);
    }
    return isPadding ? extended : quadruple;
  }
  if (asExtended.most >= 0) {
    const { least, most } = asExtended;
    const isChance = least === most && Math.abs(Math.log2(most)) > MODERATE_EXPONENTS;
    if (most === Infinity) throw new MatrixFormatError('the long doubles are not all finite in double precision');
    if (!(asQuadruple.most > 0 && isChance)) return extended;
  } else if (asQuadruple.most >= 0) {
    return quadruple;
  }
  throw new MatrixFormatError(
    'the long doubles are not finite, out of range or of an unknown form; save the array as float64',
  );
}
