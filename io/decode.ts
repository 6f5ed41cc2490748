import { MatrixFormatError, quote } from './errors';
import { foreignFormat, leadingText } from './foreign';
import { MAX_BYTES, tooManyBytes } from './limits';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** One line that starts like a path, or ends in an extension that is not the end of a number such as 1.e5 or 2.j. */
const FILE_NAME =
  /^(?:(?:\.{0,2}\/|~\/|[a-z]:\\|[a-z]+:\/\/)\w.*|[^#%\r\n]*\.(?!(?:[deq]\d*|[ij]|im)$)[a-z][a-z\d]{0,4})$/i;
const MAX_NAME_LENGTH = 4096;
const CODES_PER_CALL = 8192;

export function isBytes(source: unknown): source is Uint8Array {
  return ArrayBuffer.isView(source) && (source as Uint8Array).BYTES_PER_ELEMENT === 1;
}

/** Whether the first bytes are the character codes of `signature`. */
export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return leadingText(bytes, signature.length) === signature;
}

/** UTF-16 shows by its byte-order mark or by the zero half of a first ASCII character. */
function encodingOf(bytes: Uint8Array): Encoding {
  if (startsWith(bytes, '\xff\xfe') || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff') || (bytes[0] === 0 && bytes[1] > 0)) return 'utf-16be';
  // Legacy code pages agree with UTF-8 on everything that makes up a number.
  return 'utf-8';
}

function fromCodes(codes: Uint8Array | Uint16Array): string {
  let text = '';
  for (let k = 0; k < codes.length; k += CODES_PER_CALL)
    text += String.fromCharCode(...codes.subarray(k, k + CODES_PER_CALL));
  return text;
}

/** The character that a sequence of UTF-8 bytes stands for. */
function fromUtf8(sequence: string): string {
  try {
    return decodeURIComponent(sequence.replace(/./g, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
  } catch {
    return '\ufffd';
  }
}

/** For hosts without `TextDecoder`, such as jsdom. */
function decodeByHand(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding === 'utf-8') return fromCodes(bytes).replace(/[\xc0-\xff][\x80-\xbf]{0,3}|[\x80-\xbf]/g, fromUtf8);
  const high = encoding === 'utf-16le' ? 1 : 0;
  const units = new Uint16Array(bytes.length >> 1).map((_, k) => 256 * bytes[2 * k + high] + bytes[2 * k + 1 - high]);
  return fromCodes(units) + (bytes.length % 2 ? '\ufffd' : '');
}

function decodeBytes(bytes: Uint8Array): string {
  const foreign = foreignFormat(bytes);
  if (foreign) throw new MatrixFormatError(`the input is ${foreign}`);
  const encoding = encodingOf(bytes);
  return typeof TextDecoder === 'function' ? new TextDecoder(encoding).decode(bytes) : decodeByHand(bytes, encoding);
}

/** The text of a file, without byte-order mark or DOS end-of-file mark. */
export function decode(source: string | Uint8Array): string {
  const isText = typeof source === 'string';
  if (!isText && !isBytes(source))
    throw new TypeError('the contents of a matrix file must be a string or a Uint8Array');
  if (source.length > MAX_BYTES) throw tooManyBytes('the input');
  const text = isText ? source : decodeBytes(source);
  if (text.includes('\0')) {
    throw new MatrixFormatError(`the input is binary data, not text${isText ? '; pass its bytes, not a string' : ''}`);
  }
  return text.slice(text.startsWith('\ufeff') ? 1 : 0, text.endsWith('\x1a') ? -1 : undefined);
}

/** Refuses a caller's string that is the name of a file. */
export function refuseFileName(source: unknown): void {
  if (typeof source !== 'string' || source.length > MAX_NAME_LENGTH || !FILE_NAME.test(source)) return;
  const cure = "the readers take a file's contents, not its name, so pass readFileSync(name)";
  throw new MatrixFormatError(`${quote(source)} looks like the name of a file; ${cure}`);
}
