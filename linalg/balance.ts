/** Diagonal similarities by powers of two, which take a bad choice of units out of a matrix without rounding. */
import { copyOf, stored } from '../dense/blocks';
import type { Field, Operand } from '../dense/field';
import * as lapack from './families';

/** A = D `balanced` D⁻¹, where D has the `scales` on its diagonal. */
export interface Balanced {
  balanced: Operand;
  scales: number[];
}

export function balance(field: Field, a: Operand): Balanced {
  const balanced = copyOf(a);
  const scales = field.reals(a.nrows);
  field.run(lapack.gebal, ['S', a.nrows, ...stored(balanced), new Int32Array(1), new Int32Array(1), scales]);
  return { balanced, scales: Array.from(scales) };
}

export const reciprocals = (scales: number[]): number[] => scales.map((scale) => 1 / scale);

/** diag(left) A diag(right)⁻¹. */
export function rescale(field: Field, left: number[], a: Operand, right: number[]): Operand {
  const result = field.matrix(a.nrows, a.ncols);
  for (let j = 0, k = 0; j < a.ncols; j++) {
    for (let i = 0; i < a.nrows; i++) {
      // The quotient of two extreme scales may overflow, which must not spoil a zero.
      const factor = left[i] / right[j];
      for (let part = 0; part < field.width; part++, k++) result.data[k] = a.data[k] === 0 ? 0 : a.data[k] * factor;
    }
  }
  return result;
}
