import { counted, MatrixFormatError, quote } from '../errors';
import { MAX_ENTRIES } from '../limits';
import type { MatrixFile, ReadOptions } from '../types';
import {
  couldBeOneNumber,
  detectSeparator,
  entriesOf,
  type Row,
  type Separator,
  type SplitRow,
  unquote,
} from './cells';
import { doubtsAbout } from './doubts';
import { hasRepeats } from './fortran';
import { detectLayout, type Layout } from './layout';
import {
  refuseArmadillo,
  refuseNamedCorner,
  refusePrintedSparse,
  refuseTotals,
  refuseTriplets,
  refuseUnfitFirstRow,
} from './refusals';
import { lastLeadingComment, type Table, tableOf } from './rows';
import { commonFactor } from './session';
import { Values } from './values';

/** The layout is told from this many rows and columns, and the separator from the last few of those rows. */
const HEAD_ROWS = 48;
const HEAD_COLUMNS = 4096;
const SEPARATOR_ROWS = 8;
/** Room for labels and an empty margin beside the numbers. */
const SPARE_COLUMNS = 16;

function pastLimit(maxOrder: number, line: number): MatrixFormatError {
  return new MatrixFormatError(`the matrix is past the limit of ${maxOrder} rows or columns`, line);
}

function tooManyEntries(line: number): MatrixFormatError {
  return new MatrixFormatError(`past the limit of ${MAX_ENTRIES} entries`, line);
}

/** Counts the rows and keeps the first ones. */
function survey(table: Table, maxOrder: number, headerRows: number): { head: Row[]; last?: Row; total: number } {
  const head: Row[] = [];
  let last: Row | undefined;
  let total = 0;
  for (const row of table.rows()) {
    last = row;
    if (++total <= HEAD_ROWS + headerRows) head.push(row);
    if (total > maxOrder + HEAD_ROWS + headerRows) throw pastLimit(maxOrder, row.line);
  }
  return { head, last, total };
}

/** Keeps the first cells of a row, and counts them all up to `most`. */
function sample({ line, text }: Row, separator: Separator, most: number): SplitRow {
  const cells: string[] = [];
  let width = 0;
  for (const cell of entriesOf(text, separator)) {
    if (++width <= HEAD_COLUMNS) cells.push(cell);
    if (width > most) break;
  }
  return { line, text, cells, width };
}

/** Adds the numbers of a row, and returns how many there are. */
function addRow(values: Values, { line, text }: Row, separator: Separator, start: number, maxOrder: number): number {
  let j = 0;
  let previous = '';
  for (const given of entriesOf(text, separator)) {
    if (++j <= start) continue;
    if (j - start > maxOrder) throw pastLimit(maxOrder, line);
    // A literal may separate some entries by spaces and others by commas.
    const cell = separator === ' ' && given.endsWith(',') ? given.slice(0, -1) : given;
    const isComplex = values.add(unquote(cell), line, j);
    if (isComplex && separator === ' ' && couldBeOneNumber(previous, cell)) {
      throw new MatrixFormatError(
        `${quote(`${previous} ${given}`)} could be one entry or two; drop the space, or use commas`,
        line,
      );
    }
    previous = given;
  }
  return Math.max(0, j - start);
}

function readBody(
  table: Table,
  separator: Separator,
  { headerRows, labelColumns }: Layout,
  maxOrder: number,
  values: Values,
): MatrixFile {
  let nrows = -headerRows;
  let ncols = 0;
  let firstLine = 0;
  for (const row of table.rows()) {
    const { line } = row;
    if (++nrows <= 0) continue;
    if (nrows > maxOrder) throw pastLimit(maxOrder, line);
    if (nrows * ncols > MAX_ENTRIES) throw tooManyEntries(line);
    const width = addRow(values, row, separator, labelColumns, maxOrder);
    if (nrows === 1) [ncols, firstLine] = [width, line];
    if (width !== ncols) {
      const found = counted(width, 'entry', 'entries');
      throw new MatrixFormatError(`this row has ${found}, but line ${firstLine} has ${ncols}`, line);
    }
  }
  if (ncols === 0) throw new MatrixFormatError('the input holds no numbers');
  return values.toMatrix(nrows, ncols);
}

/** Refuses what a detected layout would misread, or would fail on without naming the cure. */
function checkDetected(text: string, head: readonly SplitRow[], total: number, layout: Layout): void {
  const { headerRows, labelColumns } = layout;
  const [headings, body] = [head.slice(0, headerRows), head.slice(headerRows)];
  refuseArmadillo(head[0]);
  refusePrintedSparse(body);
  for (const heading of headerRows > 0 ? headings : [lastLeadingComment(text)]) refuseTriplets(heading, body);
  if (labelColumns === 0) refuseNamedCorner(body);
  refuseUnfitFirstRow(body, total - headerRows - 1, labelColumns);
}

/** The options as they apply to the rows of a table. The caller's count of header rows takes in the preamble. */
function optionsFor({ preamble, isBare }: Table, options: ReadOptions): ReadOptions {
  if (isBare) return { ...options, headerRows: 0, labelColumns: 0 };
  return { ...options, headerRows: options.headerRows && Math.max(0, options.headerRows - preamble.length) };
}

/** Reads a dense table, finding its separator, decimal mark, header and labels unless the options give them. */
export function readTable(text: string, maxOrder: number, given: ReadOptions): MatrixFile {
  const table = tableOf(text);
  const options = optionsFor(table, given);
  const { head, last, total } = survey(table, maxOrder, options.headerRows ?? 0);
  if (!last) throw new MatrixFormatError('the input holds no numbers');
  if (options.labelColumns === undefined) refuseTotals(last);
  let separator = detectSeparator(head.slice(-SEPARATOR_ROWS));
  // A single column with decimal commas looks like two.
  if (options.decimal === ',' && separator === ',' && !text.includes('",')) separator = ' ';
  const most = maxOrder + (options.labelColumns ?? SPARE_COLUMNS);
  const split = head.map((row) => {
    const sampled = sample(row, separator, most);
    // Repeat counts let a short text stand for a huge matrix, which is refused before more of it is written out.
    if (hasRepeats(row.text) && sampled.width > most) throw pastLimit(maxOrder, row.line);
    if (hasRepeats(row.text) && sampled.width * total > MAX_ENTRIES) throw tooManyEntries(row.line);
    return sampled;
  });
  const isDisplayed = table.preamble.length > 0;
  const layout = detectLayout(split, total, options, isDisplayed);
  const { headerRows, labelColumns } = layout;
  const tooWide = split.slice(headerRows).find(({ width }) => width - labelColumns > maxOrder);
  if (tooWide) throw pastLimit(maxOrder, tooWide.line);
  if (options.headerRows === undefined) checkDetected(text, split, total, layout);

  const semicolons = separator === ';' && last.text.includes(';');
  const factor = commonFactor([...table.preamble, ...head.slice(0, headerRows)]);
  const matrix = readBody(table, separator, layout, maxOrder, new Values(options.decimal, semicolons, factor));
  if (options.onWarning && !(isDisplayed && headerRows === 0))
    for (const doubt of doubtsAbout(split, total, layout, options)) options.onWarning(doubt);
  return matrix;
}
