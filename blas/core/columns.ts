/**
 * The steps of which every matrix-vector operation is made, on the columns of A in any storage. The engine checks bounds
 * at each access, so a step on a group of columns, which shares its accesses to the vectors, is twice as fast.
 */
import { REAL, type Vector } from '../../lib/precision/views';
import { imagPart, realPart, type Scalar } from '../../lib/scalar';
import { ComplexColumns } from './complex-columns';
import { RealColumns } from './real-columns';
import type { Storage } from './storage';

/** The columns in a group. */
export const GROUP = 4;
/** Up to this many vectors, an operation of level 3 is faster in place, as so many of level 2. */
export const FEW_VECTORS = 2;

/**
 * A step takes column j, or the group that starts there, from row `top` to before row `bottom`. In a sum of products,
 * A is conjugated if `sign` is -1; in an update, y is. x and y may be one vector, if a step does not write what it reads.
 */
export interface Columns {
  /** y[i] += alpha A[i, j] x[j]. */
  add(j: number, top: number, bottom: number): void;
  addGroup(j: number, top: number, bottom: number): void;
  /** y[j] += alpha Σ A[i, j] x[i]. */
  dot(j: number, top: number, bottom: number): void;
  dotGroup(j: number, top: number, bottom: number): void;
  /** A[i, j] += alpha x[i] y[j]. */
  update(j: number, top: number, bottom: number): void;
  updateGroup(j: number, top: number, bottom: number): void;
  /** y[j] += alpha A[j, j] x[j], where A[j, j] is real if `sign` is -1. */
  addDiagonal(j: number): void;
  /** y[j] *= A[j, j]. */
  multiplyByDiagonal(j: number): void;
  /** y[j] /= A[j, j]. */
  divideByDiagonal(j: number): void;
}

export function columnsOf(alpha: Scalar, a: Storage, x: Vector, y: Vector, sign: number): Columns {
  return x.width === REAL
    ? new RealColumns(realPart(alpha), a, x, y)
    : new ComplexColumns(realPart(alpha), imagPart(alpha), a, x, y, sign);
}

/** Whether an element of x is zero in the group that starts at j. */
export function groupHasZero(x: Vector, j: number): boolean {
  return x.isZero(j) || x.isZero(j + 1) || x.isZero(j + 2) || x.isZero(j + 3);
}

/** How many of the columns that are left of a triangle to take at once. A band has no rows that a group shares. */
export function groupSize(a: Storage, left: number): number {
  return left >= GROUP && a.isWholeTriangle ? GROUP : 1;
}

/** The first row of a whole triangle that lies above or below the diagonal block of the group that starts at j. */
export function firstBeside(a: Storage, j: number): number {
  return a.above > 0 ? 0 : j + GROUP;
}

/** One past the last such row. */
export function endBeside(a: Storage, j: number): number {
  return a.above > 0 ? j : a.rows;
}
