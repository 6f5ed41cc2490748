import { MatrixFormatError } from './errors';
import { MAX_BYTES, tooManyBytes } from './limits';

/** Formats that get mistaken for text, by their first bytes. */
const SIGNATURES: readonly (readonly [string, string])[] = [
  ['\x1f\x8b', 'gzip-compressed; pass it through gunzip first'],
  ['PK\x03\x04', 'a zip archive or a workbook; unpack it, or save the sheet as CSV'],
  ['\xd0\xcf\x11\xe0', 'a binary workbook; save the sheet as CSV'],
  ['\x93NUMPY', 'a binary NumPy file; write it with numpy.savetxt or scipy.io.mmwrite'],
  ['MATLAB 5.0 MAT', 'a binary MAT-file; write it with writematrix'],
  ['MATLAB 7.3 MAT', 'a binary MAT-file; write it with writematrix'],
  ['\xff\xfe\0\0', 'UTF-32 text; save it as UTF-8'],
  ['\0\0\xfe\xff', 'UTF-32 text; save it as UTF-8'],
];

/** Whether the first bytes are the character codes of `signature`. */
export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, k) => bytes[k] === character.charCodeAt(0));
}

/** UTF-16 shows by its byte-order mark or by the zero half of a first ASCII character. */
function encodingOf(bytes: Uint8Array): string {
  if (startsWith(bytes, '\xff\xfe') || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff') || (bytes[0] === 0 && bytes[1] > 0)) return 'utf-16be';
  // Legacy code pages agree with UTF-8 on everything that makes up a number.
  return 'utf-8';
}

function decodeBytes(bytes: Uint8Array): string {
  const known = SIGNATURES.find(([signature]) => startsWith(bytes, signature));
  if (known) throw new MatrixFormatError(`the input is ${known[1]}`);
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/** The text of a file, without byte-order mark or DOS end-of-file mark. */
export function decode(source: string | Uint8Array): string {
  const isText = typeof source === 'string';
  if (!isText && !(ArrayBuffer.isView(source) && source.BYTES_PER_ELEMENT === 1)) {
    throw new TypeError('the contents of a matrix file must be a string or a Uint8Array');
  }
  if (source.length > MAX_BYTES) throw tooManyBytes('the input');
  const text = isText ? source : decodeBytes(source);
  if (text.includes('\0')) throw new MatrixFormatError('the input is binary data, not text');
  return text.slice(text.startsWith('\ufeff') ? 1 : 0, text.endsWith('\x1a') ? -1 : undefined);
}
