/** What Fortran writes that is not one number between separators: repeat counts, and fields that touch. */

/** The count of list-directed output's "3*0.0". */
export const REPEAT = /^([1-9]\d*)\*(?=[-+.(\d])/;
const NOT_LIST_DIRECTED = /[^-+*.,()\s\ddeq]/i;
const NOT_FIXED_POINT = /[^-+. \d]/;
const TWO_POINTS = /\.[^ .]*\./;
/** A number under E, D or G. An exponent of three digits may take the place of its letter. */
const FIELD = /[-+]?\d*\.\d*(?:[deq][-+]\d{2,4}(?![\d.])|[deq][-+]\d\d|[-+]\d{3}(?![\d.]))?/giy;
const HAS_EXPONENT = /[\d.][-+deq]/i;
/** Separating copies the row, so it is left to rows of a length that Fortran writes. */
const MAX_RECORD_LENGTH = 1 << 22;

/** Whether a row may have repeat counts. Beside a word, as in "3*3 matrix", a star means something else. */
export function hasRepeats(text: string): boolean {
  return text.includes('*') && !NOT_LIST_DIRECTED.test(text);
}

export function* withRepeatsWrittenOut(cells: Iterable<string>): Generator<string> {
  for (const cell of cells) {
    const [prefix, count] = REPEAT.exec(cell) ?? ['', 1];
    const value = cell.slice(prefix.length);
    for (let left = Number(count); left > 0; left--) yield value;
  }
}

/** Splits "4.5E+00-1.5E+00". Without an exponent in it, the word could as well be a range or a date. */
function separateAtExponents(word: string): string {
  const fields = word.match(FIELD) ?? [];
  const isClear = (field: string, k: number): boolean =>
    k === 0 || /^[-+]/.test(field) || (HAS_EXPONENT.test(fields[k - 1]) && /^\d\./.test(field));
  const isWhole = fields.join('').length === word.length;
  return isWhole && fields.some((field) => HAS_EXPONENT.test(field)) && fields.every(isClear) ? fields.join(' ') : word;
}

/** Splits a row under a format such as (3F7.4), whose evenly spaced points tell where each field ends. */
function separateAtWidth(text: string): string | undefined {
  if (NOT_FIXED_POINT.test(text)) return undefined;
  const [first, last] = [text.indexOf('.'), text.lastIndexOf('.')];
  const width = text.indexOf('.', first + 1) - first;
  const decimals = text.length - last - 1;
  const start = first + decimals + 1 - width;
  if (start < 0 || width < decimals + 2 || (start > 0 && text[start - 1] !== ' ' && text[start] !== ' '))
    return undefined;
  const shape = new RegExp(`^ *[-+]?\\d*\\.\\d{${decimals}}$`);
  const fields = [text.slice(0, start)];
  for (let k = start; k < text.length; k += width) {
    const field = text.slice(k, k + width);
    // "1.10.2" is more likely a version than two numbers.
    if (!shape.test(field) || (width < 4 && /^\d/.test(field))) return undefined;
    fields.push(field);
  }
  return fields.join(' ');
}

/** The row with a space between the fields that touch. */
export function withFieldsApart(text: string): string {
  if (text.length > MAX_RECORD_LENGTH) return text;
  if (text.includes(')(') && !NOT_LIST_DIRECTED.test(text)) return text.replaceAll(')(', ') (');
  if (!TWO_POINTS.test(text) || /[,;\t]/.test(text)) return text;
  return separateAtWidth(text.trimEnd()) ?? text.replace(/\S+/g, separateAtExponents);
}
