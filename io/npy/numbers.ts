/** The numeric types of NumPy as doubles. */
import { longDoubleReader, type NumberReader } from './long-double';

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

/** The reader for a type such as f8 or u2, over all the bytes of `view`. Undefined if there is no such type. */
export function numberReader(
  view: DataView,
  kind: string,
  size: number,
  little: boolean,
  warn?: (message: string) => void,
): NumberReader | undefined {
  if (kind === 'f' && (size === 12 || size === 16)) return longDoubleReader(view, size, little, warn);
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
