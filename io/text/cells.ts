import { isMissingValue, parseComplex, parseReal } from '../numbers';
import type { Row } from './rows';

/** In order of preference; a space stands for any run of white space. */
const SEPARATORS = [';', '\t', ',', ' '] as const;
export type Separator = (typeof SEPARATORS)[number];

/** One cell and the separator after it. Quotes and parentheses at its start hold it together. */
const CELL: Record<Separator, RegExp> = {
  ';': /(\s*(?:"[^"]*")*[^;]*);?/g,
  '\t': /( *(?:"[^"]*")*[^\t]*)\t?/g,
  ',': /(\s*(?:(?:"[^"]*")+|\([^()]*\))?[^,]*),?/g,
  ' ': /((?:(?:"[^"]*")+|\([^()]*\))?\S*)\s*/g,
};
/** An imaginary part that stands alone after its sign. */
const SIGNED_IMAGINARY = /^[-+][\d.]+(?:[de][-+]?\d+)?(?:im|[ij])$/i;
const SAMPLE_CELLS = 32;

/** Joins what a space-separated "1 + 2i" or "1 +2i" was split into. */
function joinComplexParts(cells: string[]): string[] {
  const joined: string[] = [];
  for (let k = 0; k < cells.length; k++) {
    const cell = cells[k];
    const isSign = (cell === '+' || cell === '-') && /[ijm]$/i.test(cells[k + 1] ?? '');
    const continues = isSign || (cell[0] === '+' && SIGNED_IMAGINARY.test(cell));
    if (continues && k > 0) joined[joined.length - 1] += isSign ? cell + cells[++k] : cell;
    else joined.push(cell);
  }
  return joined;
}

/** Whether two space-separated cells, such as "1 -2i", could as well be one complex number. */
export function couldBeOneNumber(left: string, right: string): boolean {
  return SIGNED_IMAGINARY.test(right) && !Number.isNaN(parseReal(left));
}

/** The text of a cell without its quotes. */
export function unquote(cell: string): string {
  return cell[0] === '"' && cell.length > 1 && cell.endsWith('"') ? cell.slice(1, -1).trim() : cell;
}

/** Splits a row into trimmed cells, still quoted, without the empty ones at its end. Stops soon after `limit` cells. */
export function splitCells(text: string, separator: Separator, limit: number): string[] {
  const spaced = separator === ' ';
  const source = spaced ? text.trim() : text;
  // A complex number may take three pieces.
  const most = 3 * (limit + 1);
  let cells: string[] = [];
  if (/["(]/.test(source)) {
    for (const match of source.matchAll(CELL[separator])) if (cells.push(match[1].trim()) === most) break;
  } else {
    cells = spaced ? source.split(/\s+/, most) : source.split(separator, most).map((cell) => cell.trim());
  }
  // A row that was cut short keeps its length, by which it is refused.
  if (cells.length === most) return cells;
  while (cells.length > 0 && unquote(cells[cells.length - 1]) === '') cells.pop();
  return spaced && /[ij]/i.test(source) ? joinComplexParts(cells) : cells;
}

/** Whether a cell is a number under some convention for the decimal mark. */
export function isNumeric(cell: string): boolean {
  const text = unquote(cell);
  const readings = [text, text.replace(/[.,]/g, '')];
  return readings.some((reading) => !Number.isNaN(parseReal(reading)) || parseComplex(reading) !== null);
}

/** Whether a cell is meant as a name, as opposed to a number, a mistyped number or a missing one. */
export function isWord(cell: string): boolean {
  const text = unquote(cell);
  if (isNumeric(text) || isMissingValue(text)) return false;
  if (/^\[(?:,\d+|\d+,)\]$|^\d{4}-\d\d-\d\d/.test(text)) return true;
  return /^[-+(.\d]/.test(text) ? /\p{L}{2}/u.test(text) : /[\p{L}\ufffd]/u.test(text);
}

/** How much a row looks like numbers, with perhaps a label, when split at `separator`. A title scores nothing. */
function score(row: Row, separator: Separator): number {
  const cells = splitCells(row.text, separator, SAMPLE_CELLS).slice(0, SAMPLE_CELLS);
  const hasLabel = cells.length > 1 && isWord(cells[0]) && !/[;\t]/.test(cells[0]);
  const filled = cells.slice(hasLabel ? 1 : 0).filter((cell) => cell !== '');
  const numbers = filled.filter((cell) => isNumeric(cell) && !/^,|,$/.test(cell)).length;
  return Math.max(0, numbers - 0.75 * (filled.length - numbers));
}

/** The separator under which the given rows look most like numbers. */
export function detectSeparator(rows: readonly Row[]): Separator {
  const scores = SEPARATORS.map((separator) => rows.reduce((total, row) => total + score(row, separator), 0));
  const best = Math.max(...scores);
  const present = SEPARATORS.find((separator) => rows.some((row) => row.text.includes(separator)));
  return best > 0 ? SEPARATORS[scores.indexOf(best)] : (present ?? ' ');
}
