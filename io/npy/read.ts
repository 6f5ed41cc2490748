import { MatrixFormatError, quote } from '../errors';
import { checkSize, MAX_BYTES, tooManyBytes } from '../limits';
import type { MatrixFile } from '../types';
import { readHeader } from './header';
import { numberReader } from './numbers';

function notNumeric(descr: string): MatrixFormatError {
  const hint = descr.includes('O') ? '; write a SciPy sparse matrix with scipy.io.mmwrite' : '';
  return new MatrixFormatError(`the .npy file holds the type ${quote(descr)}, not numbers${hint}`);
}

/** Reads what `numpy.save` wrote of a numeric array of up to two dimensions. One dimension gives a column. */
export function readNpy(bytes: Uint8Array, maxOrder: number, warn?: (message: string) => void): MatrixFile {
  if (bytes.length > MAX_BYTES) throw tooManyBytes('the input');
  const { descr, fortranOrder, shape, start } = readHeader(bytes);
  const [, byteOrder, kind, digits] = /^([<>|=]?)([biufc])(\d\d?)$/.exec(descr) ?? [];
  if (!kind) throw notNumeric(descr);
  if (shape.length > 2) throw new MatrixFormatError(`the array has ${shape.length} dimensions, not 2`);
  const [nrows = 1, ncols = 1] = shape;
  checkSize({ nrows, ncols }, maxOrder);

  const view = new DataView(bytes.buffer, bytes.byteOffset + start, bytes.length - start);
  const needed = nrows * ncols * Number(digits);
  if (view.byteLength !== needed) {
    const hint = view.byteLength < needed ? 'it may be truncated' : 'it may hold several arrays';
    throw new MatrixFormatError(
      `the .npy file has ${view.byteLength} bytes of data, but its header promises ${needed}; ${hint}`,
    );
  }
  const complex = kind === 'c';
  const width = complex ? 2 : 1;
  const size = Number(digits) / width;
  const read = numberReader(view, complex ? 'f' : kind, size, byteOrder !== '>', warn);
  if (!read) throw notNumeric(descr);

  const data = new Float64Array(width * nrows * ncols);
  for (let j = 0, k = 0; j < ncols; j++) {
    for (let i = 0; i < nrows; i++) {
      const stored = fortranOrder ? i + j * nrows : i * ncols + j;
      for (let part = 0; part < width; part++, k++) {
        data[k] = read((width * stored + part) * size);
        if (Number.isFinite(data[k])) continue;
        throw new MatrixFormatError(`row ${i}, column ${j} (counted from 0): ${data[k]} is not a finite number`);
      }
    }
  }
  return { format: 'array', nrows, ncols, data, complex };
}
