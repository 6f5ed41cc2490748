import { MatrixFormatError, quote } from '../errors';
import { parseComplex, parseReal, whyNoNumber } from '../numbers';
import type { MatrixFile } from '../types';
import { isUnit, MAX_CELL_LENGTH } from './cells';

type Mark = '.' | ',';

/** A number whose thousands are grouped, by its decimal mark. */
const GROUPED: Record<Mark, RegExp> = {
  '.': /^[-+\u2212]?[1-9]\d{0,2}(?:,\d{3}){1,100}(?:\.\d*)?$/,
  ',': /^[-+\u2212]?[1-9]\d{0,2}(?:\.\d{3}){1,100}(?:,\d*)?$/,
};

interface Sighting {
  text: string;
  line: number;
}

function doubled(array: Float64Array): Float64Array {
  const larger = new Float64Array(2 * array.length);
  larger.set(array);
  return larger;
}

/** Collects the numbers of a table by rows, and holds the whole table to one decimal mark. */
export class Values {
  private re: Float64Array = new Float64Array(256);
  private im: Float64Array | null = null;
  private count = 0;
  /** The first number seen with each decimal mark. */
  private readonly seen: Partial<Record<Mark, Sighting>> = {};

  /**
   * @param decimal - the mark, if the caller knows it
   * @param commaIsDecimal - whether "1,234" may be taken for a fraction without further evidence
   * @param factor - what every number is multiplied by
   */
  constructor(
    private readonly decimal: Mark | undefined,
    private commaIsDecimal: boolean,
    private readonly factor: number,
  ) {}

  /** Appends the number in a cell, and returns whether it is written as a complex one. */
  add(cell: string, line: number, column: number): boolean {
    if (this.count === this.re.length) {
      this.re = doubled(this.re);
      this.im &&= doubled(this.im);
    }
    if (cell.length > MAX_CELL_LENGTH)
      throw new MatrixFormatError(`column ${column}: ${quote(cell)} is too long for a number`, line);
    const text = this.withDecimalPoint(cell, line);
    const real = parseReal(text);
    if (!Number.isNaN(real)) {
      this.re[this.count++] = real;
      return false;
    }
    const parts = isUnit(text) ? [0, 1] : parseComplex(text);
    if (!parts) throw new MatrixFormatError(`column ${column}: ${whyNoNumber(cell)}`, line);
    this.im ??= new Float64Array(this.re.length);
    [this.re[this.count], this.im[this.count]] = parts;
    this.count++;
    return true;
  }

  /** The collected rows as a column-major matrix. */
  toMatrix(nrows: number, ncols: number): MatrixFile {
    this.checkMarks();
    const { re, im, factor } = this;
    const width = im ? 2 : 1;
    const data = new Float64Array(width * nrows * ncols);
    for (let i = 0, k = 0; i < nrows; i++) {
      for (let j = 0; j < ncols; j++, k++) {
        data[width * (i + j * nrows)] = factor * re[k];
        if (im) data[2 * (i + j * nrows) + 1] = factor * im[k];
      }
    }
    if (factor !== 1 && !data.every(Number.isFinite))
      throw new MatrixFormatError('the common factor makes an entry overflow');
    return { format: 'array', nrows, ncols, data, complex: im !== null };
  }

  private withDecimalPoint(text: string, line: number): string {
    if (this.decimal !== ',' && !text.includes(',')) {
      if (!this.seen['.'] && text.includes('.')) this.seen['.'] = { text, line };
      return text;
    }
    const point = text.lastIndexOf('.');
    // The comma of Fortran's (1.0,2.0) is no decimal mark.
    const comma = text[0] === '(' && !/[ij]\)$/i.test(text) ? -1 : text.lastIndexOf(',');
    if (point === comma) return text;
    const mark = this.decimal ?? (comma > point ? ',' : '.');
    const other = mark === '.' ? ',' : '.';
    this.seen[mark] ??= { text, line };
    let plain = text;
    if ((mark === '.' ? comma : point) >= 0) {
      if (!GROUPED[mark].test(text)) {
        throw new MatrixFormatError(`${quote(text)} is not a number with the decimal mark "${mark}"`, line);
      }
      plain = text.replaceAll(other, '');
    }
    if (mark === '.') return plain;
    this.commaIsDecimal ||= !GROUPED['.'].test(text);
    return plain.replaceAll(',', '.');
  }

  private checkMarks(): void {
    const { '.': point, ',': comma } = this.seen;
    if (this.decimal || !comma) return;
    if (point) {
      const other = `${quote(point.text)} on line ${point.line}`;
      const cause = `${quote(comma.text)} and ${other} disagree on the decimal mark; say which it is`;
      throw new MatrixFormatError(cause, comma.line);
    }
    if (!this.commaIsDecimal) {
      const cause = `the comma in ${quote(comma.text)} could mark decimals or thousands; give the decimal mark`;
      throw new MatrixFormatError(cause, comma.line);
    }
  }
}
