export { HIF } from './hif';
export { fgmres, gmres } from './solvers/gmres';
export { orthNull } from './solvers/null-space';
export { pipit } from './solvers/pipit';
export { csrFromDense, csrFromTriplets } from './sparse/csr';

export type { NullSpaceFilter } from './apply/null-filter';
export type { HifBlock, HifDenseLevel, HifFactors, HifLevel, HifSide } from './factor/factors';
export type { HifOperator, LinearOperator } from './operator';
export type { ApplyOptions, FactorizeOptions, RefactorizeOptions, RefinementResult } from './options';
export type { HifParams } from './params';
export type { GmresOptions, GmresResult } from './solvers/gmres';
export type { OrthNullOptions, OrthNullResult } from './solvers/null-space';
export type { PipitOptions, PipitResult } from './solvers/pipit';
export type { SolverOptions } from './solvers/problem';
export type { SolverFlag } from './solvers/restarted';
export type { CsrMatrix, DenseEntry } from './sparse/csr';
