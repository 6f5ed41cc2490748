/** A linear map known only by its action. The solvers take one for `A` and for `M`, where it is the solve. */
export interface LinearOperator {
  shape: readonly [rows: number, columns: number];
  /** Returns A x and leaves `x` as it is. It may write the result to `y`, if given, and return that. */
  matvec(x: Float64Array, y?: Float64Array): ArrayLike<number>;
  /** Likewise Aᴴ x. Only `pipit`, and `orthNull` for a left null space, need it. */
  rmatvec?(x: Float64Array, y?: Float64Array): ArrayLike<number>;
  /** Whether vectors are interleaved complex. If left out, the length of the right-hand side tells. */
  complex?: boolean;
}
