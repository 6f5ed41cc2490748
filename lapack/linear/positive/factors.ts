/** The Cholesky factorization in full and in packed storage, as refinement and the expert driver take it. */
import type { Uplo } from '../../../blas/core/options';
import { type Storage, triangleStorage } from '../../../blas/core/storage';
import type { Matrix } from '../../../lib/precision/views';
import { asTriangle, expanded, updateExpanded } from '../storage/layouts';
import { solvePacked } from '../triangular/tptrs';
import type { CholeskyFactor } from './cholesky-driver';
import { choleskyCondition } from './pocon';
import { factorCholesky } from './potrf';
import { choleskySteps, solveCholesky } from './potrs';

export function fullCholesky(uplo: Uplo, n: number, a: Matrix): CholeskyFactor {
  return {
    entries: triangleStorage(uplo, n, a),
    factor: () => factorCholesky(uplo, n, a),
    solve: (nrhs, b) => solveCholesky(uplo, n, nrhs, a, b),
    condition: (norm) => choleskyCondition(uplo, n, a, norm),
  };
}

export function packedCholesky(entries: Storage): CholeskyFactor {
  const { uplo, columns: n } = entries;
  return {
    entries,
    factor: () => updateExpanded(asTriangle(entries), (a) => factorCholesky(uplo, n, a)),
    solve: (nrhs, b) => solvePacked(choleskySteps(uplo), 'N', entries, nrhs, b),
    condition: (norm) => choleskyCondition(uplo, n, expanded(asTriangle(entries)), norm),
  };
}
