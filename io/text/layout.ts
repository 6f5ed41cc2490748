import { MatrixFormatError } from '../errors';
import { isMissingValue } from '../numbers';
import type { ReadOptions } from '../types';
import { isNumeric, isWord, unquote } from './cells';

/** A row split into cells. */
export interface SplitRow {
  line: number;
  cells: string[];
}

/** Where the numbers of a table start. */
export interface Layout {
  headerRows: number;
  labelColumns: number;
}

/** What people call a column that only numbers the rows. */
const INDEX_NAME = /^(?:|id|idx|index|i|no\.?|nr\.?|rows?|row[ _.]?names?|label|name|unnamed: 0)$/i;

function isEmpty(cell: string): boolean {
  return unquote(cell) === '';
}

function countsFrom(start: number, cells: readonly string[]): boolean {
  return cells.length > 0 && cells.every((cell, k) => unquote(cell) === String(start + k));
}

function counts(cells: readonly string[]): boolean {
  return countsFrom(0, cells) || countsFrom(1, cells);
}

function column(rows: readonly SplitRow[], j: number): string[] {
  return rows.map((row) => row.cells[j] ?? '');
}

/** How many columns are empty in all rows, as when a sheet's table does not start in column A. */
function marginOf(rows: readonly SplitRow[]): number {
  return Math.max(0, Math.min(...rows.map((row) => row.cells.findIndex((cell) => !isEmpty(cell)))));
}

/**
 * Whether a leading row is a title or a row of names. Anything with a number in it that could
 * be a damaged row of data is left to fail as one.
 */
function isHeading(cells: readonly string[], last: readonly string[]): boolean {
  const filled = cells.filter((cell) => !isEmpty(cell));
  // Units such as "%" or "-" are no words, but no attempt at a number either.
  if (!filled.some((cell) => /\d/.test(cell) || isMissingValue(unquote(cell)))) return true;
  if (!filled.some(isWord)) return false;
  if (!filled.some(isNumeric)) return filled.length === 1 || filled.slice(1).some(isWord) || cells.length < last.length;
  const labels = isWord(last.find((cell) => !isEmpty(cell)) ?? '') ? 1 : 0;
  const words = filled.filter(isWord).length - labels;
  const others = filled.length - labels - words;
  if (cells.length === last.length) return isWord(filled[0]) && words > others;
  return words >= others || (isWord(filled[0]) && words > 0);
}

/** Whether a row of numbers names the columns of a table whose rows are named alike, as pandas writes it. */
function isNumberedHeader(first: readonly string[], body: readonly SplitRow[]): boolean {
  if (body.length === 0) return false;
  const labels = column(body, 0);
  const hasCorner = first.length === body[0].cells.length && INDEX_NAME.test(unquote(first[0]));
  if (!hasCorner) return first.length === body[0].cells.length - 1 && countsFrom(0, first) && countsFrom(0, labels);
  const names = first.slice(1);
  const isMirrored = names.slice(0, labels.length).every((name, k) => name === labels[k]);
  return (isMirrored && names.length > 1) || (counts(names) && (counts(labels) || labels.every(isWord)));
}

function isQuotedAmongBare({ cells }: SplitRow): boolean {
  return cells.length > 1 && cells[0][0] === '"' && cells.slice(1).every((cell) => cell[0] !== '"');
}

function hasLabels(header: readonly string[] | undefined, body: readonly SplitRow[], nrows: number): boolean {
  const labels = column(body, 0);
  const width = body[0].cells.length;
  if (width < 2) return false;
  if (labels.every(isWord)) return true;
  if (!header) return false;
  if (header.length === width) {
    const corner = unquote(header[0]);
    if (corner === '' || (INDEX_NAME.test(corner) && (counts(labels) || width === nrows + 1))) return true;
  }
  // R and pandas leave the corner out.
  const lacksCorner = header.length === width - 1;
  return (lacksCorner && counts(labels) && width === nrows + 1) || body.every(isQuotedAmongBare);
}

/** Without its index, pandas writes a header 0, 1, 2, ... that differs from data only by lacking decimal points. */
function isBareNumberedHeader(first: SplitRow, body: readonly SplitRow[], nrows: number): boolean {
  if (nrows !== first.cells.length || nrows < 2 || !countsFrom(0, first.cells)) return false;
  if (body.every((row) => row.cells.every((cell) => /[.,ej]/i.test(cell)))) return true;
  throw new MatrixFormatError(
    'the row 0, 1, ... could be a header or data; give the number of header rows',
    first.line,
  );
}

function withoutMargin(rows: readonly SplitRow[], margin: number): SplitRow[] {
  return rows.map(({ line, cells }) => ({ line, cells: cells.slice(margin) }));
}

/** Finds the title, header and labels from the first rows of a table that has `total` rows in all. */
export function detectLayout(head: readonly SplitRow[], total: number, options: ReadOptions): Layout {
  const last = head[head.length - 1].cells;
  const firstData = options.headerRows ?? head.findIndex((row) => !isHeading(row.cells, last));
  // If nothing is a number, reading the last row shows why.
  let headerRows = firstData < 0 ? head.length - 1 : firstData;
  if (headerRows >= head.length) return { headerRows, labelColumns: options.labelColumns ?? 0 };
  const margin = marginOf(head.slice(headerRows));
  const rows = withoutMargin(head, margin);
  if (options.headerRows === undefined) {
    const [first, ...rest] = rows.slice(headerRows);
    const mayBeBare = headerRows === 0 && !options.labelColumns;
    if (isNumberedHeader(first.cells, rest) || (mayBeBare && isBareNumberedHeader(first, rest, total - 1))) {
      headerRows++;
    }
  }
  const isLabelled = hasLabels(rows[headerRows - 1]?.cells, rows.slice(headerRows), total - headerRows);
  return { headerRows, labelColumns: options.labelColumns ?? margin + (isLabelled ? 1 : 0) };
}
