import { MAX_ENTRIES } from './limits';
import { forEachEntry, type Source, sourceOf } from './source';
import type { DenseMatrix, MatrixLike } from './types';

/** Rows that are copied side by side, so that each column receives a whole cache line at a time. */
const STRIP = 8;

/** Copies rows of finite numbers into columns. Returns false at any other entry, which needs a closer look. */
function copyRealRows(rows: ArrayLike<unknown>[], ncols: number, data: Float64Array): boolean {
  const nrows = rows.length;
  for (let top = 0; top < nrows; top += STRIP) {
    const end = Math.min(nrows, top + STRIP);
    for (let j = 0; j < ncols; j++) {
      for (let i = top; i < end; i++) {
        const entry = rows[i][j];
        if (typeof entry !== 'number' || entry * 0 !== 0) return false;
        data[i + j * nrows] = entry;
      }
    }
  }
  return true;
}

/** A dense copy in double precision, which holds any source exactly. */
export function densify(subject: string, source: Source): DenseMatrix & { data: Float64Array; complex: boolean } {
  const { nrows, ncols, sparse } = source;
  if (nrows * ncols > MAX_ENTRIES) {
    throw new RangeError(`${subject} is ${nrows}×${ncols}, past the limit of ${MAX_ENTRIES} dense entries`);
  }
  const real = new Float64Array(nrows * ncols);
  if (source.rows && copyRealRows(source.rows, ncols, real)) return { nrows, ncols, complex: false, data: real };
  let imaginary: Float64Array | undefined;
  const complex = forEachEntry(subject, source, (i, j, re, im) => {
    const k = i + j * nrows;
    // Adding to zero would lose the sign of -0.
    real[k] = sparse ? real[k] + re : re;
    if (!Object.is(im, 0)) (imaginary ??= new Float64Array(real.length))[k] = sparse ? imaginary[k] + im : im;
    if (sparse && !(Number.isFinite(real[k]) && Number.isFinite(imaginary?.[k] ?? 0))) {
      throw new RangeError(`${subject} overflows where its entries in row ${i}, column ${j} (counted from 0) add up`);
    }
  });
  return { nrows, ncols, complex, data: complex ? interleave(real, imaginary) : real };
}

/** Complex data from its real parts and, unless they are all zero, its imaginary parts. */
export function interleave(real: ArrayLike<number>, imaginary?: ArrayLike<number>): Float64Array {
  const data = new Float64Array(2 * real.length);
  for (let k = 0; k < real.length; k++) {
    data[2 * k] = real[k];
    if (imaginary) data[2 * k + 1] = imaginary[k];
  }
  return data;
}

/**
 * Copies any matrix that the everyday functions take into one column-major `Float64Array`, ready for the d and z
 * routines with a leading dimension of `nrows`.
 *
 * @throws RangeError for a ragged row, an entry that is not finite, or more than 10⁸ entries
 */
export function toColumnMajor(matrix: MatrixLike): DenseMatrix & { data: Float64Array; complex: boolean } {
  const subject = 'toColumnMajor: matrix';
  return densify(subject, sourceOf(subject, matrix));
}
