/** Error bounds and the condition estimate for a triangular matrix, in any storage. */
import { axpy, copy } from '../../../blas/core/level1';
import { storedTrmv, storedTrsv } from '../../../blas/core/level2';
import type { Diag, Trans } from '../../../blas/core/options';
import type { Storage } from '../../../blas/core/storage';
import { scratchVector } from '../../../lib/precision/scratch';
import type { Vector } from '../../../lib/precision/views';
import { triangularNorm } from '../../auxiliary/lantr';
import { reciprocalCondition } from '../expert/condition';
import { boundErrors, type FactoredMatrix, type Solutions } from '../expert/refinement';
import { addProductSizes, addSizes } from '../expert/sizes';

/**
 * Bounds the errors in the solutions of op(A) X = B. Substitution is backward stable, so refinement has nothing to add.
 *
 * @param rowLength - The most entries that a row can have.
 */
export function boundTriangularErrors(
  trans: Trans,
  diag: Diag,
  a: Storage,
  solutions: Solutions,
  rowLength = a.columns,
): void {
  const n = a.columns;
  const product = scratchVector(n, a.origin.width);
  const matrix: FactoredMatrix = {
    n,
    rowLength,
    subtractProduct(op, x, r) {
      copy(n, x, product);
      storedTrmv(op, diag, a, product);
      axpy(n, -1, product, r);
    },
    addSizes(op, x, sums) {
      addProductSizes(op, diag === 'U' ? a.withoutDiagonal() : a, x, sums);
      if (diag === 'U') addSizes(n, 1, x, sums);
    },
    solve(op, nrhs, b) {
      for (let j = 0; j < nrhs; j++) storedTrsv(op, diag, a, b.column(0, j));
    },
  };
  boundErrors(matrix, trans, solutions);
}

/**
 * Estimates the reciprocal condition number in the 1-norm or the ∞-norm.
 *
 * @param solve - Overwrites x with op(A)⁻¹ x. If it scales x to avoid overflow, it returns the scale.
 */
export function triangularCondition(
  oneNorm: boolean,
  diag: Diag,
  a: Storage,
  solve: (trans: Trans, x: Vector) => number | void,
): number {
  // As in the reference, a matrix that holds NaN counts as singular.
  const norm = triangularNorm(oneNorm ? '1' : 'I', diag, a) || 0;
  return reciprocalCondition(a.columns, a.origin.width, norm, (x, adjoint) =>
    solve(adjoint === oneNorm ? 'C' : 'N', x),
  );
}
