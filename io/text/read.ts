import { counted, MatrixFormatError, quote } from '../errors';
import { MAX_ENTRIES } from '../limits';
import type { MatrixFile, ReadOptions } from '../types';
import { couldBeOneNumber, detectSeparator, type Separator, splitCells, unquote } from './cells';
import { detectLayout, type Layout } from './layout';
import { type Row, rowsOf } from './rows';
import { Values } from './values';

/** The layout is told from this many rows, and the separator from the last few of them. */
const HEAD_ROWS = 48;
const SEPARATOR_ROWS = 8;
/** Room for labels and an empty margin beside the numbers. */
const SPARE_COLUMNS = 16;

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

function addRow(values: Values, cells: string[], start: number, line: number, separator: Separator): void {
  for (let j = start; j < cells.length; j++) {
    // A literal may separate some entries by spaces and others by commas.
    const cell = separator === ' ' && cells[j].endsWith(',') ? cells[j].slice(0, -1) : cells[j];
    const isComplex = values.add(unquote(cell), line, j + 1);
    if (isComplex && separator === ' ' && j > start && couldBeOneNumber(cells[j - 1], cell)) {
      const both = quote(`${cells[j - 1]} ${cells[j]}`);
      throw new MatrixFormatError(`${both} could be one entry or two; drop the space, or use commas`, line);
    }
  }
}

/** A spreadsheet's row of totals is no part of the matrix, and with a column of totals it would even leave it square. */
function refuseTotals({ line, text }: Row): void {
  if (!/^[\s",;]{0,40}(?:grand )?(?:total|sum)s?[\s",;:]/i.test(text)) return;
  throw new MatrixFormatError('this looks like a row of totals; remove it, or give the number of label columns', line);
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
  for (const { line, text: row } of rowsOf(text)) {
    if (++nrows <= 0) continue;
    const cells = splitCells(row, separator, maxOrder + labelColumns);
    const width = Math.max(0, cells.length - labelColumns);
    if (nrows === 1) [ncols, firstLine] = [width, line];
    if (Math.max(nrows, width) > maxOrder) throw pastLimit(maxOrder, line);
    if (nrows * ncols > MAX_ENTRIES) throw new MatrixFormatError(`past the limit of ${MAX_ENTRIES} entries`, line);
    addRow(values, cells, labelColumns, line, separator);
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
  let separator = detectSeparator(head.slice(-SEPARATOR_ROWS));
  // A single column with decimal commas looks like two.
  if (options.decimal === ',' && separator === ',' && !text.includes('",')) separator = ' ';
  const split = head.map(({ line, text: row }) => {
    const most = maxOrder + (options.labelColumns ?? SPARE_COLUMNS);
    return { line, cells: splitCells(row, separator, most) };
  });
  const layout = detectLayout(split, total, options);
  const semicolons = separator === ';' && last.text.includes(';');
  return readBody(text, separator, layout, maxOrder, new Values(options.decimal, semicolons));
}
