import type { Uplo } from '../../../blas/core/options';
import { symv } from '../../../blas/core/symmetric-level2';
import type { Matrix } from '../../../lib/precision/views';
import type { FactoredMatrix } from './refinement';
import { addSymmetricSizes } from './sizes';

/** One triangle of a symmetric or Hermitian matrix A, with a `solve` that overwrites B with A⁻¹ B. */
export function withSymmetricFactors(
  uplo: Uplo,
  n: number,
  a: Matrix,
  hermitian: boolean,
  solve: (nrhs: number, b: Matrix) => void,
): FactoredMatrix {
  return {
    n,
    rowLength: n,
    subtractProduct: (_, x, r) => symv(uplo, n, -1, a, x, 1, r, hermitian),
    addSizes: (_, x, sums) => addSymmetricSizes(uplo, n, a, x, sums, hermitian),
    solve: (_, nrhs, b) => solve(nrhs, b),
  };
}
