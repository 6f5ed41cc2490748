import { counted, MatrixFormatError, quote } from '../errors';
import type { Lines } from '../lines';
import { parseReal, whyNoNumber } from '../numbers';

/** A Fortran format that repeats one field, such as (16I5) or (1P,4D20.12). */
export interface FieldFormat {
  text: string;
  perLine: number;
  width: number;
  /** The digits after the point; 0 for integers. */
  decimals: number;
  /** The k of kP. */
  scale: number;
}

const FORMAT =
  /^\((?:([-+]?\d+)P,?)?(\d*)\(?(?:(\d+)X,)?(?:([-+]?\d+)P,?)?(I|E[SN]?|[DFG])(\d+)(?:\.(\d+))?(?:E\d+)?\)\)?$/;
/** Spaces, or nothing where a negative number fills its field. */
const BETWEEN_FIELDS = /\s+|(?<=[de][-+]\d{2,3})(?=-)/i;
/** Lines have 80 characters; a few writers take more. */
const MAX_LINE_LENGTH = 4096;

export function parseFormat(text: string, line: number): FieldFormat {
  const [, before, repeat, skip = 0, inside, kind, width, decimals = 0] =
    FORMAT.exec(text.replace(/\s/g, '').toUpperCase()) ?? [];
  const perLine = Number(repeat || 1);
  if (!(perLine * Number(width) > 0)) {
    throw new MatrixFormatError(`${quote(text)} is not a Fortran format such as (16I5) or (1P,4E20.12)`, line);
  }
  const scale = Number(before ?? inside ?? 0);
  if (kind === 'I') return { text, perLine, width: Number(skip) + Number(width), decimals: 0, scale: 0 };
  return { text, perLine, width: Number(skip) + Number(width), decimals: Number(decimals), scale };
}

/**
 * The `count` fields of a line. Where spaces keep them apart they decide, since some writers, SciPy among them, do not
 * keep to the width that they declare.
 */
function splitFields(text: string, count: number, { width }: FieldFormat): string[] {
  const spaced = text.trim().split(BETWEEN_FIELDS);
  if (spaced.length === count) return spaced;
  const present = Math.min(count, Math.ceil(text.trimEnd().length / width));
  // Old compilers wrote a blank for the plus of an exponent.
  return Array.from({ length: present }, (_, k) =>
    text
      .slice(k * width, (k + 1) * width)
      .trim()
      .replace(/([de]) (?=\d)/i, '$1+'),
  );
}

function valueOf(field: string, format: FieldFormat, line: number): number {
  const value = parseReal(field);
  if (Number.isNaN(value)) throw new MatrixFormatError(`under the format ${format.text}, ${whyNoNumber(field)}`, line);
  if (format.decimals > 0 && value !== 0 && !field.includes('.')) {
    throw new MatrixFormatError(
      `${quote(field)} has no decimal point, so ${format.text} would imply one; write it out`,
      line,
    );
  }
  // Fortran applies a scale factor only to a number without an exponent.
  return format.scale === 0 || /.[-+deq]/i.test(field) ? value : value / 10 ** format.scale;
}

/** Reads `count` numbers, which start on a new line, and hands each to `take`. */
export function readFields(
  lines: Lines,
  format: FieldFormat,
  count: number,
  name: string,
  take: (value: number, k: number) => void,
): void {
  for (let k = 0; k < count;) {
    if (!lines.next()) {
      throw new MatrixFormatError(`the file ends after ${k} of ${count} ${name}; it may be truncated`, lines.number);
    }
    const expected = Math.min(format.perLine, count - k);
    const fields = splitFields(lines.text.slice(0, MAX_LINE_LENGTH), expected, format);
    if (fields.length < expected) {
      const cause = `expected ${counted(expected, 'number')} in the format ${format.text} of the ${name}, found ${fields.length}`;
      throw new MatrixFormatError(cause, lines.number);
    }
    for (const field of fields) take(valueOf(field, format, lines.number), k++);
  }
}
