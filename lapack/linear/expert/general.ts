import { addProduct, gemv } from '../../../blas/core/level2';
import type { Storage } from '../../../blas/core/storage';
import { Matrix } from '../../../lib/precision/views';
import type { FactoredMatrix } from './refinement';
import { addProductSizes } from './sizes';

/** A square matrix in full or band storage, with its factors. */
export function withGeneralFactors(a: Storage, factors: Pick<FactoredMatrix, 'solve'>): FactoredMatrix {
  const { columns: n, origin } = a;
  const full = Math.min(a.below, a.above) >= n ? new Matrix(origin.data, origin.offset, a.stride, origin.width) : null;
  return {
    n,
    rowLength: Math.min(n, a.below + a.above + 1),
    subtractProduct: (trans, x, r) => (full ? gemv(trans, n, n, -1, full, x, 1, r) : addProduct(trans, -1, a, x, r)),
    addSizes: (trans, x, sums) => addProductSizes(trans, a, x, sums),
    solve: (trans, nrhs, b) => factors.solve(trans, nrhs, b),
  };
}
