export { fgmres, gmres, type GmresOptions, type GmresResult } from './gmres';
export { orthNull, type OrthNullOptions, type OrthNullResult } from './null-space';
export { pipit, type PipitOptions, type PipitResult } from './pipit';
export type { PreconditionerSummary } from './preconditioners';
export type { SolverOptions } from './problem';
export { eigs } from './eigs/eigs';
export type { EigsOptions, EigsProgress, EigsResult } from './eigs/types';
