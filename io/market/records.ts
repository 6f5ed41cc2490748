import { counted, MatrixFormatError, quote } from '../errors';
import { Lines } from '../lines';
import { parseReal, whyNoNumber } from '../numbers';

const SPACE = 32;
const NO_BREAK_SPACE = 160;
const PERCENT = 37;
const HASH = 35;
/** No line of the format has more fields than a complex coordinate entry. */
const MAX_FIELDS = 4;

function isSpace(code: number): boolean {
  return code <= SPACE || code === NO_BREAK_SPACE;
}

/** The lines of a Matrix Market file that hold numbers, split into fields. */
export class Records {
  private readonly fields: string[] = ['', '', '', ''];
  /** The fields of the current line. */
  count = 0;

  constructor(readonly lines: Lines) {}

  /** Moves to the next line that is no comment; false at the end of the file. */
  next(): boolean {
    while (this.lines.next()) {
      this.split(this.lines.text);
      if (this.count > 0) return true;
    }
    return false;
  }

  /** An error at the current line. */
  error(cause: string): MatrixFormatError {
    return new MatrixFormatError(cause, this.lines.number);
  }

  /** Demands one field for each of `names`. */
  expect(names: readonly string[]): void {
    if (this.count === names.length) return;
    const expected = `${counted(names.length, 'number')} (${names.join(', ')})`;
    throw this.error(`expected ${expected}, found ${this.count}: ${quote(this.lines.text.trim())}`);
  }

  /** The value of field `k`. */
  real(k: number): number {
    const value = parseReal(this.fields[k]);
    if (!Number.isNaN(value)) return value;
    const hint = this.fields[k].includes(',') ? '; Matrix Market has decimal points and no commas' : '';
    throw this.error(whyNoNumber(this.fields[k]) + hint);
  }

  /** The value of field `k`, which must be a whole number. */
  whole(k: number, name: string): number {
    const value = parseReal(this.fields[k]);
    if (Number.isInteger(value) && value >= 0) return value;
    throw this.error(`the ${name} must be a whole number, not ${quote(this.fields[k])}`);
  }

  private split(text: string): void {
    this.count = 0;
    for (let start = 0; start < text.length; start++) {
      const code = text.charCodeAt(start);
      if (code === PERCENT || code === HASH) return;
      if (isSpace(code)) continue;
      let end = start + 1;
      while (end < text.length && !isSpace(text.charCodeAt(end))) end++;
      if (this.count < MAX_FIELDS) this.fields[this.count] = text.slice(start, end);
      this.count++;
      start = end;
    }
  }
}
