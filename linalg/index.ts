export { eig } from './eig';
export type { EigOptions, EigResult, GeneralizedEigResult } from './eig-types';
export { LapackError } from './errors';
export { tgevc, type TgevcOptions, trevc, type TrevcOptions, trexc, trsna, type TrsnaResult } from './generic';
export { hessenberg } from './hessenberg';
export { qz, type QzResult } from './qz';
export { schur, type SchurOptions, type SchurResult } from './schur';
export { solve, type SolveOptions } from './solve';
export { lyapunov, sylvester } from './sylvester';
export type {
  EigenvalueKind,
  EigenvalueSelection,
  Eigenvectors,
  EntryOf,
  PencilValues,
  Region,
  VectorChoice,
} from './types';
