import type { Field, Operand, View } from '../dense/field';
import { type Operations, product } from '../dense/products';
import * as lapack from './families';

/** A B in any of the four precisions. */
export function multiply(field: Field, a: View, b: View, ops?: Operations): Operand {
  return product(field, lapack.gemm, a, b, ops);
}
