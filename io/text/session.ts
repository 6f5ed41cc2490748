/** What an interactive session shows above a matrix: a prompt, the variable's name, its size, and a common factor. */
import { MatrixFormatError } from '../errors';
import { parseReal } from '../numbers';
import { isNumeric, MAX_CELL_LENGTH, type Row } from './cells';

/** Those of MATLAB, Python, Octave, Julia, IPython and R. */
const PROMPT = /^\s*(?:K?>>>?(?![^\s\w])|(?:octave[-.:\w]*|julia)>|In \[\d+\]:|Out\[\d+\]:\s*$|>\s*$|> [a-zA-Z])/;
const NAME_OR_SIZE =
  /^\s*(?:[\w.]+ *=|(?:Diagonal|Permutation) Matrix|\d+[\u00d7x]\d+ [^,;\t]*(?:matrix|array|\}:))\s*$/;
/** Octave's line has words, so it would pass for a title if anything beside it kept it from matching. */
const COMMON_FACTOR = /^\s*(1\.0+e[-+]\d+)\s+\*\s*$|Common\s+scale\s+factor\s+is\s*([-+.,\de]*)/i;
const LINES_SEARCHED = 48;

/** The factor that these lines, as MATLAB and Octave write it, put on the numbers below them. */
export function commonFactor(rows: readonly Row[]): number {
  for (const { line, text } of rows) {
    const match = COMMON_FACTOR.exec(text);
    if (!match) continue;
    const factor = parseReal(match[1] ?? match[2]);
    if (Number.isNaN(factor)) throw new MatrixFormatError('the common factor is not a finite number', line);
    return factor;
  }
  return 1;
}

/** Whether a line is a prompt that still waits for its command. */
export function isIdlePrompt(text: string): boolean {
  return /[>:]\s*$/.test(text.slice(-8)) && PROMPT.test(text) && !/\S\s+[^\s[]/.test(text);
}

/** Whether a line is numbers, with perhaps a label. */
function mayBeData(text: string): boolean {
  const cells = text.match(/[^\s,;]+/g) ?? [];
  return cells.filter(isNumeric).length >= Math.max(1, cells.filter((cell) => !/^[-+]$/.test(cell)).length - 1);
}

/** The leading rows, down to the last that a session wrote above the numbers. */
export function preambleOf(rows: Iterable<Row>): Row[] {
  const leading: Row[] = [];
  let length = 0;
  for (const row of rows) {
    const text = row.text.slice(0, MAX_CELL_LENGTH);
    leading.push(row);
    if ([PROMPT, NAME_OR_SIZE, COMMON_FACTOR].some((pattern) => pattern.test(text))) length = leading.length;
    else if (mayBeData(text) || text.includes('[')) break;
    if (leading.length === LINES_SEARCHED) break;
  }
  return leading.slice(0, length);
}
