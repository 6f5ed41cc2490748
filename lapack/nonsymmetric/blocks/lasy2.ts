import type { Call } from '../../../lib/precision/call';
import { SMALL, stored, ULP } from '../../../lib/precision/machine';
import type { Matrix } from '../../../lib/precision/views';
import { matrixNorm } from '../../auxiliary/lange';

export interface SmallSolution {
  /** At most 1: the factor of the right-hand side that keeps X from overflowing. */
  readonly scale: number;
  /** Whether a pivot was raised because the two matrices have close eigenvalues. */
  readonly perturbed: boolean;
}

/** The linear system for the up to four entries of X, by rows of `ROW` numbers that end in the right-hand side. */
const ROW = 5;
const RHS = 4;
const system = /* @__PURE__ */ Array.from({ length: 4 * ROW }, () => NaN);
/** The entry of X, counted by columns, that each column of the system stands for. */
const unknowns = [0, 1, 2, 3];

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
  for (let row = 0; row < order; row++) {
    const i = row & (n1 - 1),
      j = row >> (n1 - 1);
    for (let column = 0; column < order; column++) system[row * ROW + column] = 0;
    for (let k = 0; k < n1; k++) system[row * ROW + k + j * n1] = transposeLeft ? left.get(k, i) : left.get(i, k);
    for (let k = 0; k < n2; k++) {
      system[row * ROW + i + k * n1] += sign * (transposeRight ? right.get(j, k) : right.get(k, j));
    }
    system[row * ROW + RHS] = b.get(i, j);
    unknowns[row] = row;
  }
  const largest = Math.max(largestEntry(n1, left), largestEntry(n2, right));
  // Dividing by an Inf would hide it.
  if (!Number.isFinite(largest)) for (let row = 0; row < order; row++) system[row * ROW + RHS] = NaN;
  const perturbed = eliminate(order, order === 1 || largest === Infinity ? SMALL : Math.max(ULP * largest, SMALL));
  const scale = safeScale(order);
  for (let row = order - 1; row >= 0; row--) {
    const pivot = system[row * ROW + row];
    let value = (scale * system[row * ROW + RHS]) / pivot;
    for (let k = row + 1; k < order; k++) value -= (system[row * ROW + k] / pivot) * system[k * ROW + RHS];
    system[row * ROW + RHS] = value;
    x.set(unknowns[row] & (n1 - 1), unknowns[row] >> (n1 - 1), value);
  }
  return { scale, perturbed };
}

function largestEntry(n: number, a: Matrix): number {
  const corner = Math.abs(a.get(0, 0));
  return n === 1 ? corner : Math.max(corner, Math.abs(a.get(1, 0)), Math.abs(a.get(0, 1)), Math.abs(a.get(1, 1)));
}

/** Gaussian elimination with complete pivoting. Returns whether a pivot had to be raised to `leastPivot`. */
function eliminate(order: number, leastPivot: number): boolean {
  let perturbed = false;
  for (let k = 0; k < order; k++) {
    if (k < order - 1) choosePivot(order, k);
    if (Math.abs(system[k * ROW + k]) <= leastPivot) {
      system[k * ROW + k] = leastPivot;
      perturbed = true;
    }
    for (let i = k + 1; i < order; i++) {
      const factor = system[i * ROW + k] / system[k * ROW + k];
      for (let j = k + 1; j < order; j++) system[i * ROW + j] -= factor * system[k * ROW + j];
      system[i * ROW + RHS] -= factor * system[k * ROW + RHS];
    }
  }
  return perturbed;
}

/** Ties matter for singular systems, and go as in the reference: to the last entry in order 4, else to the first. */
function choosePivot(order: number, k: number): void {
  let row = k,
    column = k,
    largest = 0;
  for (let i = k; i < order; i++) {
    for (let j = k; j < order; j++) {
      const size = Math.abs(system[i * ROW + j]);
      if (size > largest || (size === largest && order === 4)) {
        largest = size;
        row = i;
        column = j;
      }
    }
  }
  if (row !== k) for (let j = k; j < ROW; j++) exchange(k * ROW + j, row * ROW + j);
  if (column === k) return;
  for (let i = 0; i < order; i++) exchange(i * ROW + k, i * ROW + column);
  const unknown = unknowns[k];
  unknowns[k] = unknowns[column];
  unknowns[column] = unknown;
}

function exchange(p: number, q: number): void {
  const held = system[p];
  system[p] = system[q];
  system[q] = held;
}

/** Back substitution can double the solution in each row. */
function safeScale(order: number): number {
  const growth = 1 << (order - 1);
  let largest = 0,
    overflows = false;
  for (let k = 0; k < order; k++) {
    const size = Math.abs(system[k * ROW + RHS]);
    if (size > largest) largest = size;
    // The first test spares the usual case a subnormal product.
    const pivot = Math.abs(system[k * ROW + k]);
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
