import { Lines } from '../lines';
import type { Row } from './cells';
import { withFieldsApart } from './fortran';
import { literalRows, opensLiteral } from './literal';
import { isIdlePrompt, preambleOf } from './session';
import { unwrap } from './wrapped';

/** A spreadsheet's error value starts like a comment, but passing over it would lose a row. */
const COMMENT = /^\s*(?:%|\/\/|!|```|#(?!N\/A|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|#+[,;\t]))/;
const ONLY_SEPARATORS = /^[\s"]*[,;][\s,;"]*$/;

function* contentLines(text: string): Generator<Row> {
  for (const lines = new Lines(text); lines.next();) {
    if (COMMENT.test(lines.text) || ONLY_SEPARATORS.test(lines.text)) continue;
    const remark = lines.text.includes('# ') ? lines.text.search(/(?<=[\d,;\]]\s{1,40})# /) : -1;
    yield { line: lines.number, text: remark < 0 ? lines.text : lines.text.slice(0, remark) };
  }
}

/** The rows that a text holds, whether as a table, a bracketed literal or a wrapped display. */
export interface Table {
  /** What a session showed above the rows. */
  preamble: Row[];
  /** Whether the rows are known to have neither header nor labels. */
  isBare: boolean;
  /** Walks the rows, without blank lines and comments. */
  rows(): Iterable<Row>;
}

export function tableOf(text: string): Table {
  const preamble = preambleOf(contentLines(text));
  const start = preamble.at(-1)?.line ?? 0;
  function* lines(): Generator<Row> {
    for (const row of contentLines(text)) if (row.line > start && !(start > 0 && isIdlePrompt(row.text))) yield row;
  }
  function* records(): Generator<Row> {
    for (const row of lines()) yield { line: row.line, text: withFieldsApart(row.text) };
  }
  const [first] = lines();
  if (first && opensLiteral(first.text)) return { preamble, isBare: false, rows: () => literalRows(lines) };
  const joined = unwrap(lines);
  return { preamble, isBare: joined !== undefined, rows: joined ? () => joined : records };
}

/** The last of the comments that a text starts with. */
export function lastLeadingComment(text: string): Row | undefined {
  let comment: Row | undefined;
  for (const lines = new Lines(text); lines.next() && COMMENT.test(lines.text);)
    comment = { line: lines.number, text: lines.text };
  return comment;
}
