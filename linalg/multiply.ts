import { stored } from '../dense/blocks';
import { Field, type Operand, type View } from '../dense/field';
import { moduli } from '../dense/norms';
import { type Operations, product } from '../dense/products';
import * as lapack from './families';

/** A B in any of the four precisions. A single column goes to gemv, which does not repack A. */
export function multiply(field: Field, a: View, b: View, ops: Operations = 'NN'): Operand {
  if (b.ncols !== 1 || ops !== 'NN') return product(field, lapack.gemm, a, b, ops);
  const y = field.matrix(a.nrows, 1);
  field.run(lapack.gemv, {
    real: ['N', a.nrows, a.ncols, 1, ...stored(a), b.data, 1, 0, y.data, 1],
    complex: ['N', a.nrows, a.ncols, [1, 0], ...stored(a), b.data, 1, [0, 0], y.data, 1],
  });
  return y;
}

/** |A| |B|, entry by entry a bound on the rounding errors of A B, in units of ε. */
export function productOfModuli(field: Field, a: Operand, b: Operand): Operand {
  const [left, right] = [a, b].map((matrix) => ({ ...matrix, data: moduli(field, matrix) }));
  return multiply(new Field(field.who, false, false), left, right);
}
