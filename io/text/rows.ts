import { Lines } from '../lines';
import type { Row } from './cells';
import { literalRows, opensLiteral } from './literal';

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

/** The rows of a table or of a bracketed literal, without blank lines and comments. */
export function rowsOf(text: string): Iterable<Row> {
  const [first] = contentLines(text);
  return first !== undefined && opensLiteral(first.text) ? literalRows(() => contentLines(text)) : contentLines(text);
}

/** The last of the comments that a text starts with. */
export function lastLeadingComment(text: string): Row | undefined {
  let comment: Row | undefined;
  for (const lines = new Lines(text); lines.next() && COMMENT.test(lines.text);)
    comment = { line: lines.number, text: lines.text };
  return comment;
}
