/** Gaussian elimination with row exchanges, and the sign that it has gone wrong. */
import { copyOf, stored } from '../../dense/blocks';
import type { Field, Operand, View } from '../../dense/field';
import { isFiniteMatrix, largestMagnitude } from '../../dense/norms';
import * as lapack from '../families';

/** P A = L U as LAPACK stores it. */
export interface Elimination {
  lu: Operand;
  pivots: Int32Array;
  /** The first pivot that is zero, from 1, or else 0. */
  info: number;
}

/** Growth up to this, or up to the order, is usual or harmless: refinement makes up for it. */
const GROWTH_LIMIT = 1024;

export function eliminate(field: Field, a: Operand): Elimination {
  const lu = copyOf(a);
  const pivots = new Int32Array(Math.min(a.nrows, a.ncols));
  const info = field.evaluate(lapack.getrf, [a.nrows, a.ncols, lu.data, lu.ld, pivots]);
  return { lu, pivots, info };
}

export function zeroPivot(field: Field, { info }: Elimination): Error {
  return field.failure(lapack.getrf, info, 'A is singular');
}

/** Whether the factors of an equilibrated A have grown so much that not even their zero pivots mean anything. */
export function hasGrown(a: Operand, { lu }: Elimination): boolean {
  return !(largestMagnitude(lu.data) <= Math.max(GROWTH_LIMIT, a.nrows) * largestMagnitude(a.data));
}

/** The row of A that each row of L U is. */
export function rowOrder({ lu, pivots }: Elimination): number[] {
  const order = Array.from({ length: lu.nrows }, (_, i) => i);
  pivots.forEach((pivot, i) => ([order[i], order[pivot - 1]] = [order[pivot - 1], order[i]]));
  return order;
}

/** A⁻¹ B, or null if a pivot is zero or the quotient overflows. */
export function leftQuotient(field: Field, a: Operand, b: Operand): Operand | null {
  const x = copyOf(b);
  const info = field.evaluate(lapack.gesv, [
    a.nrows,
    b.ncols,
    ...stored(copyOf(a)),
    new Int32Array(a.nrows),
    ...stored(x),
  ]);
  return info === 0 && isFiniteMatrix(x) ? x : null;
}

/** Overwrites B by T⁻¹ B, or by T⁻ᴴ B if `trans` is C. */
export function divideByTriangle(field: Field, uplo: 'U' | 'L', trans: 'N' | 'C', t: View, b: View): void {
  const head = ['L', uplo, trans, 'N', b.nrows, b.ncols] as const;
  const tail = [...stored(t), ...stored(b)] as const;
  field.run(lapack.trsm, { real: [...head, 1, ...tail], complex: [...head, [1, 0], ...tail] });
}
