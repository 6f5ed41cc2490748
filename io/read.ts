import { decode } from './decode';
import { orderLimit } from './limits';
import { Lines } from './lines';
import { findBanner } from './market/header';
import { readMatrixMarket } from './market/read';
import { readTable } from './text/read';
import type { MatrixFile, ReadOptions } from './types';

/**
 * Reads a matrix from Matrix Market, or from a dense table as NumPy, MATLAB, R and spreadsheets write it: CSV, TSV or
 * space-separated, with or without a header and row labels, real or complex. The result can go straight to `eig`.
 *
 * @param source - the file's contents, as text or as bytes in UTF-8 or UTF-16; see `gunzip` for compressed files
 * @throws MatrixFormatError with the line and the cause, if the file is malformed, ambiguous or past a limit
 */
export function readMatrix(source: string | Uint8Array, options: ReadOptions = {}): MatrixFile {
  const maxOrder = orderLimit(options);
  const text = decode(source);
  // Behind a damaged banner, the entries of a coordinate file would pass for a table of three columns.
  const isMarket = findBanner(new Lines(text)) || /%%MatrixMarket/i.test(text.slice(0, 4096));
  return isMarket ? readMatrixMarket(text, options) : readTable(text, maxOrder, options);
}
