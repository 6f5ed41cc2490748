/** Tables that are read in the plainest way, although they may be meant in another. */
import { type SplitRow, unquote } from './cells';
import {
  allHaveDecimals,
  areRowNumbers,
  column,
  counts,
  countsFrom,
  INDEX_NAME,
  isHeaderOfR,
  namesAllButFirst,
  rises,
} from './labels';
import type { Layout } from './layout';

const isWhole = (cell: string): boolean => /^\d+$/.test(unquote(cell));

/** Whether a row gives the size of the `nrows` rows below it: as n, as m n, or as m n and a count of triplets. */
export function isSizeLine({ cells, width }: SplitRow, below: readonly SplitRow[], nrows: number): boolean {
  if (below.length === 0 || width > 3 || !cells.every(isWhole)) return false;
  const [m, n, count] = cells.map((cell) => Number(unquote(cell)));
  if (width < 3) return m === nrows && (width === 1 || n === below[0].width);
  const isWithin = ({ cells: [i = '', j = ''] }: SplitRow): boolean => isWhole(i) && isWhole(j) && +i <= m && +j <= n;
  return count === nrows && nrows > 2 && below.every(isWithin);
}

/** What else the first row of numbers could be. `nrows` counts the rows below it. */
function doubtAboutRow([first, ...rest]: readonly SplitRow[], nrows: number, labelColumns: number): string | undefined {
  if (nrows === 0) return undefined;
  const names = first.cells.slice(labelColumns);
  const standsOut = names.every(isWhole) && allHaveDecimals(rest, labelColumns);
  const isOblong = names.length > 1 && names.length !== nrows + 1;
  if (labelColumns === 0 && isSizeLine(first, rest, nrows) && (isOblong || (standsOut && nrows > 1)))
    return 'the size of the matrix';
  // Without its index, pandas writes 0, 1, ... above the columns.
  if (countsFrom(0, names) && (isOblong || (standsOut && /[,;\t]|^0$/.test(first.text)))) return 'a header';
  return standsOut && nrows > 1 && rises(names) && (isOblong || labelColumns > 0) ? 'a header' : undefined;
}

/** Whether the first column, whichever way it was read, might have been meant in the other. */
function isColumnInDoubt(header: SplitRow, body: readonly SplitRow[], nrows: number, isLabelled: boolean): boolean {
  const labels = column(body, 0);
  const { width } = body[0];
  if (width < 2 || !areRowNumbers(labels) || labels[0][0] === '"') return false;
  if (header.width === width) return !isLabelled && INDEX_NAME.test(unquote(header.cells[0]));
  if (header.width !== width - 1 || header.cells.every(isWhole)) return false;
  if (isHeaderOfR(header, body) || namesAllButFirst(header, body, nrows)) return false;
  return allHaveDecimals(body, 1) || (counts(labels) && (isLabelled || header.width > 1));
}

/** The warnings about a layout that was detected from the first rows, `head`, of `total`. */
export function* doubtsAbout(
  head: readonly SplitRow[],
  total: number,
  { headerRows, labelColumns }: Layout,
  given: Partial<Layout>,
): Generator<string> {
  const [header, body] = [head[headerRows - 1], head.slice(headerRows)];
  if (body.length === 0) return;
  const nrows = total - headerRows;
  if (given.headerRows === undefined) {
    const isNamed = header?.width >= body[0].width - labelColumns && header.width > 1;
    const other = isNamed ? undefined : doubtAboutRow(body, nrows - 1, labelColumns);
    if (other)
      yield `line ${body[0].line}: this row is read as data, but could be ${other}; give the number of header rows`;
    if (header?.width === body[0].width && header.cells.every((cell) => /^\*{2,}$/.test(cell)))
      yield `line ${header.line}: the stars are passed over, but could be numbers too wide for Fortran's format`;
  }
  if (given.labelColumns === undefined && header && isColumnInDoubt(header, body, nrows, labelColumns > 0)) {
    const [taken, other] = labelColumns > 0 ? ['row labels', 'data'] : ['data', 'row labels'];
    yield `the first column is read as ${taken}, but could be ${other}; give the number of label columns`;
  }
}
