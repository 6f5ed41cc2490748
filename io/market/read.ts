import { decode, refuseFileName } from '../decode';
import { counted, outOfRange } from '../errors';
import { orderLimit } from '../limits';
import { Lines } from '../lines';
import { mirrorSigns, TriangleCheck, withBothTriangles } from '../symmetry';
import type { MatrixFile, ReadOptions } from '../types';
import { type Header, readHeader } from './header';
import { Records } from './records';

function widthOf(header: Header): number {
  return header.field === 'complex' ? 2 : 1;
}

function fieldNames({ format, field, isVector }: Header): string[] {
  const place = format === 'array' ? [] : isVector ? ['row'] : ['row', 'column'];
  if (field === 'pattern') return place;
  return field === 'complex' ? [...place, 'real part', 'imaginary part'] : [...place, 'value'];
}

/** The most entries that the rest of the file can hold, so that a false count allocates nothing. */
function capacity(records: Records, header: Header): number {
  return Math.min(header.count, Math.ceil(records.lines.remaining / 2));
}

/** Reads exactly the promised number of entries and returns their values. `place` gives the sign of each one's row − column. */
function readEntries(records: Records, header: Header, place: (k: number) => number): Float64Array {
  const width = widthOf(header);
  const names = fieldNames(header);
  const check = new TriangleCheck(header.symmetry, width === 2);
  const promised = counted(header.count, 'entry', 'entries');
  const values = new Float64Array(width * capacity(records, header));
  for (let k = 0; k < header.count; k++) {
    if (!records.next()) throw records.error(`the file ends after ${k} of ${promised}; it may be truncated`);
    records.expect(names);
    for (let part = 0; part < width; part++) {
      values[width * k + part] = header.field === 'pattern' ? 1 : records.real(names.length - width + part);
    }
    const fault = check.fault(place(k), values, k);
    if (fault) throw records.error(fault);
  }
  if (records.next()) throw records.error(`the size line promises ${promised}, but there are more`);
  return values;
}

function readIndex(records: Records, field: number, name: string, size: number): number {
  const index = records.whole(field, name);
  if (index >= 1 && index <= size) return index - 1;
  throw records.error(outOfRange(name, index, size));
}

function readCoordinate(records: Records, header: Header): MatrixFile {
  const { nrows, ncols, field, symmetry, isVector } = header;
  const rows = new Int32Array(capacity(records, header));
  const cols = new Int32Array(rows.length);
  const values = readEntries(records, header, (k) => {
    rows[k] = readIndex(records, 0, 'row', nrows);
    cols[k] = isVector ? 0 : readIndex(records, 1, 'column', ncols);
    return Math.sign(rows[k] - cols[k]);
  });
  return withBothTriangles(
    { format: 'coordinate', nrows, ncols, complex: field === 'complex', rows, cols, values },
    symmetry,
  );
}

/** Fills a square matrix from its lower triangle, listed by columns. */
function unpackTriangle(header: Header, packed: Float64Array): Float64Array {
  const n = header.nrows;
  const width = widthOf(header);
  const signs = mirrorSigns(header.symmetry);
  const data = new Float64Array(width * n * n);
  let next = 0;
  for (let j = 0; j < n; j++) {
    for (let i = header.symmetry === 'skew-symmetric' ? j + 1 : j; i < n; i++) {
      for (let part = 0; part < width; part++, next++) {
        data[width * (j + i * n) + part] = signs[part] * packed[next];
        data[width * (i + j * n) + part] = packed[next];
      }
    }
  }
  return data;
}

function readArray(records: Records, header: Header): MatrixFile {
  const { nrows, ncols, symmetry } = header;
  let nextDiagonal = symmetry === 'hermitian' ? 0 : -1;
  let columnLength = nrows;
  const listed = readEntries(records, header, (k) => {
    const onDiagonal = k === nextDiagonal;
    if (onDiagonal) nextDiagonal += columnLength--;
    return onDiagonal ? 0 : 1;
  });
  const data = symmetry === 'general' ? listed : unpackTriangle(header, listed);
  return { format: 'array', nrows, ncols, data, complex: header.field === 'complex' };
}

export function readMarketText(text: string, maxOrder: number): MatrixFile {
  const records = new Records(new Lines(text));
  const header = readHeader(records, maxOrder);
  return header.format === 'array' ? readArray(records, header) : readCoordinate(records, header);
}

/**
 * Reads a Matrix Market file: coordinate or array; real, integer, complex or pattern; of any symmetry.
 *
 * @param source - the file's contents, as text or as bytes in UTF-8 or UTF-16
 * @returns the entries, counted from 0, if `format` is 'coordinate'; a column-major array if it is 'array'
 * @throws MatrixFormatError with the line and the cause, if the file is malformed or past a limit
 */
export function readMatrixMarket(source: string | Uint8Array, options: Pick<ReadOptions, 'maxOrder'> = {}): MatrixFile {
  const maxOrder = orderLimit(options);
  refuseFileName(source);
  return readMarketText(decode(source), maxOrder);
}
