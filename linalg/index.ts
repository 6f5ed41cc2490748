export { LapackError } from '../dense/errors';
export { eig } from './eigen/eig';
export { eigh, type EighOptions, type EighResult } from './eigen/eigh';
export type { EigenvalueOrder, EigOptions, EigResult, GeneralizedEigResult } from './eigen/types';
export { care, dare } from './equations/riccati';
export { discreteLyapunov, lyapunov, sylvester } from './equations/sylvester';
export type { PrincipalValue } from './functions/checked';
export { expm } from './functions/expm';
export { logm } from './functions/logm';
export { sqrtm } from './functions/sqrtm';
export { matmul } from './matmul';
export type { TypedOption } from './options';
export { type Plain, toPlain } from './plain';
export { tgevc, type TgevcOptions, trevc, type TrevcOptions, trexc, trsna, type TrsnaResult } from './schur/generic';
export { hessenberg } from './schur/hessenberg';
export { qz, type QzResult } from './schur/qz';
export { schur, type SchurOptions, type SchurResult } from './schur/schur';
export type { RankCutoff } from './singular/decompose';
export { lstsq, type LstsqResult } from './singular/lstsq';
export { cond, norm, type NormKind } from './singular/norm';
export { nullSpace, pinv, rank, type RankOptions } from './singular/rank';
export { svd, type SvdOptions, type SvdResult } from './singular/svd';
export { cholesky, type CholeskyResult } from './systems/cholesky';
export { det, slogdet, type SlogdetResult } from './systems/det';
export { lu, type LuResult } from './systems/lu';
export { qr, type QrOptions, type QrResult } from './systems/qr';
export type { SolveOptions } from './systems/right-side';
export { inv, solve } from './systems/solve';
export type {
  EigenvalueKind,
  EigenvalueSelection,
  Eigenvectors,
  EntryOf,
  PencilValues,
  Region,
  SplitEigenvectors,
  SplitVector,
  VectorChoice,
} from './types';
