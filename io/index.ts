export { MatrixFormatError } from './errors';
export { readMatrixMarket } from './market/read';
export type { CoordinateMatrix, DenseMatrix, MatrixFile, ReadOptions } from './types';
