/** Bracketed literals: `[1 2; 3 4]`, JSON, and what NumPy prints. */
import { MatrixFormatError, quote } from '../errors';
import type { Row } from './cells';

/** What opens `[1 2; 3 4]`, `A = [[1, 2], [3, 4]]` or `array([[...`. */
const OPENING = /^\s*(?:\w+\s*=\s*)?(?:[\w.]+\()?(?=\[[\s[]*(?:[-+.(\d]|[ij][\s,;\]]|%|$))/;
/** R labels its rows `[1,]`. */
const R_LABEL = /^\s*\[\d+,\]/;
/** Python's constructors, within which the end of a line means nothing. */
const PYTHON_CALL = /(?:array|tensor|matrix)\($/;
const MATLAB_COMMENT = /[\s,;[\]]%/;
/** NumPy pads a short real part, and leaves the widest entry whole. */
const PADDED_COMPLEX = / (?<=(?:^|\s)-?\d+\.\d* ) *(?=[-+]\d+\.\d*j)/g;
const WHOLE_COMPLEX = /\d\.\d*[-+]\d+\.\d*j/;
/** Between brackets this is no repeat count. */
const PRODUCT = /\d\*[-+.(\d]/;
const NUMPY_LINE_WIDTH = 75;
const PIECE_LENGTH = 1 << 16;

export function opensLiteral(text: string): boolean {
  return OPENING.test(text) && !R_LABEL.test(text);
}

function withoutComment(text: string): string {
  const start = text.search(MATLAB_COMMENT);
  return start < 0 ? text : text.slice(0, start + 1);
}

/** Closes the gap in NumPy's "3. -4.j", which between MATLAB's brackets would separate two entries. */
function joinPadded(text: string, isNested: boolean): string {
  return text.includes('j') && (isNested || WHOLE_COMPLEX.test(text)) ? text.replace(PADDED_COMPLEX, '') : text;
}

/** The space keeps a comma from being taken for a decimal mark. It is put in piecewise, which takes far less memory. */
function spaceCommas(text: string): string {
  let spaced = '';
  for (let k = 0; k < text.length; k += PIECE_LENGTH)
    spaced += text
      .slice(k, k + PIECE_LENGTH)
      .split(',')
      .join(', ');
  return spaced;
}

/** Whether a flat list is one vector that was wrapped over lines, as opposed to MATLAB's rows. */
function isWrappedVector(lines: Iterable<Row>): boolean {
  let opening: string | undefined;
  let [perLine, last, pitch, hasCommas, isPrinted, isRounded] = [0, 0, 0, true, true, true];
  for (const { text } of lines) {
    const body = withoutComment(opening === undefined ? text.replace(OPENING, '').slice(1) : text).trimEnd();
    opening ??= OPENING.exec(text)![0];
    if (body.length > PIECE_LENGTH || /[[;]/.test(body.split(']')[0])) return false;
    const entries = joinPadded(body.split(']')[0], true).match(/[^\s,]+/g) ?? [];
    if (PYTHON_CALL.test(opening) && entries.length > 1) return true;
    if (entries.length === 0) continue;
    if (last !== perLine) return false;
    [perLine, last] = [perLine || entries.length, entries.length];
    pitch = Math.max(
      pitch,
      ...entries.slice(0, NUMPY_LINE_WIDTH).map((entry) => entry.length + 1),
      Math.floor((body.length + 1) / perLine),
    );
    isPrinted &&=
      opening === '' && /^[[ ]/.test(text) && text.trimEnd().length <= NUMPY_LINE_WIDTH && !body.includes(',');
    isRounded &&= !/\.\d{9}/.test(body);
    if (body.includes(']')) break;
    hasCommas &&= body.endsWith(',');
  }
  // NumPy fills each line to its width, and by default prints eight decimals.
  const isFilled = isPrinted && (perLine + 1) * pitch >= NUMPY_LINE_WIDTH;
  return perLine > 1 && (last < perLine ? isFilled || hasCommas : last === perLine && isFilled && isRounded);
}

/** Rows end at `]` and `;`, and at the end of a line unless they have brackets of their own or are a wrapped vector. */
export function* literalRows(lines: () => Iterable<Row>): Generator<Row> {
  const linesAreRows = !isWrappedVector(lines());
  let depth = 0;
  let pending = '';
  let last = 0;
  for (const { line, text } of lines()) {
    const body = withoutComment(last === 0 ? text.replace(OPENING, '') : text);
    last = line;
    if (PRODUCT.test(body)) throw new MatrixFormatError('a product is not a number; write out its value', line);
    for (const [piece] of `${body}\n`.matchAll(/[[\];\n]|[^[\];\n]+/g)) {
      if (piece === '[') {
        depth++;
      } else if (depth === 0) {
        if (!/^[\s,;)]*(?:dtype=[\w.]+\)\s*)?$/.test(piece)) {
          throw new MatrixFormatError(`unexpected ${quote(piece.trim())} after the closing bracket`, line);
        }
      } else if (piece === ']' || piece === ';' || (piece === '\n' && depth === 1 && linesAreRows)) {
        if (/[^\s,]/.test(pending))
          yield { line, text: spaceCommas(joinPadded(pending.trim().replace(/^,/, ''), depth === 2)) };
        pending = '';
        if (piece === ']') depth--;
      } else {
        pending += piece === '\n' ? ' ' : piece;
      }
      if (depth > 2) throw new MatrixFormatError('brackets are nested more than two deep', line);
    }
  }
  if (depth > 0) throw new MatrixFormatError('a bracket is never closed; the input may be truncated', last);
}
