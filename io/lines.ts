/** Walks the lines of a text that are not blank, whichever of LF, CRLF and CR ends them. */
export class Lines {
  /** The number of the current line, from 1. */
  number = 0;
  /** The current line, without its ending. */
  text = '';
  private position = 0;
  // Where the next LF and CR are. They are kept, since a file with only one kind would be searched to its end each time.
  private lineFeed = -1;
  private carriageReturn = -1;

  constructor(readonly source: string) {}

  /** How many characters follow the current line. */
  get remaining(): number {
    return Math.max(0, this.source.length - this.position);
  }

  /** Moves to the next line; false at the end of the text. */
  next(): boolean {
    while (this.position < this.source.length) {
      const start = this.position;
      if (this.lineFeed < start) this.lineFeed = this.find('\n');
      if (this.carriageReturn < start) this.carriageReturn = this.find('\r');
      const end = Math.min(this.lineFeed, this.carriageReturn);
      this.position = end + (this.lineFeed === end + 1 ? 2 : 1);
      this.number++;
      this.text = this.source.slice(start, end);
      if (this.text.trim() !== '') return true;
    }
    return false;
  }

  private find(character: string): number {
    const found = this.source.indexOf(character, this.position);
    return found < 0 ? this.source.length : found;
  }
}
