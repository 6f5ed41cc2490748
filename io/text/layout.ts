import { MatrixFormatError } from '../errors';
import { isMissingValue } from '../numbers';
import type { ReadOptions } from '../types';
import { isNumeric, isUnit, isWord, type SplitRow, standsOver, unquote } from './cells';
import {
  allHaveDecimals,
  column,
  counts,
  countsFrom,
  hasLabels,
  INDEX_NAME,
  isHeaderOfR,
  isQuotedAmongBare,
  rises,
} from './labels';

/** Where the numbers of a table start. */
export interface Layout {
  headerRows: number;
  labelColumns: number;
}

function isEmpty(cell: string): boolean {
  return unquote(cell) === '';
}

/** How many columns are empty in all rows, as when a sheet's table does not start in column A. */
function marginOf(rows: readonly SplitRow[]): number {
  return Math.max(0, Math.min(...rows.map((row) => row.cells.findIndex((cell) => !isEmpty(cell)))));
}

/**
 * Whether a leading row is a title or a row of names. Anything with a number in it that could
 * be a damaged row of data is left to fail as one.
 */
function isHeading({ cells, width }: SplitRow, last: SplitRow): boolean {
  const filled = cells.filter((cell) => !isEmpty(cell));
  // Units such as "%" or "-" are no words, but no attempt at a number either.
  if (!filled.some((cell) => /\d/.test(cell) || isMissingValue(unquote(cell)))) return true;
  if (!filled.some(isWord)) return false;
  if (!filled.some(isNumeric)) return filled.length === 1 || filled.slice(1).some(isWord) || width < last.width;
  const labels = isWord(last.cells.find((cell) => !isEmpty(cell)) ?? '') ? 1 : 0;
  const words = filled.filter(isWord).length - labels;
  const others = filled.length - labels - words;
  if (width === last.width) return isWord(filled[0]) && words > others;
  return words >= others || (isWord(filled[0]) && words > 0);
}

function headerOrData(row: string, line: number): MatrixFormatError {
  return new MatrixFormatError(`the row ${row} could be a header or data; give the number of header rows`, line);
}

/** Whether a row of numbers that lacks a corner names the columns below it. */
function isCornerlessHeader({ cells, text }: SplitRow, body: readonly SplitRow[]): boolean {
  const labels = column(body, 0);
  if (countsFrom(0, cells) && countsFrom(0, labels)) return true;
  if (labels.every(isWord)) return rises(cells) || standsOver(text, body[0].text);
  const isIndexed = counts(labels) && labels.length > 1;
  return rises(cells) && (standsOver(text, body[0].text) || (isIndexed && (counts(cells) || allHaveDecimals(body, 1))));
}

/** Whether a row of numbers names the columns of a table whose rows have names too, as pandas and R write it. */
function isNumberedHeader(first: SplitRow, body: readonly SplitRow[], nrows: number): boolean {
  if (body.length === 0) return false;
  const { cells, width, line } = first;
  const lacksCorner = width === body[0].width - 1;
  if (!lacksCorner && width !== body[0].width) return false;
  // R quotes names, and never numbers.
  if (cells.every((cell) => cell === '' || cell[0] === '"') && body.every(isQuotedAmongBare)) return true;
  if (lacksCorner) return isCornerlessHeader(first, body);
  const labels = column(body, 0);
  const [corner, ...names] = cells;
  const isMirrored = names.length > 1 && names.slice(0, labels.length).every((name, k) => name === labels[k]);
  const isNumbered = counts(names) && counts(labels);
  const isOverWords = counts(names) && labels.every(isWord);
  if (isUnit(corner)) {
    if (isOverWords && !labels.some(isUnit)) return true;
    if (!isNumbered || names.length + labels.length === 2) return false;
    if (allHaveDecimals(body, 1)) return true;
    throw headerOrData(`${unquote(corner)}, ${names[0]}, ...`, line);
  }
  if (INDEX_NAME.test(unquote(corner))) {
    if (isMirrored || isNumbered || isOverWords) return true;
    const standsOut = allHaveDecimals(body, 1) && !allHaveDecimals([first], 1);
    const isLabelled = labels.every(isWord) || (standsOut && counts(labels));
    return rises(names) && isLabelled && (isEmpty(corner) || standsOut);
  }
  // Any other name in the corner could also be a damaged number, or the label of a row of data.
  if (!isWord(corner)) return false;
  return (
    (isNumbered && names.length + labels.length > 2) ||
    (isOverWords && nrows > 1 && names.length === nrows && countsFrom(0, names) && allHaveDecimals(body, 1))
  );
}

/** The rows with 1i for each bare i or j that stands among numbers, and so is no name. */
function withUnitsAsNumbers(rows: readonly SplitRow[]): readonly SplitRow[] {
  const isData = ({ cells }: SplitRow): boolean =>
    cells.some(isUnit) &&
    cells.slice(1).every((cell) => isUnit(cell) || !isWord(cell)) &&
    (cells.some(isNumeric) || (cells.length > 1 && cells.every((cell) => cell === cells[0])));
  const data = new Set(rows.filter(isData));
  if (data.size === 0) return rows;
  const labels = new Set(
    column(
      rows.filter((row) => row.cells.some(isNumeric)),
      0,
    ).filter(isWord),
  );
  const start = labels.size > 1 ? 1 : 0;
  return rows.map((row) =>
    data.has(row) ? { ...row, cells: row.cells.map((cell, j) => (j >= start && isUnit(cell) ? '1i' : cell)) } : row,
  );
}

/** Without its index, pandas writes a header 0, 1, 2, ... that differs from data only by lacking decimal points. */
function isBareNumberedHeader(first: SplitRow, body: readonly SplitRow[], nrows: number): boolean {
  if (nrows !== first.width || nrows < 2 || !countsFrom(0, first.cells)) return false;
  if (allHaveDecimals(body, 0)) return true;
  throw headerOrData('0, 1, ...', first.line);
}

function withoutMargin(rows: readonly SplitRow[], margin: number): SplitRow[] {
  return rows.map(({ line, text, cells, width }) => ({
    line,
    text,
    cells: cells.slice(margin),
    width: Math.max(0, width - margin),
  }));
}

/** Above one column, a bare i could be its name or its first entry. */
function refuseLoneUnit(heading: SplitRow | undefined, first: SplitRow): void {
  if (heading?.width === 1 && first.width === 1 && isUnit(heading.cells[0]))
    throw headerOrData(heading.cells[0], heading.line);
}

/**
 * Finds the title, header and labels from the first rows of a table that has `total` rows in all. One that a session
 * displayed is no file of pandas.
 */
export function detectLayout(
  written: readonly SplitRow[],
  total: number,
  options: ReadOptions,
  isDisplayed: boolean,
): Layout {
  const head = withUnitsAsNumbers(written);
  const firstData = options.headerRows ?? head.findIndex((row) => !isHeading(row, head[head.length - 1]));
  // If nothing is a number, reading the last row shows why.
  let headerRows = firstData < 0 ? head.length - 1 : firstData;
  if (headerRows >= head.length) return { headerRows, labelColumns: options.labelColumns ?? 0 };
  const margin = marginOf(head.slice(headerRows));
  const rows = withoutMargin(head, margin);
  const asWritten = withoutMargin(written, margin);
  let isNumbered = false;
  if (options.headerRows === undefined) {
    const [first, ...rest] = asWritten.slice(headerRows);
    refuseLoneUnit(rows[headerRows - 1], first);
    isNumbered = isNumberedHeader(first, rest, total - headerRows - 1);
    const mayBeBare = headerRows === 0 && !options.labelColumns && !isDisplayed;
    if (isNumbered || (mayBeBare && isBareNumberedHeader(first, rest, total - 1))) headerRows++;
  }
  const [header, body] = [asWritten[headerRows - 1], rows.slice(headerRows)];
  const hasNamedIndex = isNumbered && (header.width < body[0].width || counts(column(body, 0)));
  const isFromR = asWritten.slice(0, headerRows).some((heading) => isHeaderOfR(heading, body));
  const isLabelled = hasNamedIndex || isFromR || hasLabels(header, body, total - headerRows);
  return { headerRows, labelColumns: options.labelColumns ?? margin + (isLabelled ? 1 : 0) };
}
