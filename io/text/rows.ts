import { MatrixFormatError, quote } from '../errors';
import { Lines } from '../lines';

/** One row of a table, not yet split. */
export interface Row {
  line: number;
  text: string;
}

/** A spreadsheet's error value starts like a comment, but passing over it would lose a row. */
const COMMENT = /^\s*(?:%|\/\/|!|```|#(?!N\/A|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|#+[,;\t]))/;
const ONLY_SEPARATORS = /^[\s"]*[,;][\s,;"]*$/;
/** What opens `[1 2; 3 4]`, `A = [[1, 2], [3, 4]]` or `array([[...`. */
const LITERAL = /^\s*(?:\w+\s*=\s*)?(?:[\w.]+\()?(?=\[[\s[]*(?:[-+.(\d]|$))/;
/** R labels its rows `[1,]`. */
const R_LABEL = /^\s*\[\d+,\]/;

function* contentLines(text: string): Generator<Row> {
  for (const lines = new Lines(text); lines.next();) {
    if (COMMENT.test(lines.text) || ONLY_SEPARATORS.test(lines.text)) continue;
    const remark = lines.text.search(/(?<=[\d,;\]]\s{1,40})# /);
    yield { line: lines.number, text: remark < 0 ? lines.text : lines.text.slice(0, remark) };
  }
}

/** Rows end at `]` and `;`, and at the end of a line unless they have brackets of their own. */
function* literalRows(lines: Iterable<Row>): Generator<Row> {
  let depth = 0;
  let pending = '';
  let last = 0;
  for (const { line, text } of lines) {
    const body = last === 0 ? text.replace(LITERAL, '') : text;
    last = line;
    for (const [piece] of `${body}\n`.matchAll(/[[\];\n]|[^[\];\n]+/g)) {
      if (piece === '[') {
        depth++;
      } else if (depth === 0) {
        if (!/^[\s,;)]*(?:dtype=[\w.]+\)\s*)?$/.test(piece)) {
          throw new MatrixFormatError(`unexpected ${quote(piece.trim())} after the closing bracket`, line);
        }
      } else if (piece === ']' || piece === ';' || (piece === '\n' && depth === 1)) {
        // The space keeps a comma from being taken for a decimal mark.
        if (/[^\s,]/.test(pending)) yield { line, text: pending.trim().replace(/^,/, '').replaceAll(',', ', ') };
        pending = '';
        if (piece === ']') depth--;
      } else {
        pending += piece === '\n' ? ' ' : piece;
      }
      if (depth > 2) throw new MatrixFormatError('brackets are nested more than two deep', line);
    }
  }
  if (depth > 0) throw new MatrixFormatError('a bracket is never closed; the input may be truncated', last);
}

/** The rows of a table or of a bracketed literal, without blank lines and comments. */
export function rowsOf(text: string): Iterable<Row> {
  const [first] = contentLines(text);
  const isLiteral = first !== undefined && LITERAL.test(first.text) && !R_LABEL.test(first.text);
  return isLiteral ? literalRows(contentLines(text)) : contentLines(text);
}
