/** A matrix too wide for the screen, which MATLAB, Octave, R and pandas show as blocks of columns, one below another. */
import { counted, MatrixFormatError, quote } from '../errors';
import { cellsOf, MAX_CELL_LENGTH, type Row, standsOver } from './cells';

const COLUMN_RANGE = /^\s*Columns? (\d+)(?: (?:through|and|to) (\d+))?:?\s*$/;
const R_COLUMNS = /^\s*\[,(\d+)\](?:.*\[,(\d+)\])?\s*$/;
const LABEL = /^\s*(\S+)/;
/** The blocks are joined in memory. */
const MAX_LINES = 1_000_000;

interface Block {
  heading: Row;
  /** The numbers of its first and last column, unless they have names. */
  range?: [first: number, last: number];
  isLabelled: boolean;
  rows: Row[];
}

/** The block that `heading` opens, if it opens one. */
function blockUnder(heading: Row, next: Row | undefined): Block | undefined {
  if (heading.text.length > MAX_CELL_LENGTH) return undefined;
  const bare = COLUMN_RANGE.exec(heading.text);
  const [, first, last = first] = bare ?? R_COLUMNS.exec(heading.text) ?? [];
  if (first) return { heading, range: [Number(first), Number(last)], isLabelled: !bare, rows: [] };
  return next && standsOver(heading.text, next.text) ? { heading, isLabelled: true, rows: [] } : undefined;
}

/** Each row, with the block that it opens. pandas ends a line with a backslash where another block follows. */
function* withOpenings(rows: Iterable<Row>): Generator<[Row, Block | undefined]> {
  let previous: Row | undefined;
  for (const { line, text } of rows) {
    const row = { line, text: text.endsWith(' \\') ? text.slice(0, -1) : text };
    if (previous) yield [previous, blockUnder(previous, row)];
    previous = row;
  }
  if (previous) yield [previous, blockUnder(previous, undefined)];
}

/** Whether the first row opens a block, and a later one does too. */
function isWrapped(rows: Iterable<Row>): boolean {
  let blocks = 0;
  for (const [, opened] of withOpenings(rows)) {
    if (opened) blocks++;
    if (blocks !== 1) break;
  }
  return blocks > 1;
}

function blocksOf(rows: Iterable<Row>): Block[] {
  const blocks: Block[] = [];
  let lines = 0;
  for (const [row, opened] of withOpenings(rows)) {
    if (++lines > MAX_LINES)
      throw new MatrixFormatError(`a display in blocks of columns is past the limit of ${MAX_LINES} lines`, row.line);
    if (opened) blocks.push(opened);
    else blocks[blocks.length - 1].rows.push(row);
  }
  return blocks;
}

/** Refuses a block that does not carry on from the one before, as when a part is missing or two matrices are shown. */
function checkSequel({ heading, range, rows }: Block, before: Block | undefined): void {
  const error = (cause: string): MatrixFormatError => new MatrixFormatError(cause, heading.line);
  const due = before ? before.range && before.range[1] + 1 : 1;
  if (range && range[0] !== due)
    throw error(`this block starts at column ${range[0]}, which does not follow the columns above it`);
  if (!before) return;
  if (heading.text.trim() === before.heading.text.trim()) throw error('these columns have been shown already');
  if (rows.length !== before.rows.length)
    throw error(`this block has ${counted(rows.length, 'row')}, but the one above has ${before.rows.length}`);
}

/** Row i of a block without its label, which must be that of the first block. */
function numbersOf({ rows, range, isLabelled }: Block, i: number, first: Block): string {
  const { line, text } = rows[i];
  const [prefix, label] = isLabelled ? LABEL.exec(text)! : ['', ''];
  const expected = isLabelled ? LABEL.exec(first.rows[i].text)![1] : '';
  if (label !== expected) throw new MatrixFormatError(`expected the row ${quote(expected)}, not ${quote(label)}`, line);
  const numbers = text.slice(prefix.length);
  if (!range) return numbers;
  const width = range[1] - range[0] + 1;
  if ([...cellsOf(numbers.slice(0, 16 * MAX_CELL_LENGTH), ' ')].length === width) return numbers;
  throw new MatrixFormatError(`expected ${counted(width, 'entry', 'entries')}, as the block's heading says`, line);
}

/** The whole rows of a wrapped display, without headings and labels; undefined if the rows are no such display. */
export function unwrap(rows: () => Iterable<Row>): Row[] | undefined {
  if (!isWrapped(rows())) return undefined;
  const blocks = blocksOf(rows());
  blocks.forEach((block, k) => checkSequel(block, blocks[k - 1]));
  const [first] = blocks;
  return first.rows.map(({ line }, i) => ({ line, text: blocks.map((block) => numbersOf(block, i, first)).join(' ') }));
}
