export { csrFromDense, csrFromTriplets, type CsrMatrix, type DenseEntry } from './csr';
export type { SolverFlag } from './krylov/restarted';
export type { LinearOperator } from './operator';
