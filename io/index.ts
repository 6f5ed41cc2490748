export { csrFromMatrixMarket } from './csr';
export { toColumnMajor } from './dense';
export { MatrixFormatError } from './errors';
export { gunzip } from './gunzip';
export { readMatrixMarket } from './market/read';
export { writeMatrixMarket } from './market/write';
export { readMatrix } from './read';
export type {
  CoordinateMatrix,
  DenseMatrix,
  Entry,
  ForeignMatrix,
  MatrixFile,
  MatrixLike,
  ReadOptions,
  ShapedArray,
} from './types';
