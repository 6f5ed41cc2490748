import { csrFromTriplets, type CsrMatrix } from '../sparse/csr';
import { readMatrixMarket } from './market/read';
import type { CoordinateMatrix, DenseMatrix, MatrixFile } from './types';

function nonzeroEntries({ nrows, ncols, data, complex }: DenseMatrix): CoordinateMatrix {
  const width = complex ? 2 : 1;
  const places = new Int32Array(nrows * ncols)
    .map((_, place) => place)
    .filter((place) => data[width * place] !== 0 || data[width * place + width - 1] !== 0);
  const values = new Float64Array(width * places.length).map(
    (_, k) => data[width * places[Math.floor(k / width)] + (k % width)],
  );
  const rows = places.map((place) => place % nrows);
  return { nrows, ncols, rows, cols: places.map((place) => Math.floor(place / nrows)), values, complex };
}

/**
 * Builds a sparse matrix from a Matrix Market file of any format, field and symmetry.
 *
 * @param source - the file's contents, as text or bytes, or what `readMatrix` made of a file in any format
 * @throws MatrixFormatError with the line and the cause, if the file is malformed
 */
export function csrFromMatrixMarket(source: string | Uint8Array | MatrixFile): CsrMatrix {
  const file = typeof source === 'object' && source !== null && 'format' in source ? source : readMatrixMarket(source);
  const { nrows, ncols, rows, cols, values, complex } = file.format === 'array' ? nonzeroEntries(file) : file;
  return csrFromTriplets(nrows, ncols, rows, cols, values, { complex });
}
