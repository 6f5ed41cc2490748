import { decode, isBytes, refuseFileName, startsWith } from './decode';
import { isHarwellBoeing } from './harwell-boeing/header';
import { readHarwellBoeing } from './harwell-boeing/read';
import { orderLimit } from './limits';
import { announcesMarket } from './market/header';
import { readMarketText } from './market/read';
import { MAGIC } from './npy/header';
import { readNpy } from './npy/read';
import { readOctave } from './octave/read';
import { readTable } from './text/read';
import type { MatrixFile, ReadOptions } from './types';

/**
 * Reads a matrix from Matrix Market, Harwell-Boeing, Rutherford-Boeing, Octave's text format or NumPy's .npy; or from a
 * dense table as NumPy, MATLAB, R and spreadsheets write it: CSV, TSV or space-separated, with or without a header and
 * row labels, real or complex. The result can go straight to `eig`.
 *
 * @param source - the file's contents, not its name: bytes, or a string if it is text; see `gunzip` for compressed files
 * @throws MatrixFormatError with the line and the cause, if the file is malformed, ambiguous or past a limit
 */
export function readMatrix(source: string | Uint8Array, options: ReadOptions = {}): MatrixFile {
  const maxOrder = orderLimit(options);
  refuseFileName(source);
  if (isBytes(source) && startsWith(source, MAGIC)) return readNpy(source, maxOrder, options.onWarning);
  const text = decode(source);
  // A file that announces a format is never read as a table, for which its numbers might well pass.
  if (isHarwellBoeing(text)) return readHarwellBoeing(text, maxOrder);
  if (announcesMarket(text)) return readMarketText(text, maxOrder);
  return readOctave(text, maxOrder) ?? readTable(text, maxOrder, options);
}
