import { MatrixFormatError, quote } from '../errors';
import { checkSize } from '../limits';
import { Lines } from '../lines';
import type { Symmetry } from '../symmetry';
import { type FieldFormat, outerGroups, parseFormat } from './format';

/** The second line counts the lines of each section, and the third has the type and the size. */
const LINE_COUNTS = /^\s*\d+(?:\s+\d+){2,3}(?:\s+(\d+))?\s*$/;
const TYPE_AND_SIZE = /^\s*([a-z]{3})\s*(\d+)\s+(\d+)\s+(\d+)(?:\s+\d+)?\s*$/i;
const TYPE = /^[RCIPQ][URSHZ][AE]$/;
const SYMMETRY: Record<string, Symmetry> = {
  U: 'general',
  R: 'general',
  S: 'symmetric',
  H: 'hermitian',
  Z: 'skew-symmetric',
};
/** The title may be blank, and a comment or two may have been put above it. */
const LINES_SEARCHED = 8;
const MAX_LINE_LENGTH = 200;

export interface Header {
  nrows: number;
  ncols: number;
  count: number;
  complex: boolean;
  symmetry: Symmetry;
  pointers: FieldFormat;
  indices: FieldFormat;
  /** Null for a pattern. */
  values: FieldFormat | null;
  hasRightHandSides: boolean;
}

/** Moves to the line of the type, and returns it with the line before it, both matched. */
function findType(lines: Lines): { counts: RegExpExecArray; type: RegExpExecArray } | null {
  let counts: RegExpExecArray | null = null;
  for (let k = 0; k < LINES_SEARCHED && lines.next(); k++) {
    const text = lines.text.slice(0, MAX_LINE_LENGTH);
    const type = TYPE_AND_SIZE.exec(text);
    if (counts && type) return { counts, type };
    counts = LINE_COUNTS.exec(text);
  }
  return null;
}

/** Whether the text starts as a Harwell-Boeing or Rutherford-Boeing file does, even a damaged one. */
export function isHarwellBoeing(text: string): boolean {
  const lines = new Lines(text);
  const found = findType(lines);
  return found !== null && (TYPE.test(found.type[1].toUpperCase()) || (lines.next() && /^\s*\(\d*I/i.test(lines.text)));
}

/** Reads the header of a text that `isHarwellBoeing`. */
export function readHeader(lines: Lines, maxOrder: number): Header {
  const found = findType(lines)!;
  const type = found.type[1].toUpperCase();
  const [nrows, ncols, count] = found.type.slice(2).map(Number);
  const error = (cause: string): MatrixFormatError => new MatrixFormatError(cause, lines.number);
  if (!TYPE.test(type)) throw error(`${quote(type)} is not a Harwell-Boeing type such as RUA`);
  if (type[2] === 'E') throw error(`the type ${type} is a sum of element matrices; only assembled matrices are read`);
  if (type[0] === 'Q') throw error(`the type ${type} keeps its values in another file`);
  const symmetry = SYMMETRY[type[1]];
  checkSize({ nrows, ncols, count, symmetry }, maxOrder, lines.number);

  const needed = type[0] === 'P' ? 2 : 3;
  const text = lines.next() ? lines.text.slice(0, MAX_LINE_LENGTH) : '';
  const formats = outerGroups(text).map(([start, end]) => text.slice(start, end));
  if (formats.length < needed)
    throw error(`expected ${needed} Fortran formats such as (16I5), found ${formats.length}`);
  const [pointers, indices, values = null] = formats
    .slice(0, needed)
    .map((format) => parseFormat(format, lines.number));
  const hasRightHandSides = Number(found.counts[1]) > 0;
  if (hasRightHandSides) lines.next();
  return { nrows, ncols, count, complex: type[0] === 'C', symmetry, pointers, indices, values, hasRightHandSides };
}
