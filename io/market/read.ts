import { decode } from '../decode';
import { counted } from '../errors';
import { orderLimit } from '../limits';
import { Lines } from '../lines';
import type { MatrixFile, ReadOptions } from '../types';
import { type Header, readHeader } from './header';
import { Records } from './records';

function widthOf(header: Header): number {
  return header.field === 'complex' ? 2 : 1;
}

function fieldNames({ format, field }: Header): string[] {
  const place = format === 'array' ? [] : ['row', 'column'];
  if (field === 'pattern') return place;
  return field === 'complex' ? [...place, 'real part', 'imaginary part'] : [...place, 'value'];
}

/** The factors that turn the real and the imaginary part of an entry into those of its mirror image. */
function mirrorSigns({ symmetry }: Header): [number, number] {
  return [symmetry === 'skew-symmetric' ? -1 : 1, symmetry === 'symmetric' ? 1 : -1];
}

/** A diagonal entry is its own mirror image, so the parts that change sign must be zero. */
function checkDiagonal(records: Records, header: Header, values: Float64Array, k: number): void {
  const width = widthOf(header);
  if (mirrorSigns(header).some((sign, part) => part < width && sign < 0 && values[width * k + part] !== 0)) {
    const kind = header.symmetry === 'hermitian' ? 'real' : 'zero';
    throw records.error(`the diagonal of a ${header.symmetry} matrix must be ${kind}`);
  }
}

/** The most entries that the rest of the file can hold, so that a false count allocates nothing. */
function capacity(records: Records, header: Header): number {
  return Math.min(header.count, Math.ceil(records.lines.remaining / 2));
}

/** Reads exactly the promised number of entries and returns their values. `place` sees each one in turn. */
function readEntries(records: Records, header: Header, place: (k: number) => { onDiagonal: boolean }): Float64Array {
  const width = widthOf(header);
  const names = fieldNames(header);
  const promised = counted(header.count, 'entry', 'entries');
  const values = new Float64Array(width * capacity(records, header));
  for (let k = 0; k < header.count; k++) {
    if (!records.next()) throw records.error(`the file ends after ${k} of ${promised}; it may be truncated`);
    records.expect(names);
    for (let part = 0; part < width; part++) {
      values[width * k + part] = header.field === 'pattern' ? 1 : records.real(names.length - width + part);
    }
    if (place(k).onDiagonal && header.symmetry !== 'general') checkDiagonal(records, header, values, k);
  }
  if (records.next()) throw records.error(`the size line promises ${promised}, but there are more`);
  return values;
}

function readIndex(records: Records, field: number, name: string, size: number): number {
  const index = records.whole(field, name);
  if (index >= 1 && index <= size) return index - 1;
  throw records.error(`${name} ${index} is out of range: ${name}s run from 1 to ${size}`);
}

function readCoordinate(records: Records, header: Header): MatrixFile {
  const { nrows, ncols, count, symmetry } = header;
  const width = widthOf(header);
  const mirrored = symmetry !== 'general';
  const rows = new Int32Array((mirrored ? 2 : 1) * capacity(records, header));
  const cols = new Int32Array(rows.length);
  let triangle = 0;
  const listed = readEntries(records, header, (k) => {
    rows[k] = readIndex(records, 0, 'row', nrows);
    cols[k] = readIndex(records, 1, 'column', ncols);
    const side = Math.sign(rows[k] - cols[k]);
    triangle ||= side;
    if (mirrored && side * triangle < 0) {
      throw records.error(`a ${symmetry} file lists one triangle, but this one has entries in both; is it "general"?`);
    }
    return { onDiagonal: side === 0 };
  });
  const matrix = { format: 'coordinate', nrows, ncols, complex: width === 2 } as const;
  if (!mirrored) return { ...matrix, rows, cols, values: listed };

  const signs = mirrorSigns(header);
  const values = new Float64Array(2 * listed.length);
  values.set(listed);
  let size = count;
  for (let k = 0; k < count; k++) {
    if (rows[k] === cols[k]) continue;
    rows[size] = cols[k];
    cols[size] = rows[k];
    for (let part = 0; part < width; part++) values[width * size + part] = signs[part] * listed[width * k + part];
    size++;
  }
  return { ...matrix, rows: rows.slice(0, size), cols: cols.slice(0, size), values: values.slice(0, width * size) };
}

/** Fills a square matrix from its lower triangle, listed by columns. */
function unpackTriangle(header: Header, packed: Float64Array): Float64Array {
  const n = header.nrows;
  const width = widthOf(header);
  const signs = mirrorSigns(header);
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
    return { onDiagonal };
  });
  const data = symmetry === 'general' ? listed : unpackTriangle(header, listed);
  return { format: 'array', nrows, ncols, data, complex: header.field === 'complex' };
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
  const records = new Records(new Lines(decode(source)));
  const header = readHeader(records, maxOrder);
  return header.format === 'array' ? readArray(records, header) : readCoordinate(records, header);
}
