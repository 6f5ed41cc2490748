export { csrFromDense, csrFromTriplets } from './sparse/csr';
export type { CsrMatrix, DenseEntry } from './sparse/csr';
