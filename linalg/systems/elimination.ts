/** Gaussian elimination with row exchanges, and the sign that it has gone wrong. */
import { cgetrf, dgetrf, sgetrf, zgetrf } from '../../generated/routines';
import { largestMagnitude } from '../arithmetic';
import { copyOf, type Field, type Operand } from '../field';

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
  const info = field.evaluate({ sgetrf, dgetrf, cgetrf, zgetrf }, [a.nrows, a.ncols, lu.data, lu.ld, pivots]) as number;
  return { lu, pivots, info };
}

export function zeroPivot(field: Field, { info }: Elimination): Error {
  return field.failure({ sgetrf, dgetrf, cgetrf, zgetrf }, info, 'A is singular');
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
