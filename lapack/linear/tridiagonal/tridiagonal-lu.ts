/** Gaussian elimination with partial pivoting on a tridiagonal matrix. */
import { copyElement, divideElement, subtractProduct, swapElements } from '../../../blas/core/elements';
import { imaginarySign, type Trans } from '../../../blas/core/options';
import { stored } from '../../../lib/precision/machine';
import { scratchVector } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { reciprocalCondition } from '../expert/condition';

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

/** Step i of the elimination. Returns whether it exchanged its two rows. */
function eliminate({ n, below, diagonal, above, second }: Omit<TridiagonalLu, 'pivots'>, i: number): boolean {
  const exchange = !(stored(diagonal.abs1(i)) >= stored(below.abs1(i)));
  if (i < n - 2) second.setValue(i, 0);
  if (exchange) {
    swapElements(diagonal, i, below, i);
    swapElements(above, i, diagonal, i + 1);
    if (i < n - 2) swapElements(second, i, above, i + 1);
  } else if (diagonal.abs1(i) === 0) return false;
  divideElement(below, i, diagonal, i);
  subtractProduct(diagonal, i + 1, below, i, above, i);
  if (exchange && i < n - 2) subtractProduct(above, i + 1, below, i, second, i);
  return exchange;
}

/** Applies step i of the elimination to x. */
function applyStep(multipliers: Vector, i: number, exchange: boolean, x: Vector): void {
  if (exchange) swapElements(x, i, x, i + 1);
  subtractProduct(x, i + 1, multipliers, i, x, i);
}

/** x = U⁻¹ x. */
function substitute({ n, diagonal, above, second }: Omit<TridiagonalLu, 'pivots'>, x: Vector): void {
  for (let i = n - 1; i >= 0; i--) {
    if (i < n - 1) subtractProduct(x, i, above, i, x, i + 1);
    if (i < n - 2) subtractProduct(x, i, second, i, x, i + 2);
    divideElement(x, i, diagonal, i);
  }
}

function firstZero({ n, diagonal }: Tridiagonal): number {
  for (let i = 0; i < n; i++) if (diagonal.abs1(i) === 0) return i + 1;
  return 0;
}

/** Overwrites the matrix with its factors. Returns the 1-based position of the first zero pivot, or 0. */
export function factorTridiagonal(lu: TridiagonalLu): number {
  const { n, pivots } = lu;
  for (let i = 0; i < n; i++) pivots[i] = i < n - 1 && eliminate(lu, i) ? i + 2 : i + 1;
  return firstZero(lu);
}

/**
 * Solves A X = B without keeping the multipliers, whose place the second superdiagonal of U takes. Stops at the first zero
 * pivot and returns its 1-based position, or 0.
 */
export function solveDestructively({ n, below, diagonal, above }: Tridiagonal, nrhs: number, b: Matrix): number {
  // With a stride of 0, one element serves each step in turn.
  const multiplier = scratchVector(1, b.width);
  multiplier.stride = 0;
  const lu = { n, below: multiplier, diagonal, above, second: below };
  const x = b.column(0, 0);
  for (let i = 0; i < n - 1; i++) {
    copyElement(multiplier, i, below, i);
    const exchange = eliminate(lu, i);
    if (diagonal.abs1(i) === 0) return i + 1;
    for (let j = 0; j < nrhs; j++) {
      x.offset = b.at(0, j);
      applyStep(multiplier, i, exchange, x);
    }
  }
  if (n > 0 && diagonal.abs1(n - 1) === 0) return n;
  for (let j = 0; j < nrhs; j++) substitute(lu, b.column(0, j));
  return 0;
}

/** Overwrites x with op(A)⁻¹ x. */
export function solveTridiagonal(lu: TridiagonalLu, trans: Trans, x: Vector): void {
  const { n, below, diagonal, above, second, pivots } = lu;
  if (trans === 'N') {
    for (let i = 0; i < n - 1; i++) applyStep(below, i, pivots[i] !== i + 1, x);
    return substitute(lu, x);
  }
  const sign = imaginarySign(trans);
  for (let i = 0; i < n; i++) {
    if (i > 0) subtractProduct(x, i, above, i - 1, x, i - 1, sign);
    if (i > 1) subtractProduct(x, i, second, i - 2, x, i - 2, sign);
    divideElement(x, i, diagonal, i, sign);
  }
  for (let i = n - 2; i >= 0; i--) {
    subtractProduct(x, i, below, i, x, i + 1, sign);
    if (pivots[i] !== i + 1) swapElements(x, i, x, i + 1);
  }
}

/** Estimates the reciprocal condition number from the factors and the 1-norm or the ∞-norm of A. */
export function tridiagonalCondition(lu: TridiagonalLu, oneNorm: boolean, norm: number): number {
  if (firstZero(lu) > 0) return 0;
  return reciprocalCondition(lu.n, lu.diagonal.width, norm, (x, adjoint) =>
    solveTridiagonal(lu, adjoint === oneNorm ? 'C' : 'N', x),
  );
}
