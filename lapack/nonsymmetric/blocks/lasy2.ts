import type { Call } from '../../../lib/precision/call';
import { SMALL, stored, ULP } from '../../../lib/precision/machine';
import { type Matrix, REAL } from '../../../lib/precision/views';
import { matrixNorm } from '../../auxiliary/lange';
import { type CompletePivoting, sharedSystem } from '../../linear/general/complete-pivoting';

export interface SmallSolution {
  /** At most 1: the factor of the right-hand side that keeps X from overflowing. */
  readonly scale: number;
  /** Whether a pivot was raised because the two matrices have close eigenvalues. */
  readonly perturbed: boolean;
}

/** Solves op(L) X + sign X op(R) = scale B for real L and R of orders n1 and n2, each 1 or 2. X may be B. */
export function solveSmallSylvester(
  transposeLeft: boolean,
  transposeRight: boolean,
  sign: number,
  n1: number,
  n2: number,
  left: Matrix,
  right: Matrix,
  b: Matrix,
  x: Matrix,
): SmallSolution {
  const order = n1 * n2;
  const system = sharedSystem(REAL, order);
  const { z, stride, x: entries } = system;
  const largest = Math.max(blockSize(n1, left), blockSize(n2, right));
  // The unknowns are the entries of X, by columns.
  for (let j = 0, row = 0; j < n2; j++) {
    for (let i = 0; i < n1; i++, row++) {
      for (let k = 0; k < n1; k++) z[row + (k + j * n1) * stride] = transposeLeft ? left.get(k, i) : left.get(i, k);
      for (let k = 0; k < n2; k++) {
        z[row + (i + k * n1) * stride] += sign * (transposeRight ? right.get(j, k) : right.get(k, j));
      }
      // Dividing by an Inf would hide it.
      entries[row] = Number.isFinite(largest) ? b.get(i, j) : NaN;
    }
  }
  const negligible = order === 1 || largest === Infinity ? SMALL : Math.max(ULP * largest, SMALL);
  const perturbed = system.factor(negligible, order === 4) > 0;
  system.solveLower(entries);
  const scale = safeScale(system);
  system.finish(scale, entries);
  for (let j = 0; j < n2; j++) for (let i = 0; i < n1; i++) x.set(i, j, entries[i + j * n1]);
  return { scale, perturbed };
}

/** The largest modulus in a block of order 1 or 2; NaN if it holds one. */
function blockSize(order: number, a: Matrix): number {
  const corner = Math.abs(a.get(0, 0));
  return order === 1 ? corner : Math.max(corner, Math.abs(a.get(1, 0)), Math.abs(a.get(0, 1)), Math.abs(a.get(1, 1)));
}

/** Back substitution can double the solution in each row. */
function safeScale({ order, z, stride, x }: CompletePivoting): number {
  const growth = 1 << (order - 1);
  let largest = 0,
    overflows = false;
  for (let k = 0; k < order; k++) {
    const size = Math.abs(x[k]);
    if (size > largest) largest = size;
    // The first test spares the usual case a subnormal product.
    const pivot = Math.abs(z[k + k * stride]);
    if (size > pivot && growth * SMALL * size > pivot) overflows = true;
  }
  return overflows ? stored(1 / growth / largest) : 1;
}

/**
 * Solves op(TL) X + isgn X op(TR) = scale B for X, where TL and TR have order 1 or 2.
 *
 * @param ltranl - Whether op(TL) is the transpose of TL.
 * @param ltranr - Whether op(TR) is the transpose of TR.
 * @param isgn - 1 or -1.
 * @param n1 - Order of TL: 0, 1 or 2.
 * @param n2 - Order of TR: 0, 1 or 2.
 * @param tl - [in matrix(n1, n1)] TL.
 * @param ldtl - Leading dimension of `tl`.
 * @param tr - [in matrix(n2, n2)] TR.
 * @param ldtr - Leading dimension of `tr`.
 * @param b - [in matrix(n1, n2)] The n1 × n2 right-hand side.
 * @param ldb - Leading dimension of `b`.
 * @param scale - [out] Receives in element 0 the factor, at most 1, that keeps X from overflowing.
 * @param x - [out matrix(n1, n2)] Receives the n1 × n2 solution.
 * @param ldx - Leading dimension of `x`.
 * @param xnorm - [out] Receives the ∞-norm of X in element 0.
 * @returns INFO: 0, or 1 if the equation is nearly singular and was perturbed.
 * @routines dlasy2
 * @category Sylvester equations
 */
export function lasy2(
  call: Call,
  ltranl: boolean,
  ltranr: boolean,
  isgn: number,
  n1: number,
  n2: number,
  tl: Float64Array,
  ldtl: number,
  tr: Float64Array,
  ldtr: number,
  b: Float64Array,
  ldb: number,
  scale: Float64Array,
  x: Float64Array,
  ldx: number,
  xnorm: Float64Array,
): number {
  call.sizes({ isgn, n1, n2, ldtl, ldtr, ldb, ldx });
  checkBlockOrders(call, n1, n2);
  if (n1 === 0 || n2 === 0) return call.finish();
  const left = call.matrix('tl', tl, n1, n1, ldtl, 'in');
  const right = call.matrix('tr', tr, n2, n2, ldtr, 'in');
  const rhs = call.matrix('b', b, n1, n2, ldb, 'in');
  const solution = call.matrix('x', x, n1, n2, ldx, 'out');
  call.array('scale', scale, 1);
  call.array('xnorm', xnorm, 1);
  const result = solveSmallSylvester(ltranl, ltranr, isgn, n1, n2, left, right, rhs, solution);
  scale[0] = result.scale;
  xnorm[0] = matrixNorm('I', n1, n2, solution);
  return call.finish(result.perturbed ? 1 : 0);
}

/** The reference leaves the orders of diagonal blocks unchecked, and has no INFO for them. */
export function checkBlockOrders(call: Call, n1: number, n2: number): void {
  if (Math.min(n1, n2) < 0 || Math.max(n1, n2) > 2) {
    throw new RangeError(`${call.name}: n1 and n2 must be 0, 1 or 2, but got ${n1} and ${n2}`);
  }
}
