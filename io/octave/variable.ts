import { counted, MatrixFormatError, quote } from '../errors';
import { Lines } from '../lines';
import { parseComplex, parseReal, whyNoNumber } from '../numbers';

const COMMENT = /^\s*[#%]/;
const KEYWORD = /^\s*[#%]\s*(\w+):(.*)/;
/** All that `save -text` writes after "type:". A table's own comment may start with that word too. */
const TYPE =
  /^(?:global )?(?:(?:(?:sparse|float|complex|bool|diagonal|permutation|u?int\d+) )*(?:matrix|scalar)|bool|\w*range|\w*string|cell|(?:scalar )?struct|class|object|function handle|null_matrix|lazy_index)$/;
const NAMES_SHOWN = 8;

/** The one variable of an Octave text file: its keywords, and then its numbers line by line. */
export class Variable {
  readonly lines: Lines;
  private readonly keywords = new Map<string, string>();
  private isByOctave = false;
  /** Whether the current line is data that has not been read. */
  private isUnread: boolean;

  constructor(private readonly text: string) {
    const lines = (this.lines = new Lines(text));
    while ((this.isUnread = lines.next()) && COMMENT.test(lines.text)) {
      this.isByOctave ||= /^\s*[#%] Created by Octave/.test(lines.text);
      const [, keyword, value] = KEYWORD.exec(lines.text) ?? [];
      if (keyword && !this.keywords.has(keyword)) this.keywords.set(keyword, value.trim());
    }
  }

  /** Whether the comments above the first numbers are Octave's. */
  get isOctave(): boolean {
    const { keywords } = this;
    return (
      keywords.has('type') &&
      (this.isByOctave || (keywords.has('name') && TYPE.test(this.keyword('type').slice(0, 80))))
    );
  }

  keyword(name: string): string {
    return this.keywords.get(name) ?? '';
  }

  /** The value of a keyword that gives a size. */
  size(name: string): number {
    const text = this.keyword(name);
    if (/^\d+$/.test(text)) return Number(text);
    throw this.error(`expected "# ${name}:" and a whole number above this line${text && `, not ${quote(text)}`}`);
  }

  error(cause: string): MatrixFormatError {
    return new MatrixFormatError(cause, this.lines.number);
  }

  /** Refuses a file with a second variable, since either could be the one that is meant. */
  checkAlone(): void {
    const names: string[] = [];
    for (const [, name] of this.text.matchAll(/^[ \t]*[#%] ?name: *(\w+)/gm))
      if (names.push(quote(name)) > NAMES_SHOWN) break;
    if (names.length < 2) return;
    const last = names.length > NAMES_SHOWN ? 'more' : names[names.length - 1];
    const cure = `save one alone, as with: save -text matrix.txt ${names[0].slice(1, -1)}`;
    throw new MatrixFormatError(
      `the Octave file holds the variables ${names.slice(0, -1).join(', ')} and ${last}; ${cure}`,
    );
  }

  /** Refuses a count that the rest of the file cannot hold, so that it allocates nothing. */
  checkRoom(count: number): void {
    if (2 * count > this.lines.remaining + this.lines.text.length + 2) {
      throw this.error(`the file is too short for ${counted(count, 'number')}; it may be truncated`);
    }
  }

  /** Hands the `count` numbers of the next line to `take`. Only those from `firstComplex` on may be pairs. */
  readLine(count: number, firstComplex: number, take: (k: number, re: number, im: number) => void): void {
    if (!this.nextLine()) throw this.error('the file ends before all its entries; it may be truncated');
    let k = 0;
    for (const [field] of this.lines.text.matchAll(/\S+/g)) {
      if (k === count) throw this.error(`expected ${counted(count, 'number')}, found more`);
      const [re, im] = (k >= firstComplex && parseComplex(field)) || [parseReal(field), 0];
      if (Number.isNaN(re)) throw this.error(whyNoNumber(field));
      take(k++, re, im);
    }
    if (k < count) throw this.error(`expected ${counted(count, 'number')}, found ${k}`);
  }

  /** The next line as `count` real numbers. */
  readReals(count: number): number[] {
    const values: number[] = [];
    this.readLine(count, count, (_, value) => values.push(value));
    return values;
  }

  checkEnd(): void {
    if (this.nextLine()) throw this.error('there are more entries than the size promises');
  }

  private nextLine(): boolean {
    let found = this.isUnread;
    this.isUnread = false;
    while (!found && this.lines.next()) found = !COMMENT.test(this.lines.text);
    return found;
  }
}
