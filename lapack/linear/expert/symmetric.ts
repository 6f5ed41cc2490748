import type { Storage } from '../../../blas/core/storage';
import { addSymmetricProduct } from '../../../blas/core/symmetric-level2';
import type { Matrix } from '../../../lib/precision/views';
import type { FactoredMatrix } from './refinement';
import { addStoredSymmetricSizes } from './sizes';

/** Overwrites B with A⁻¹ B. */
type Solve = (nrhs: number, b: Matrix) => void;

/** One triangle of a symmetric or Hermitian matrix A in any storage, with a way to solve. */
export function withStoredSymmetricFactors(a: Storage, hermitian: boolean, solve: Solve): FactoredMatrix {
  return {
    n: a.columns,
    rowLength: Math.min(a.columns, 2 * (a.below + a.above) + 1),
    subtractProduct: (_, x, r) => addSymmetricProduct(-1, a, x, r, hermitian),
    addSizes: (_, x, sums) => addStoredSymmetricSizes(a, x, sums, hermitian),
    solve: (_, nrhs, b) => solve(nrhs, b),
  };
}
