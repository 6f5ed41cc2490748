import { MatrixFormatError } from './errors';
import type { ReadOptions } from './types';

/** The largest input, after decompression. It must fit one JavaScript string. */
export const MAX_BYTES = 500_000_000;
/** The most rows or columns. */
export const MAX_ORDER = 10_000_000;
/** The most entries that a file may hold. */
export const MAX_ENTRIES = 100_000_000;

/** The error for an input beyond `MAX_BYTES`. */
export function tooManyBytes(subject: string): MatrixFormatError {
  return new MatrixFormatError(`${subject} exceeds the limit of ${MAX_BYTES / 1e6} MB`);
}

/** Refuses the size that a file declares, if need be, before anything is allocated. A dense matrix has no `count`. */
export function checkSize(
  {
    nrows,
    ncols,
    count = nrows * ncols,
    symmetry = 'general',
  }: { nrows: number; ncols: number; count?: number; symmetry?: string },
  maxOrder: number,
  line?: number,
): void {
  if (Math.max(nrows, ncols) > maxOrder) {
    throw new MatrixFormatError(`the matrix is ${nrows}×${ncols}, past the limit of ${maxOrder} rows or columns`, line);
  }
  if (symmetry !== 'general' && nrows !== ncols) {
    throw new MatrixFormatError(`a ${symmetry} matrix must be square, but this one is ${nrows}×${ncols}`, line);
  }
  if (count > MAX_ENTRIES)
    throw new MatrixFormatError(`the matrix has ${count} entries, past the limit of ${MAX_ENTRIES}`, line);
}

/** Checks the options of a reader and returns the most rows or columns that they allow. */
export function orderLimit(options: ReadOptions): number {
  for (const name of ['maxOrder', 'headerRows', 'labelColumns'] as const) {
    const value = options[name];
    if (value !== undefined && !(Number.isInteger(value) && value >= 0)) {
      throw new RangeError(`${name} must be a whole number, got ${String(value)}`);
    }
  }
  if (options.decimal !== undefined && options.decimal !== '.' && options.decimal !== ',') {
    throw new RangeError(`decimal must be '.' or ',', got ${String(options.decimal)}`);
  }
  if (options.onWarning !== undefined && typeof options.onWarning !== 'function') {
    throw new TypeError(`onWarning must be a function, got ${String(options.onWarning)}`);
  }
  return Math.min(options.maxOrder ?? MAX_ORDER, MAX_ORDER);
}
