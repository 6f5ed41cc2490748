import type { Uplo } from '../../../blas/core/options';
import { type Storage, triangleStorage } from '../../../blas/core/storage';
import { addSymmetricProduct } from '../../../blas/core/symmetric-level2';
import type { Matrix } from '../../../lib/precision/views';
import type { FactoredMatrix } from './refinement';
import { addStoredSymmetricSizes } from './sizes';

/** Overwrites B with A⁻¹ B. */
type Solve = (nrhs: number, b: Matrix) => void;

/** One triangle of a symmetric or Hermitian matrix A, with a way to solve. */
export function withSymmetricFactors(
  uplo: Uplo,
  n: number,
  a: Matrix,
  hermitian: boolean,
  solve: Solve,
): FactoredMatrix {
  return withStoredSymmetricFactors(triangleStorage(uplo, n, a), hermitian, solve);
}

/** `withSymmetricFactors` in any storage. */
export function withStoredSymmetricFactors(a: Storage, hermitian: boolean, solve: Solve): FactoredMatrix {
  return {
    n: a.columns,
    rowLength: Math.min(a.columns, 2 * (a.below + a.above) + 1),
    subtractProduct: (_, x, r) => addSymmetricProduct(-1, a, x, r, hermitian),
    addSizes: (_, x, sums) => addStoredSymmetricSizes(a, x, sums, hermitian),
    solve: (_, nrhs, b) => solve(nrhs, b),
  };
}
