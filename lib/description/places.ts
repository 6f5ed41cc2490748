/** Where the entries of a matrix lie in its array, in either layout. */
import { spanOf } from './layout';
import type { MatrixShape, PackedShape, Shape } from './types';

/** The elements from the first that a shape uses to the last. */
export function spanIn(shape: Shape, leadingDimension: number, isRowMajor: boolean): number {
  if (!isRowMajor || !('height' in shape)) return spanOf(shape, leadingDimension);
  return shape.rows > 0 && shape.columns > 0 ? leadingDimension * (shape.height - 1) + shape.columns : 0;
}

/** The rows of the array in which column j has entries of the matrix, up to before `end`, and the row of the diagonal. */
export function storedRows(shape: MatrixShape, j: number): [first: number, end: number, diagonal: number] {
  const { storage, rows, height, subdiagonals, superdiagonals } = shape;
  const shift = storage === 'band' ? height - 1 - subdiagonals - j : 0;
  return [shift + Math.max(0, j - superdiagonals), shift + Math.min(rows, j + subdiagonals + 1), shift + j];
}

/** Where entry (i, j) of a packed triangle lies. By rows, a triangle is packed as its transpose is by columns. */
export function packedPlace({ order, isUpper }: PackedShape, i: number, j: number, isRowMajor: boolean): number {
  const [row, column] = isRowMajor ? [j, i] : [i, j];
  return row + (column * (isUpper === isRowMajor ? 2 * order - column - 1 : column + 1)) / 2;
}

/** The rectangle that holds a triangle in rectangular full packed storage. */
export function rectangleOf({ order, isTransposed }: PackedShape): [rows: number, columns: number] {
  const [long, short] = [order + 1 - (order % 2), Math.ceil(order / 2)];
  return isTransposed ? [short, long] : [long, short];
}

/** Where entry (k, k) of a packed triangle lies. */
export function diagonalPlace(shape: PackedShape, k: number, isRowMajor: boolean): number {
  if (shape.storage === 'packed') return packedPlace(shape, k, k, isRowMajor);
  const { order, isUpper, isTransposed } = shape;
  const [half, short] = [order >> 1, Math.ceil(order / 2)];
  const long = order + 1 - (order % 2);
  // The trapezoid fills the rectangle but for a corner, into which the rest of the triangle is folded.
  let [i, j] = k < half ? [long - half + k, k] : [k, k - half];
  if (!isUpper) [i, j] = k < short ? [k + long - order, k] : [k - short, k - half];
  return isTransposed === isRowMajor ? i + j * long : j + i * short;
}
