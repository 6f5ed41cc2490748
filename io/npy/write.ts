import type { DenseMatrix } from '../types';
import { headerBytes } from './header';

const NUMBERS_PER_PIECE = 1 << 17;

/** Hands a .npy file of doubles to `emit` piece by piece. With `asVector`, a column has one dimension. */
export function emitNpy(matrix: DenseMatrix, asVector: boolean, emit: (piece: Uint8Array) => void): void {
  const { nrows, ncols, data, complex } = matrix;
  emit(
    headerBytes({
      descr: complex ? '<c16' : '<f8',
      fortranOrder: !asVector,
      shape: asVector ? [nrows] : [nrows, ncols],
    }),
  );
  for (let start = 0; start < data.length; start += NUMBERS_PER_PIECE) {
    const numbers = data.subarray(start, start + NUMBERS_PER_PIECE);
    const view = new DataView(new ArrayBuffer(8 * numbers.length));
    numbers.forEach((value, k) => view.setFloat64(8 * k, value, true));
    emit(new Uint8Array(view.buffer));
  }
}
