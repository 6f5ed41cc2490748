const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** Walks the lines of a text that are not blank, whichever of LF, CRLF and CR ends them. */
export class Lines {
  /** The number of the current line, from 1. */
  number = 0;
  /** The current line, without its ending. */
  text = '';
  private position = 0;

  constructor(private readonly source: string) {}

  /** How many characters follow the current line. */
  get remaining(): number {
    return Math.max(0, this.source.length - this.position);
  }

  /** Moves to the next line; false at the end of the text. */
  next(): boolean {
    const { source } = this;
    while (this.position < source.length) {
      const start = this.position;
      let end = start;
      for (; end < source.length; end++) {
        const code = source.charCodeAt(end);
        if (code === LINE_FEED || code === CARRIAGE_RETURN) break;
      }
      const isPair = source.charCodeAt(end) === CARRIAGE_RETURN && source.charCodeAt(end + 1) === LINE_FEED;
      this.position = end + (isPair ? 2 : 1);
      this.number++;
      this.text = source.slice(start, end);
      if (this.text.trim() !== '') return true;
    }
    return false;
  }
}
