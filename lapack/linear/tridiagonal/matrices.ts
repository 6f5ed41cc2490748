/** Tridiagonal matrices and their factors, whose vectors are contiguous. */
import type { Matrix, Vector } from '../../../lib/precision/views';

export interface Tridiagonal {
  readonly n: number;
  readonly below: Vector;
  readonly diagonal: Vector;
  readonly above: Vector;
}

/** The multipliers are `below`. U has a `second` superdiagonal, which exchanges fill. */
export interface TridiagonalLu extends Tridiagonal {
  readonly second: Vector;
  /** Element i is i + 2 if step i exchanged its rows, and otherwise i + 1. */
  readonly pivots: Int32Array;
}

/** The loops of Gaussian elimination in one field. A step has too little work to pay for views or boxed scalars. */
export interface EliminationSteps {
  /**
   * Overwrites A with U, and returns the 1-based position of the first zero pivot, or 0. With `pivots` it keeps the
   * multipliers. Without, it applies each step to B at once and stops at a zero pivot, and `second` may be `below`.
   */
  eliminate(a: Tridiagonal, second: Vector, pivots: Int32Array | null, nrhs: number, b: Matrix | null): number;
  /** x = L⁻¹ x, with the exchanges. */
  solveLower(lu: TridiagonalLu, x: Vector): void;
  /** x = U⁻¹ x. */
  solveUpper(u: Tridiagonal, second: Vector, x: Vector): void;
  /** x = U⁻ᵀ x, or U⁻ᴴ x if `sign` is -1. */
  solveUpperTransposed(lu: TridiagonalLu, x: Vector, sign: number): void;
  /** x = L⁻ᵀ x, or L⁻ᴴ x if `sign` is -1, with the exchanges. */
  solveLowerTransposed(lu: TridiagonalLu, x: Vector, sign: number): void;
}

/** The reals of a vector, from index 0. */
export function reals({ data, offset }: Vector): Float64Array {
  return offset === 0 ? data : data.subarray(offset);
}
