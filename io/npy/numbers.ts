/** The numeric types of NumPy as doubles. */
import { MatrixFormatError } from '../errors';

/** Reads the number that starts at a byte. */
export type NumberReader = (offset: number) => number;

const LONG_BIAS = 16383;
/** An exponent further from 0 than this is past double precision. */
const DOUBLE_EXPONENTS = 1100;

function half(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, (bits & 1023) / 1024];
  const size =
    exponent === 31
      ? fraction
        ? NaN
        : Infinity
      : exponent === 0
        ? fraction * 2 ** -14
        : (1 + fraction) * 2 ** (exponent - 15);
  return bits >> 15 ? -size : size;
}

/** From the sign and 15 bits of exponent, and a significand in [1, 2) or 0. NaN unless it is a number of double's range. */
function long(head: number, significand: number): number {
  const exponent = (head & 0x7fff) - LONG_BIAS;
  const sign = head >> 15 ? -1 : 1;
  if (exponent === -LONG_BIAS && significand === 0) return sign * 0;
  if (significand < 1 || Math.abs(exponent) > DOUBLE_EXPONENTS) return NaN;
  // In two steps, since 2 ** exponent alone may leave the range.
  return sign * significand * 2 ** (exponent >> 1) * 2 ** (exponent - (exponent >> 1));
}

/**
 * A long double is the 80 bits of x86, padded with anything, or else a true quadruple, and the file does not say which.
 * Read in the wrong form, numbers are all but certain to be malformed, out of range or all zero.
 */
function longDoubleReader(view: DataView, size: number, little: boolean): NumberReader {
  // `at` counts from the least significant byte.
  const short = (offset: number, at: number): number => view.getUint16(offset + (little ? at : size - at - 2), little);
  const word = (offset: number, at: number): number => view.getUint32(offset + (little ? at : size - at - 4), little);
  const extended: NumberReader = (offset) =>
    long(short(offset, 8), word(offset, 4) / 2 ** 31 + word(offset, 0) / 2 ** 63);
  const quadruple: NumberReader = (offset) => {
    const head = short(offset, 14);
    const high = Number((head & 0x7fff) !== 0) + short(offset, 12) / 2 ** 16 + word(offset, 8) / 2 ** 48;
    return long(head, high + (word(offset, 4) / 2 ** 80 + word(offset, 0) / 2 ** 112));
  };
  const largest = (read: NumberReader): number => {
    let most = 0;
    for (let offset = 0; offset < view.byteLength; offset += size) most = Math.max(most, Math.abs(read(offset)));
    return most;
  };
  const [asExtended, asQuadruple] = [largest(extended), size === 16 ? largest(quadruple) : NaN];
  if (asExtended > 0 !== asQuadruple > 0) return asExtended > 0 ? extended : quadruple;
  if (asExtended === 0 || asQuadruple === 0) return () => 0;
  throw new MatrixFormatError(
    'the long doubles are not finite, out of range or of an unknown form; save the array as float64',
  );
}

/** The reader for a type such as f8 or u2, over all the bytes of `view`. Undefined if there is no such type. */
export function numberReader(view: DataView, kind: string, size: number, little: boolean): NumberReader | undefined {
  if (kind === 'f' && (size === 12 || size === 16)) return longDoubleReader(view, size, little);
  const readers: Record<string, NumberReader> = {
    b1: (offset) => Number(view.getUint8(offset) !== 0),
    i1: (offset) => view.getInt8(offset),
    u1: (offset) => view.getUint8(offset),
    i2: (offset) => view.getInt16(offset, little),
    u2: (offset) => view.getUint16(offset, little),
    i4: (offset) => view.getInt32(offset, little),
    u4: (offset) => view.getUint32(offset, little),
    i8: (offset) => Number(view.getBigInt64(offset, little)),
    u8: (offset) => Number(view.getBigUint64(offset, little)),
    f2: (offset) => half(view.getUint16(offset, little)),
    f4: (offset) => view.getFloat32(offset, little),
    f8: (offset) => view.getFloat64(offset, little),
  };
  return readers[`${kind}${size}`];
}
