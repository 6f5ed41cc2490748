/** Tables that would be misread, or refused without the cure. */
import { counted, MatrixFormatError, quote } from '../errors';
import { parseReal } from '../numbers';
import { isUnit, isWord, type Row, type SplitRow, unquote } from './cells';
import { isSizeLine } from './doubts';

const ROW_NAME = /^(?:i|ii|ia|r|i?rows?(?:[ _.]?(?:id|idx|ind|index|no))?|from|source|src)$/i;
const COLUMN_NAME = /^(?:j|jj|ja|c|[ij]?col(?:umn)?s?(?:[ _.]?(?:id|idx|ind|index|no))?|to|target|dst)$/i;
/** A label, two indices and two parts of a value. */
const MOST_FIELDS = 5;
/** How SciPy, MATLAB and Octave print an entry of a sparse matrix. Its place would pass for a complex number. */
const PRINTED_ENTRY = /^\s*\(\d+, ?\d+\)\s+(?:-> )?(?:[-+]?[\d.]\S*(?: [-+] \S+)?|\(\S+j\))\s*$/;

/** A spreadsheet's row of totals is no part of the matrix, and with a column of totals it would even leave it square. */
export function refuseTotals({ line, text }: Row): void {
  if (!/^[\s",;]{0,40}(?:grand )?(?:total|sum)s?[\s",;:]/i.test(text)) return;
  throw new MatrixFormatError('this looks like a row of totals; remove it, or give the number of label columns', line);
}

/** A name before a first row of numbers, with none before the others, most likely heads a column of labels. */
export function refuseNamedCorner([first, second]: readonly SplitRow[]): void {
  if (!second || first.width < 2 || !isWord(first.cells[0]) || isUnit(first.cells[0]) || isWord(second.cells[0] ?? ''))
    return;
  const cure = 'if it heads a column of labels, give the number of header rows and of label columns';
  throw new MatrixFormatError(`column 1: ${quote(unquote(first.cells[0]))} is not a number; ${cure}`, first.line);
}

/** Armadillo puts the sizes under its banner, where they could pass for a row. */
export function refuseArmadillo({ line, text }: Row): void {
  const kind = /^ARMA_([A-Z]{3})_TXT_/.exec(text)?.[1];
  if (!kind) return;
  const cure = kind === 'MAT' ? 'give 2 as the number of header rows' : 'save a dense matrix as csv_ascii';
  throw new MatrixFormatError(`this is Armadillo's banner, with the sizes below it; ${cure}`, line);
}

/** A first row that does not fit the `nrows` rows below it, but would make sense as their header. */
export function refuseUnfitFirstRow([first, ...rest]: readonly SplitRow[], nrows: number, labelColumns: number): void {
  if (rest.length === 0 || rest.some(({ width }) => width !== rest[0].width)) return;
  const { width, line } = rest[0];
  if (first.width === width) {
    if (first.cells[labelColumns] !== '' || rest[0].cells[labelColumns] === '') return;
    const cure = 'if this row is a header, give the number of header rows';
    throw new MatrixFormatError(`column ${labelColumns + 1}: the cell is empty; ${cure}`, first.line);
  }
  const isSize = isSizeLine(first, rest, nrows);
  if (!isSize && first.width !== width - 1) return;
  const [found, expected] = [width, first.width].map((cells) => Math.max(0, cells - labelColumns));
  const cure = isSize
    ? 'if that is the size of the matrix, give the number of header rows'
    : 'if that is a header, give the number of header rows and of label columns';
  const cause = `this row has ${counted(found, 'entry', 'entries')}, but line ${first.line} has ${expected}`;
  throw new MatrixFormatError(`${cause}; ${cure}`, line);
}

export function refusePrintedSparse(rows: readonly Row[]): void {
  if (rows.length === 0 || !rows.every(({ text }) => PRINTED_ENTRY.test(text))) return;
  throw new MatrixFormatError(
    'this is the printout of a sparse matrix; save the matrix as Matrix Market',
    rows[0].line,
  );
}

function isIndex(cell = ''): boolean {
  const value = parseReal(unquote(cell).replace(',', '.'));
  return Number.isInteger(value) && value >= 0;
}

/** Where two neighbouring names are those of a row and a column index; −1 if nowhere. */
function findIndexNames(names: readonly string[]): number {
  // Neither "rows 3 columns 3" nor a run of the alphabet names indices.
  if (names.some((name) => /^\d/.test(name)) || /^(?:hij|ijk)/.test(names.join(''))) return -1;
  const isPair = (row = '', column = ''): boolean => ROW_NAME.test(row) && COLUMN_NAME.test(column);
  return names.findIndex((name, k) => isPair(name, names[k + 1]) || isPair(names[k + 1], name));
}

/**
 * Refuses a list of entries under a header such as row,col,value, which says neither the size of the matrix nor
 * whether the indices count from 0 or 1. `heading` is the header, or the comment above the numbers.
 */
export function refuseTriplets(heading: Row | undefined, body: readonly SplitRow[]): void {
  if (!heading) return;
  const text = heading.text
    .slice(0, 200)
    .replace(/^\s*[#%!/]+/, '')
    .trim();
  const names = text
    .split(/[,;\t]/.test(text) ? /[,;\t]/ : / +/)
    .map((name) => unquote(name.trim()))
    .filter(Boolean);
  const first = names.length <= MOST_FIELDS ? findIndexNames(names) : -1;
  const listsEntry = ({ cells }: SplitRow): boolean => {
    const filled = cells.filter((cell) => cell !== '');
    // A column of labels may lack a name.
    const labels = filled.length - names.length;
    return (labels === 0 || labels === 1) && isIndex(filled[labels + first]) && isIndex(filled[labels + first + 1]);
  };
  // A damaged row or two do not make it a table.
  if (first < 0 || 2 * body.filter(listsEntry).length <= body.length) return;
  const cure =
    'put a Matrix Market banner and size line in its place, or for a dense table give the number of header rows';
  throw new MatrixFormatError(`the header ${quote(text)} names triplets, not a dense table; ${cure}`, heading.line);
}
