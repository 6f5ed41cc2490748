/** Whether the first column of a table names its rows. */
import { isWord, type SplitRow, standsOver, unquote } from './cells';

/** What people call a column that only numbers the rows. */
export const INDEX_NAME = /^(?:|id|idx|index|i|no\.?|nr\.?|rows?|row[ _.]?names?|label|name|unnamed: 0)$/i;
/** R's names for columns that were given none. */
const R_NAME = /^[VX]\d+$/;

export function countsFrom(start: number, cells: readonly string[]): boolean {
  return cells.length > 0 && cells.every((cell, k) => unquote(cell) === String(start + k));
}

export function counts(cells: readonly string[]): boolean {
  return countsFrom(0, cells) || countsFrom(1, cells);
}

/** Whether there are several numbers in rising order, as years or frequencies are when they serve as names. */
export function rises(cells: readonly string[]): boolean {
  const values = cells.map((cell) => Number(unquote(cell) || NaN));
  return values.length > 1 && values.every((value, k) => k === 0 || value > values[k - 1]);
}

export function column(rows: readonly SplitRow[], j: number): string[] {
  return rows.map((row) => row.cells[j] ?? '');
}

/** Whether every cell from column `start` on is written as pandas writes a float, unlike the numbers that name columns. */
export function allHaveDecimals(rows: readonly SplitRow[], start: number): boolean {
  return rows.every((row) => row.cells.slice(start).every((cell) => /[.,ej]/i.test(cell)));
}

export function isQuotedAmongBare({ cells }: SplitRow): boolean {
  return cells.length > 1 && cells[0][0] === '"' && cells.slice(1).every((cell) => cell[0] !== '"');
}

/** Whether cells could be the row numbers of a data frame, also after it was filtered or sorted. */
export function areRowNumbers(cells: readonly string[]): boolean {
  return cells.every((cell) => /^\d+$/.test(unquote(cell))) && new Set(cells).size === cells.length;
}

/** Whether a row is R's V1, V2, ... for all columns but the first, which numbers the rows. */
export function isHeaderOfR({ cells, width }: SplitRow, body: readonly SplitRow[]): boolean {
  if (width !== body[0].width - 1 || width === 0 || !cells.every((cell) => R_NAME.test(unquote(cell)))) return false;
  const labels = column(body, 0);
  return areRowNumbers(labels) || labels.every((label, k) => Number(label) === k + 1);
}

/**
 * Whether a row that is one cell shorter than those below it names their columns, as R and pandas write it without a
 * corner. It could also be a title that happens to have so many words.
 */
export function namesAllButFirst({ cells, text }: SplitRow, body: readonly SplitRow[], nrows: number): boolean {
  const labels = column(body, 0);
  if (!areRowNumbers(labels)) return false;
  const isAligned = standsOver(text, body[0].text);
  if (!counts(labels)) return isAligned && cells.length > 1 && body[0].width !== nrows;
  // A title has a space after its comma, and a spreadsheet pads it with separators.
  const isList = /[,;\t]|" "/.test(text.trim()) && !/[,;] /.test(text) && !/[,;\t]$/.test(text);
  return isAligned || (cells.length > 1 && isList);
}

export function hasLabels(header: SplitRow | undefined, body: readonly SplitRow[], nrows: number): boolean {
  const labels = column(body, 0);
  const { width } = body[0];
  if (width < 2) return false;
  if (labels.every(isWord)) return true;
  if (!header) return false;
  const leavesSquare = width === nrows + 1;
  if (header.width === width) {
    const corner = unquote(header.cells[0]);
    if (corner === '' || (INDEX_NAME.test(corner) && (counts(labels) || leavesSquare))) return true;
  }
  if (header.width === width - 1 && ((counts(labels) && leavesSquare) || namesAllButFirst(header, body, nrows)))
    return true;
  return body.every(isQuotedAmongBare);
}
