import { MatrixFormatError, outOfRange } from '../errors';
import { Lines } from '../lines';
import { TriangleCheck, withBothTriangles } from '../symmetry';
import type { MatrixFile } from '../types';
import { readFields } from './fields';
import { type Header, readHeader } from './header';

/** The column of each entry, from the pointers to where each column starts. */
function readColumns(lines: Lines, { ncols, count, pointers }: Header): Int32Array {
  const cols = new Int32Array(count);
  let previous = 1;
  readFields(lines, pointers, ncols + 1, 'column pointers', (pointer, j) => {
    const [least, most] = [j === ncols ? count + 1 : previous, j === 0 ? 1 : count + 1];
    if (!(Number.isInteger(pointer) && pointer >= least && pointer <= most)) {
      const cause = `column pointer ${j + 1} is ${pointer}, but the pointers must rise from 1 to ${count + 1}`;
      throw new MatrixFormatError(cause, lines.number);
    }
    cols.fill(j - 1, previous - 1, pointer - 1);
    previous = pointer;
  });
  return cols;
}

function readRows(lines: Lines, { nrows, count, indices }: Header): Int32Array {
  const rows = new Int32Array(count);
  readFields(lines, indices, count, 'row indices', (row, k) => {
    if (!(Number.isInteger(row) && row >= 1 && row <= nrows)) {
      throw new MatrixFormatError(outOfRange('row', row, nrows), lines.number);
    }
    rows[k] = row - 1;
  });
  return rows;
}

/** Reads an assembled matrix in Harwell-Boeing or Rutherford-Boeing format, and passes over any right-hand sides. */
export function readHarwellBoeing(text: string, maxOrder: number): MatrixFile {
  const lines = new Lines(text);
  const header = readHeader(lines, maxOrder);
  const { nrows, ncols, count, complex, symmetry } = header;
  if (count > lines.remaining) {
    throw new MatrixFormatError(`the file is too short for ${count} entries; it may be truncated`, lines.number);
  }
  const cols = readColumns(lines, header);
  const rows = readRows(lines, header);
  const values = new Float64Array((complex ? 2 : 1) * count).fill(1);
  if (header.values) readFields(lines, header.values, values.length, 'values', (value, k) => (values[k] = value));
  if (!header.hasRightHandSides && lines.next()) {
    throw new MatrixFormatError(`the header promises ${count} entries, but the file goes on`, lines.number);
  }
  const check = new TriangleCheck(symmetry, complex);
  for (let k = 0; k < count; k++) {
    const fault = check.fault(Math.sign(rows[k] - cols[k]), values, k);
    if (fault) throw new MatrixFormatError(`row ${rows[k] + 1}, column ${cols[k] + 1}: ${fault}`);
  }
  return withBothTriangles({ format: 'coordinate', nrows, ncols, complex, rows, cols, values }, symmetry);
}
