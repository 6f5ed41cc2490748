import { counted, MatrixFormatError, quote } from '../errors';
import type { Lines } from '../lines';
import { parseReal, whyNoNumber } from '../numbers';
import { type Field, type FieldFormat, MAX_LINE_LENGTH } from './format';

/** Spaces, or nothing where a number fills its field with its sign. */
const BETWEEN_FIELDS = /\s+|(?<=[de][-+]\d{2,3})(?=[-+])/i;

/**
 * The `count` fields of a line. Where spaces keep them apart they decide, since some writers, SciPy among them, do not
 * keep to the width that they declare.
 */
function splitFields(text: string, count: number, fields: readonly Field[]): string[] {
  const spaced = text.trim().split(BETWEEN_FIELDS);
  if (spaced.length === count) return spaced;
  const { length } = text.trimEnd();
  const present = fields.slice(0, count).filter(({ start }) => start < length);
  // Old compilers wrote a blank for the plus of an exponent.
  return present.map(({ start, end }) =>
    text
      .slice(start, end)
      .trim()
      .replace(/([de]) (?=\d)/i, '$1+'),
  );
}

function valueOf(field: string, { decimals, scale }: Field, format: FieldFormat, line: number): number {
  const value = parseReal(field);
  if (Number.isNaN(value)) throw new MatrixFormatError(`under the format ${format.text}, ${whyNoNumber(field)}`, line);
  if (decimals > 0 && value !== 0 && !field.includes('.')) {
    throw new MatrixFormatError(
      `${quote(field)} has no decimal point, so ${format.text} would imply one; write it out`,
      line,
    );
  }
  // Fortran applies a scale factor only to a number without an exponent.
  return scale === 0 || /.[-+deq]/i.test(field) ? value : value / 10 ** scale;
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
    const fields = k === 0 ? format.firstLine : format.laterLines;
    const expected = Math.min(fields.length, count - k);
    const numbers = format.isFree
      ? lines.text.trim().split(BETWEEN_FIELDS, count - k + 1)
      : splitFields(lines.text.slice(0, MAX_LINE_LENGTH), expected, fields);
    if (format.isFree && k + numbers.length > count)
      throw new MatrixFormatError(`the header promises ${count} ${name}, but there are more`, lines.number);
    if (!format.isFree && numbers.length < expected) {
      const cause = `expected ${counted(expected, 'number')} in the format ${format.text} of the ${name}, found ${numbers.length}`;
      throw new MatrixFormatError(cause, lines.number);
    }
    numbers.forEach((number, j) => take(valueOf(number, fields[j % fields.length], format, lines.number), k++));
  }
}
