/** Refines a solution of a Riccati equation by Newton's method, and decides whether it stabilises. */
import { adjoint, hermitianPart } from '../../dense/adjoint';
import { entry, setEntry } from '../../dense/blocks';
import type { Operand } from '../../dense/field';
import { isFiniteMatrix, largestMagnitude, norm } from '../../dense/norms';
import { combine } from '../../dense/products';
import { abs } from '../../lib/scalar';
import { multiply } from '../multiply';
import { adjointSchur, type BalancedSchur, balancedSchur, schurNoise } from '../schur/balanced';
import { leftQuotient } from '../systems/elimination';
import { solveLinear } from './linear';
import type { Riccati } from './riccati-pencil';

const MOST_STEPS = 8;

interface Assessment {
  residual: Operand;
  /** A diagonal matrix of the size of the residual's rounding errors. */
  rounding: Operand;
  /** The norm of the residual over the sum of those of its terms. */
  error: number;
  /** A − B K, for the gain K that X gives. */
  loop: BalancedSchur;
  /** How far the poles are inside the stable region. */
  margin: number;
}

function assess({ field, time, a, b, q, r }: Riccati, x: Operand): Assessment | null {
  const continuous = time === 'continuous';
  const [xa, xb] = [multiply(field, x, a), multiply(field, x, b)];
  const cross = continuous ? adjoint(field, xb) : multiply(field, b, xa, 'CN');
  const gain = leftQuotient(field, continuous ? r : combine(field, [1, r], [1, multiply(field, b, xb, 'CN')]), cross);
  if (!gain) return null;
  const terms: [number, Operand][] = [
    [1, q],
    [-1, multiply(field, cross, gain, 'CN')],
  ];
  if (continuous) terms.push([1, xa], [1, adjoint(field, xa)]);
  else terms.push([1, multiply(field, a, xa, 'CN')], [-1, x]);
  const residual = combine(field, ...terms);
  const closed = combine(field, [1, a], [-1, multiply(field, b, gain)]);
  if (!isFiniteMatrix(residual) || !isFiniteMatrix(closed)) return null;
  const size = terms.reduce((sum, [, term]) => sum + norm(term.data), 0);
  const rounding = field.matrix(a.nrows);
  for (let j = 0; j < a.nrows; j++) {
    const sum = terms.reduce((total, [, term]) => total + abs(entry(field, term, j)), 0);
    setEntry(field, rounding, j, j, 16 * field.eps * sum);
  }
  const loop = balancedSchur(field, closed);
  const margin = loop.values.reduce((least, pole) => Math.min(least, continuous ? -pole.re : 1 - abs(pole)), Infinity);
  return { residual, rounding, error: size && norm(residual.data) / size, loop, margin };
}

/**
 * The refined X, or null if it does not both solve the equation and stabilise.
 *
 * Rounding moves a pole that belongs on the boundary inside by √ε or more, so its place proves nothing. But a Newton
 * step moves such a pole by a good part of its margin, at the latest when Q is changed by a rounding error, while a truly
 * stable one stays.
 */
export function refineStabilising(problem: Riccati, start: Operand): Operand | null {
  const { field, time, a } = problem;
  const { eps } = field;
  let x = start;
  let last = { error: Infinity, margin: Infinity };
  for (let step = 0, steady = 0; step <= MOST_STEPS; step++) {
    const now = assess(problem, x);
    if (!now) return null;
    const { residual, rounding, error, loop, margin } = now;
    const peak = largestMagnitude(loop.t.data);
    if (margin <= Math.max(schurNoise(field, loop.t), 128 * eps * peak)) return null;
    steady = Math.abs(margin - last.margin) < margin / 16 ? steady + 1 : 0;
    const size = time === 'continuous' ? Math.max(largestMagnitude(a.data), peak) : 1;
    const stabilises = steady >= 2 || margin > eps ** (1 / 8) * size;
    // With a large gain, even the rounding of X leaves a residual far above ε.
    const stalled = error > last.error / 2;
    if (stabilises && error <= (stalled ? Math.cbrt(eps) : 4 * Math.sqrt(a.nrows) * eps)) return x;
    const target = stabilises || step % 2 === 1 ? residual : combine(field, [1, residual], [1, rounding]);
    const change = solveLinear({ field, time, a: adjointSchur(field, loop), b: loop }, target, { checked: false });
    if (!change) return null;
    x = hermitianPart(field, combine(field, [1, x], [time === 'continuous' ? -1 : 1, change]));
    last = now;
  }
  return null;
}
