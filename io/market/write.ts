import { forEachEntry, sourceOf } from '../source';
import type { Entry, MatrixLike } from '../types';

/** Lines are handed on in pieces of about this many characters. */
const PIECE_LENGTH = 1 << 16;

/** The shortest text that reads back as the same number. */
function exact(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

/** Hands a Matrix Market file to `emit` piece by piece, so that it may be longer than a string can be. */
export function emitMatrixMarket(matrix: unknown, comment: string | undefined, emit: (piece: string) => void): void {
  const subject = 'writeMatrixMarket: matrix';
  const source = sourceOf(subject, matrix);
  const { nrows, ncols, sparse } = source;
  let count = 0;
  const complex = forEachEntry(subject, source, () => count++);
  let piece = `%%MatrixMarket matrix ${sparse ? 'coordinate' : 'array'} ${complex ? 'complex' : 'real'} general\n`;
  for (const line of comment?.split(/\r\n?|\n/) ?? []) piece += `% ${line}\n`;
  piece += sparse ? `${nrows} ${ncols} ${count}\n` : `${nrows} ${ncols}\n`;
  forEachEntry(subject, source, (i, j, re, im) => {
    piece += `${sparse ? `${i + 1} ${j + 1} ` : ''}${exact(re)}${complex ? ` ${exact(im)}` : ''}\n`;
    if (piece.length < PIECE_LENGTH) return;
    emit(piece);
    piece = '';
  });
  emit(piece);
}

/**
 * Writes a matrix as Matrix Market text that reads back exactly: a sparse one (`CsrMatrix` or `CoordinateMatrix`) in
 * coordinate format, any other in array format, and a flat list as one column.
 *
 * @param options - `comment` is put under the banner
 * @throws RangeError for a ragged row or an entry that is not finite
 */
export function writeMatrixMarket(matrix: MatrixLike | ArrayLike<Entry>, options: { comment?: string } = {}): string {
  const pieces: string[] = [];
  emitMatrixMarket(matrix, options.comment, (piece) => pieces.push(piece));
  return pieces.join('');
}
