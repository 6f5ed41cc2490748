import { counted, MatrixFormatError, quote } from '../errors';
import { MAX_ENTRIES } from '../limits';
import type { MatrixFile, ReadOptions } from '../types';
import { cellsOf, couldBeOneNumber, detectSeparator, type Row, type Separator, type SplitRow, unquote } from './cells';
import { detectLayout, type Layout } from './layout';
import { refuseNamedCorner, refusePrintedSparse, refuseTotals, refuseTriplets } from './refusals';
import { lastLeadingComment, rowsOf } from './rows';
import { Values } from './values';

/** The layout is told from this many rows and columns, and the separator from the last few of those rows. */
const HEAD_ROWS = 48;
const HEAD_COLUMNS = 4096;
const SEPARATOR_ROWS = 8;
/** Room for labels and an empty margin beside the numbers. */
const SPARE_COLUMNS = 16;
/** The factor that MATLAB and Octave display above a table. */
const COMMON_FACTOR = /^\s*(?:(1\.0+e[-+]\d+) +\*|Common scale factor is +([\d.]+(?:e[-+]\d+)?))\s*$/i;

function pastLimit(maxOrder: number, line: number): MatrixFormatError {
  return new MatrixFormatError(`the matrix is past the limit of ${maxOrder} rows or columns`, line);
}

/** Counts the rows and keeps the first ones. */
function survey(text: string, maxOrder: number, headerRows: number): { head: Row[]; last?: Row; total: number } {
  const head: Row[] = [];
  let last: Row | undefined;
  let total = 0;
  for (const row of rowsOf(text)) {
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
  for (const cell of cellsOf(text, separator)) {
    if (++width <= HEAD_COLUMNS) cells.push(cell);
    if (width > most) break;
  }
  return { line, cells, width };
}

/** Takes a common factor out of the leading rows. Its line becomes a title. */
function takeFactor(head: Row[]): number {
  const k = head.findIndex(({ text }) => !/^\s*\w+ *=\s*$/.test(text));
  const match = k < 0 ? null : COMMON_FACTOR.exec(head[k].text);
  if (!match) return 1;
  head[k] = { ...head[k], text: 'factor' };
  return Number(match[1] ?? match[2]);
}

/** Adds the numbers of a row, and returns how many there are. */
function addRow(values: Values, { line, text }: Row, separator: Separator, start: number, maxOrder: number): number {
  let j = 0;
  let previous = '';
  for (const given of cellsOf(text, separator)) {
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
  text: string,
  separator: Separator,
  { headerRows, labelColumns }: Layout,
  maxOrder: number,
  values: Values,
): MatrixFile {
  let nrows = -headerRows;
  let ncols = 0;
  let firstLine = 0;
  for (const row of rowsOf(text)) {
    const { line } = row;
    if (++nrows <= 0) continue;
    if (nrows > maxOrder) throw pastLimit(maxOrder, line);
    if (nrows * ncols > MAX_ENTRIES) throw new MatrixFormatError(`past the limit of ${MAX_ENTRIES} entries`, line);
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

/** Reads a dense table, finding its separator, decimal mark, header and labels unless `options` give them. */
export function readTable(text: string, maxOrder: number, options: ReadOptions): MatrixFile {
  const { head, last, total } = survey(text, maxOrder, options.headerRows ?? 0);
  if (!last) throw new MatrixFormatError('the input holds no numbers');
  if (options.labelColumns === undefined) refuseTotals(last);
  const factor = takeFactor(head);
  let separator = detectSeparator(head.slice(-SEPARATOR_ROWS));
  // A single column with decimal commas looks like two.
  if (options.decimal === ',' && separator === ',' && !text.includes('",')) separator = ' ';
  const most = maxOrder + (options.labelColumns ?? SPARE_COLUMNS);
  const split = head.map((row) => sample(row, separator, most));
  const layout = detectLayout(split, total, options);
  const { headerRows, labelColumns } = layout;
  const tooWide = split.slice(headerRows).find(({ width }) => width - labelColumns > maxOrder);
  if (tooWide) throw pastLimit(maxOrder, tooWide.line);
  if (options.headerRows === undefined) {
    refusePrintedSparse(head.slice(headerRows));
    const body = split.slice(headerRows);
    for (const heading of headerRows > 0 ? head.slice(0, headerRows) : [lastLeadingComment(text)])
      refuseTriplets(heading, body);
    if (labelColumns === 0) refuseNamedCorner(body);
  }
  const semicolons = separator === ';' && last.text.includes(';');
  return readBody(text, separator, layout, maxOrder, new Values(options.decimal, semicolons, factor));
}
