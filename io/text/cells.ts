import { isMissingValue, parseComplex, parseReal } from '../numbers';
import { hasRepeats, REPEAT, withRepeatsWrittenOut } from './fortran';

/** One row of a table, not yet split. */
export interface Row {
  line: number;
  text: string;
}

/** A row that has been split, and of which the first cells are kept. */
export interface SplitRow extends Row {
  cells: string[];
  /** The number of all its cells. */
  width: number;
}

/** In order of preference; a space stands for any run of white space. */
const SEPARATORS = [';', '\t', ',', ' '] as const;
export type Separator = (typeof SEPARATORS)[number];

/**
 * One cell and the separator after it. Quotes and parentheses at its start hold it together. The quoted parts are
 * bounded, since each takes room on the engine's stack.
 */
const CELL: Record<Separator, RegExp> = {
  ';': /(\s*(?:"[^"]*"){0,4096}[^;]*);?/g,
  '\t': /( *(?:"[^"]*"){0,4096}[^\t]*)\t?/g,
  ',': /(\s*(?:(?:"[^"]*"){1,4096}|(?:\d+\*)?\([^()]*\))?[^,]*),?/g,
  ' ': /((?:(?:"[^"]*"){1,4096}|(?:\d+\*)?\([^()]*\))?\S*)\s*/g,
};
/** An imaginary part that stands alone after its sign. */
const SIGNED_IMAGINARY = /^[-+][\d.]+(?:[de][-+]?\d+)?(?:im|[ij])$/i;
const SAMPLE_CELLS = 32;
/** No number is longer than this, and the separator is told from this much of a row. */
export const MAX_CELL_LENGTH = 4096;
/** A row is split this many characters at a time, so that a long one takes no memory for its cells. */
const PIECE_LENGTH = 1 << 16;

/** Whether a space-separated cell continues a complex number: as in "1 + 2i", "1 +2i" or R's "1+ 2i". */
function continues(left: string, cell: string, next: string): boolean {
  if (cell === '+' || cell === '-') return /[ijm]$/i.test(next);
  if (/[\d.][-+]$/.test(left)) return /[ijm]$/i.test(cell);
  return cell[0] === '+' && SIGNED_IMAGINARY.test(cell);
}

function* joinComplexParts(cells: Iterator<string, undefined>): Generator<string> {
  let left = cells.next().value;
  if (left === undefined) return;
  for (let cell = cells.next().value, next; cell !== undefined; cell = next) {
    next = cells.next().value;
    if (left.length > MAX_CELL_LENGTH || !continues(left, cell, next ?? '')) {
      yield left;
      left = cell;
    } else if (cell === '+' || cell === '-') {
      left += cell + next;
      next = cells.next().value;
    } else {
      left += cell;
    }
  }
  yield left;
}

/** Whether two space-separated cells, such as "1 -2i", could as well be one complex number. */
export function couldBeOneNumber(left: string, right: string): boolean {
  return SIGNED_IMAGINARY.test(right) && !Number.isNaN(parseReal(left));
}

/** The text of a cell without its quotes. */
export function unquote(cell: string): string {
  return cell[0] === '"' && cell.length > 1 && cell.endsWith('"') ? cell.slice(1, -1).trim() : cell;
}

/** A row's cells in batches, not yet trimmed. */
function* batches(text: string, separator: Separator): Generator<string[]> {
  if (text.includes('"') || text.includes('(')) {
    for (const match of text.matchAll(CELL[separator])) yield [match[1]];
    return;
  }
  const gap = separator === ' ' ? /\s+/g : new RegExp(separator, 'g');
  for (let start = 0; start < text.length; start = gap.lastIndex || text.length) {
    gap.lastIndex = start + PIECE_LENGTH;
    const piece = text.slice(start, gap.exec(text)?.index);
    yield separator === ' ' ? piece.trimEnd().split(/\s+/) : piece.split(separator);
  }
}

function* plainCells(text: string, separator: Separator): Generator<string, undefined> {
  let empty = 0;
  for (const batch of batches(text, separator)) {
    for (const untrimmed of batch) {
      const cell = untrimmed.trim();
      if (unquote(cell) === '') {
        empty++;
        continue;
      }
      for (; empty > 0; empty--) yield '';
      yield cell;
    }
  }
}

/** The trimmed cells of a row, still quoted, without the empty ones at its end. */
export function cellsOf(text: string, separator: Separator): Iterable<string> {
  if (separator !== ' ') return plainCells(text, separator);
  const cells = plainCells(text.trim(), separator);
  return /[ij]/i.test(text) ? joinComplexParts(cells) : cells;
}

/** The cells of a row as entries of the table: one with a repeat count stands for several. */
export function entriesOf(text: string, separator: Separator): Iterable<string> {
  const cells = cellsOf(text, separator);
  return hasRepeats(text) ? withRepeatsWrittenOut(cells) : cells;
}

/** Whether each word of `names` ends above a word of `row`, of which only the first has none: so R and pandas print. */
export function standsOver(names: string, row: string): boolean {
  if (names[0] !== ' ' || Math.max(names.length, row.length) > MAX_CELL_LENGTH) return false;
  const ends = (text: string): number[] => Array.from(text.matchAll(/\S(?!\S)/g), ({ index }) => index);
  const [label, ...entries] = ends(row);
  return names.search(/\S/) > label && ends(names).join() === entries.join();
}

/** Whether a cell is a bare i or j, which may be a name or the imaginary unit. */
export function isUnit(cell: string): boolean {
  return /^[ij]$/.test(unquote(cell));
}

/** Whether a cell is a number under some convention for the decimal mark. */
export function isNumeric(cell: string): boolean {
  const text = unquote(cell);
  if (text.length > MAX_CELL_LENGTH) return false;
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
  const cells = [...cellsOf(row.text.slice(0, MAX_CELL_LENGTH), separator)]
    .slice(0, SAMPLE_CELLS)
    .map((cell) => cell.replace(REPEAT, ''));
  const hasLabel = cells.length > 1 && isWord(cells[0]) && !isUnit(cells[0]) && !/[;\t]/.test(cells[0]);
  const filled = cells.slice(hasLabel ? 1 : 0).filter((cell) => cell !== '');
  const numbers = filled.filter((cell) => isUnit(cell) || (isNumeric(cell) && !/^,|,$/.test(cell))).length;
  return Math.max(0, numbers - 0.75 * (filled.length - numbers));
}

/** The separator under which the given rows look most like numbers. */
export function detectSeparator(rows: readonly Row[]): Separator {
  const scores = SEPARATORS.map((separator) => rows.reduce((total, row) => total + score(row, separator), 0));
  const best = Math.max(...scores);
  const present = SEPARATORS.find((separator) => rows.some((row) => row.text.includes(separator)));
  return best > 0 ? SEPARATORS[scores.indexOf(best)] : (present ?? ' ');
}
