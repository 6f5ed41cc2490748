/** Refines a solution of a Riccati equation by Newton's method, and decides whether it stabilises. */
import { adjoint, hermitianPart } from '../../dense/adjoint';
import { copyOf, entry, setEntry, stored } from '../../dense/blocks';
import type { Operand } from '../../dense/field';
import { isFiniteMatrix, largestMagnitude, norm } from '../../dense/norms';
import { combine } from '../../dense/products';
import { abs } from '../../lib/scalar';
import { type Attempt, better } from '../attempts';
import * as lapack from '../families';
import { multiply } from '../multiply';
import { type BalancedSchur, balancedSchur, schurNoise } from '../schur/balanced';
import { isNearlySingular } from '../systems/condition';
import { leftQuotient } from '../systems/elimination';
import { solveCorrection } from './linear';
import type { Riccati } from './riccati-pencil';

const MOST_STEPS = 8;

interface Assessment {
  residual: Operand;
  /** A diagonal matrix of the size of the residual's rounding errors. */
  rounding: Operand;
  /** The norm of the residual over the sum of those of its terms. */
  error: number;
  /** A − B K, for the gain K that X gives, and its Schur form. */
  closed: Operand;
  loop: BalancedSchur;
  /** How far the poles are inside the stable region. */
  margin: number;
}

function assess({ field, time, a, b, q, r }: Riccati, x: Operand): Assessment | null {
  const continuous = time === 'continuous';
  const [xa, xb] = [multiply(field, x, a), multiply(field, x, b)];
  const cross = continuous ? adjoint(field, xb) : multiply(field, b, xa, 'CN');
  const weight = continuous ? r : combine(field, [1, r], [1, multiply(field, b, xb, 'CN')]);
  // A gain that consists of rounding errors would make X the cost of some other feedback, with a small residual.
  const gain = !isNearlySingular(field, weight) && leftQuotient(field, weight, cross);
  if (!gain) return null;
  const closed = combine(field, [1, a], [-1, multiply(field, b, gain)]);
  const congruence = (m: Operand, by: Operand): Operand => multiply(field, by, multiply(field, m, by), 'CN');
  // In Aᴴ X A − Aᴴ X B K the terms can cancel by many digits, which would hide a wrong X. In the closed loop none do.
  const terms: [number, Operand][] = continuous
    ? [
        [1, q],
        [-1, multiply(field, cross, gain, 'CN')],
        [1, xa],
        [1, adjoint(field, xa)],
      ]
    : [
        [1, q],
        [1, congruence(r, gain)],
        [1, congruence(x, closed)],
        [-1, x],
      ];
  const residual = combine(field, ...terms);
  if (!isFiniteMatrix(residual) || !isFiniteMatrix(closed)) return null;
  const size = terms.reduce((sum, [, term]) => sum + norm(term.data), 0);
  const rounding = field.matrix(a.nrows);
  for (let j = 0; j < a.nrows; j++) {
    const sum = terms.reduce((total, [, term]) => total + abs(entry(field, term, j)), 0);
    setEntry(field, rounding, j, j, 16 * field.eps * sum);
  }
  const loop = balancedSchur(field, closed);
  const margin = loop.values.reduce((least, pole) => Math.min(least, continuous ? -pole.re : 1 - abs(pole)), Infinity);
  return { residual, rounding, error: size && norm(residual.data) / size, closed, loop, margin };
}

/** The relative residual that counts as rounding error. */
export const roundingLevel = ({ field, a }: Riccati): number => 4 * Math.sqrt(a.nrows) * field.eps;

/** Whether Q and R are positive definite. Q then sees every mode, however small it is beside the other terms. */
function hasDefiniteWeights({ field, q, r }: Riccati): boolean {
  return [q, r].every(
    (weight) =>
      !field.evaluate(lapack.potrf, ['L', weight.nrows, ...stored(copyOf(weight))]) &&
      !isNearlySingular(field, weight, Math.sqrt(field.eps)),
  );
}

/**
 * The stabilising X of least residual among `start` and its Newton iterates, or null if there is none.
 *
 * Rounding moves a pole that belongs on the boundary inside by √ε or more, so its place proves nothing. But a Newton
 * step moves such a pole by a good part of its margin, at the latest when Q is changed by a rounding error, while a truly
 * stable one stays. With definite weights only a mode that B does not reach can be there, and no gain moves that. So
 * if the steps lose their way in rounding errors, the first X that solves the equation with a clear margin is kept.
 */
export function refineStabilising(problem: Riccati, start: Operand): Attempt<Operand> | null {
  const { field, time, a } = problem;
  const { eps } = field;
  const isDefinite = hasDefiniteWeights(problem);
  let x = start;
  let best: Attempt<Operand> | null = null;
  let fallback: Attempt<Operand> | null = null;
  let last = { error: Infinity, margin: Infinity };
  for (let step = 0, steady = 0; step <= MOST_STEPS; step++) {
    const now = assess(problem, x);
    if (!now) break;
    const { residual, rounding, error, closed, loop, margin } = now;
    const peak = largestMagnitude(loop.t.data);
    if (margin <= Math.max(schurNoise(field, loop.t), 128 * eps * peak)) break;
    steady = Math.abs(margin - last.margin) < margin / 16 ? steady + 1 : 0;
    const size = time === 'continuous' ? Math.max(largestMagnitude(a.data), peak) : 1;
    const stabilises = steady >= 2 || margin > eps ** (1 / 8) * size;
    if (error <= roundingLevel(problem)) {
      if (stabilises) return { answer: x, error };
      if (isDefinite && margin > eps ** (2 / 3) * size) fallback ??= { answer: x, error };
    }
    const target = stabilises || step % 2 === 1 ? residual : combine(field, [1, residual], [1, rounding]);
    const change = solveCorrection(field, time, closed, loop, target);
    if (!change) break;
    // With a large gain, even the rounding of X leaves a residual far above ε. The step then tells how good X is.
    if (stabilises && error <= Math.cbrt(eps) && norm(change.data) <= norm(x.data, eps ** (1 / 4))) {
      best = better(best, { answer: x, error });
      if (error > last.error / 2) break;
    }
    x = hermitianPart(field, combine(field, [1, x], [time === 'continuous' ? -1 : 1, change]));
    last = now;
  }
  return best ?? fallback;
}
