/**
 * A reflector maps its column to the side opposite its pivot, and a pivot of −0 counts as negative. Whether a −0, as in
 * a negated sparse matrix, lasts until its turn depends on which products with zero are added to it. So while one is on
 * the diagonal, these steps add just those that the reference adds, and the triangle gets the reference's signs.
 */
import { conjugate } from '../../../blas/core/level1';
import { gemv, ger } from '../../../blas/core/level2';
import { maxAbs } from '../../../blas/core/norms';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { conj, isZero, neg, type Scalar } from '../../../lib/scalar';
import { makeReflector } from '../reflectors/larfg';
import { isBackward, isByRows, type Layout } from './layout';
import { multiplyByQOf } from './ormqr';

/** Up to this many reflectors the reference applies them singly, and beyond in panels of that width. */
export const REFERENCE_CROSSOVER = 128;
const REFERENCE_PANEL = 32;

/** Whether the real part of one of the n elements is −0. */
export function hasNegativeZero(n: number, x: Vector): boolean {
  for (let i = 0; i < n; i++) if (Object.is(x.get(i), -0)) return true;
  return false;
}

/** Applies I − τ v vᴴ to `breadth` columns or rows of C, but not beyond the last nonzeros of v and C. */
function reflectNonzeros(byRows: boolean, length: number, breadth: number, v: Vector, tau: Scalar, c: Matrix): void {
  if (isZero(tau)) return;
  const mark = markScratch();
  const w = scratchVector(breadth, c.width);
  while (v.abs1(length - 1) === 0) length--;
  if (byRows) {
    gemv('N', breadth, length, 1, c, v, 1, w);
    while (breadth > 0 && w.abs1(breadth - 1) === 0 && maxAbs(length, c.row(breadth - 1, 0)) === 0) breadth--;
    ger(breadth, length, neg(tau), w, v, c);
  } else {
    gemv('C', length, breadth, 1, c, v, 1, w);
    ger(length, breadth, neg(tau), v, w, c);
  }
  releaseScratch(mark);
}

/** Takes the first step in the factorization of the m × n matrix A, where it lies, and returns τ. */
export function reflectFirstLine(layout: Layout, m: number, n: number, a: Matrix): Scalar {
  const [byRows, backward] = [isByRows(layout), isBackward(layout)];
  const [length, breadth] = byRows ? [n, m - 1] : [m, n - 1];
  const line = backward ? breadth : 0;
  const v = byRows ? a.row(line, 0) : a.column(0, line);
  const [head, tail] = backward ? [v.from(length - 1), v] : [v, v.from(1)];
  if (byRows) conjugate(length, v);
  const tau = makeReflector(length, head, tail);
  const beta = head.get(0);
  head.setValue(0, 1);
  const rest = backward ? a : byRows ? a.block(1, 0) : a.block(0, 1);
  reflectNonzeros(byRows, length, breadth, v, byRows ? tau : conj(tau), rest);
  head.setValue(0, beta);
  if (byRows) conjugate(length - 1, tail);
  return tau;
}

/** The pivots that are left after `done` steps, in the order of storage. */
function pivots(layout: Layout, m: number, n: number, a: Matrix, done: number): Vector {
  const k = Math.min(m, n);
  return isBackward(layout) ? a.diagonal(m - k, n - k) : a.diagonal(done, done);
}

/** Takes steps one by one as long as `goesOn(done)`, and returns how many. */
function takeSteps(
  layout: Layout,
  m: number,
  n: number,
  a: Matrix,
  tau: Vector,
  goesOn: (done: number) => boolean,
): number {
  const [k, backward] = [Math.min(m, n), isBackward(layout)];
  let done = 0;
  for (; done < k && goesOn(done); done++) {
    const factor = reflectFirstLine(layout, m - done, n - done, backward ? a : a.block(done, done));
    tau.setValue(backward ? k - 1 - done : done, factor);
  }
  return done;
}

/** Factors one panel and updates the rest. There the reference adds a zero of either sign for each reflector: +0 in all. */
function takePanel(layout: Layout, m: number, n: number, a: Matrix, tau: Vector): number {
  const [byRows, backward] = [isByRows(layout), isBackward(layout)];
  const [left, breadth] = [Math.min(m, n) - REFERENCE_PANEL, (byRows ? m : n) - REFERENCE_PANEL];
  const from = (line: number): Matrix => (byRows ? a.block(line, 0) : a.block(0, line));
  const [panel, rest, factors] = backward ? [from(breadth), a, tau.from(left)] : [a, from(REFERENCE_PANEL), tau];
  takeSteps(layout, byRows ? REFERENCE_PANEL : m, byRows ? n : REFERENCE_PANEL, panel, factors, () => true);
  if (byRows) multiplyByQOf(layout, 'R', 'C', breadth, n, REFERENCE_PANEL, panel, factors, rest);
  else multiplyByQOf(layout, 'L', 'C', m, breadth, REFERENCE_PANEL, panel, factors, rest);
  const diagonal = pivots(layout, m, n, a, REFERENCE_PANEL);
  for (let i = 0; i < left; i++) if (diagonal.get(i) === 0) diagonal.set(i, 0);
  return REFERENCE_PANEL;
}

/** Starts the factorization of the m × n matrix A, until no pivot is −0, and returns the number of steps: mostly none. */
export function passNegativeZeros(
  layout: Layout,
  m: number,
  n: number,
  a: Matrix,
  tau: Vector,
  blocked: boolean,
): number {
  const k = Math.min(m, n);
  const isOneLeft = (done: number): boolean => hasNegativeZero(k - done, pivots(layout, m, n, a, done));
  if (!isOneLeft(0)) return 0;
  return blocked && k > REFERENCE_CROSSOVER
    ? takePanel(layout, m, n, a, tau)
    : takeSteps(layout, m, n, a, tau, isOneLeft);
}
