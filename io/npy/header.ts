/** The header of a .npy file: a magic string, a version, a length, and a Python dictionary of that length. */
import { MatrixFormatError, quote } from '../errors';
import { leadingText } from '../foreign';

export const MAGIC = '\x93NUMPY';
/** The dictionary of a numeric array has some 70 characters, and the rest is padding. */
const DICTIONARY_SEARCHED = 4096;
const ALIGNMENT = 64;

export interface Header {
  /** The type, such as <f8. */
  descr: string;
  fortranOrder: boolean;
  shape: number[];
  /** The byte at which the data starts. */
  start: number;
}

export function readHeader(bytes: Uint8Array): Header {
  const version = bytes[MAGIC.length];
  if (version < 1 || version > 3) throw new MatrixFormatError(`the .npy file has version ${version}, not 1, 2 or 3`);
  const first = version === 1 ? 10 : 12;
  const start = first + bytes.subarray(8, first).reduceRight((length, byte) => 256 * length + byte, 0);
  if (start > bytes.length) throw new MatrixFormatError('the .npy file ends within its header; it may be truncated');
  const dictionary = leadingText(bytes.subarray(first, start), DICTIONARY_SEARCHED).replaceAll('"', "'");
  if (/'descr'\s*:\s*\[/.test(dictionary))
    throw new MatrixFormatError('the .npy file holds records with named fields, not numbers');
  const descr = /'descr'\s*:\s*'([^']*)'/.exec(dictionary)?.[1];
  const order = /'fortran_order'\s*:\s*(True|False)/.exec(dictionary)?.[1];
  const sizes = /'shape'\s*:\s*\(([\d\s,L]*)\)/.exec(dictionary)?.[1];
  if (descr === undefined || order === undefined || sizes === undefined) {
    throw new MatrixFormatError(`the header of the .npy file is damaged: ${quote(dictionary)}`);
  }
  return { descr, fortranOrder: order === 'True', shape: (sizes.match(/\d+/g) ?? []).map(Number), start };
}

/** A header of version 1, padded so that the data is aligned. */
export function headerBytes({ descr, fortranOrder, shape }: Omit<Header, 'start'>): Uint8Array {
  const sizes = shape.length === 1 ? `${shape[0]},` : shape.join(', ');
  const dictionary = `{'descr': '${descr}', 'fortran_order': ${fortranOrder ? 'True' : 'False'}, 'shape': (${sizes}), }`;
  const length = ALIGNMENT * Math.ceil((dictionary.length + 11) / ALIGNMENT) - 10;
  const text = `${MAGIC}${String.fromCharCode(1, 0, length % 256, length >> 8)}${dictionary.padEnd(length - 1)}\n`;
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}
