import type { CsrMatrix } from './csr';
import { conjugate } from './entries';
import { addProductByColumns, addProductByRows } from './products';

/** Writes the image of `x` to `y`, a different array, and leaves `x` as it was. */
export type LinearMap = (x: Float64Array, y: Float64Array) => void;

/** The product with A, or with Aᴴ if `adjoint`. */
export function productWith(a: CsrMatrix, adjoint: boolean): LinearMap {
  const complex = Boolean(a.complex);
  const rows = { nrows: a.nrows, indptr: a.indptr, indices: a.indices, data: a.data };
  return (x, y) => {
    y.fill(0);
    if (!adjoint) return addProductByRows(y, 1, rows, x, 0, complex);
    if (complex) conjugate(x);
    addProductByColumns(y, 1, rows, x, 0, complex);
    if (complex) conjugate(x);
    if (complex) conjugate(y);
  };
}

/** r = b − A x. */
export function computeResidual(r: Float64Array, multiply: LinearMap, x: Float64Array, b: Float64Array): void {
  multiply(x, r);
  for (let k = 0; k < r.length; k++) r[k] = b[k] - r[k];
}
