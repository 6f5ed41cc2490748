import { toColumnMajor } from '../../io';

/** The rows of a matrix; complex entries as [re, im]. */
export function rowsOf(matrix) {
  const { nrows, ncols, data, complex } = toColumnMajor(matrix);
  const entry = (k) => (complex ? [data[2 * k], data[2 * k + 1]] : data[k]);
  return Array.from({ length: nrows }, (_, i) => Array.from({ length: ncols }, (_, j) => entry(i + j * nrows)));
}
