/** A file that cannot be read as a matrix. The message gives the line, where there is one, and the cause. */
export class MatrixFormatError extends Error {
  override readonly name = 'MatrixFormatError';
  /** The line at fault, counted from 1. */
  readonly line: number | undefined;

  constructor(cause: string, line?: number) {
    super(line === undefined ? cause : `line ${line}: ${cause}`);
    this.line = line;
  }
}

/** Replaces the characters that would break a line or steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, (character) => (character === '\t' ? ' ' : '\ufffd'));
}

/** A piece of the input, short and harmless enough to show in a message. */
export function quote(text: string): string {
  return `"${printable(text.length > 40 ? `${text.slice(0, 37)}...` : text)}"`;
}

/** A count with its noun: "1 entry", "2 entries". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

/** Says that an index, counted from 1, is not within `size`. */
export function outOfRange(name: string, index: number, size: number): string {
  const hint = index === 0 ? ', but the file seems to count from 0; add 1 to every index' : '';
  return `${name} ${index} is out of range: ${name}s run from 1 to ${size}${hint}`;
}
