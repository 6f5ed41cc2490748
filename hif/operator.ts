import type { LinearOperator } from '../sparse/operator';

/** What `HIF.toOperator` returns: the solve with M and with Mᴴ. */
export interface HifOperator extends LinearOperator {
  matvec(x: ArrayLike<number>, y?: Float64Array): Float64Array;
  rmatvec(x: ArrayLike<number>, y?: Float64Array): Float64Array;
  complex: boolean;
}
