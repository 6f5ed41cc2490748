/** The rule for the Hermitian eigenproblems, standard and definite, in any storage. */
import { adjoint } from '../../dense/adjoint';
import { entry, identity, setEntry } from '../../dense/blocks';
import type { Operand } from '../../dense/field';
import { combine } from '../../dense/products';
import { abs, complex } from '../../lib/scalar';
import { type Side, Z } from '../side';
import {
  columnNorms,
  dividedBy,
  freedomsOf,
  indices,
  largestOf,
  minus,
  scaleOf,
  singularValues,
  solved,
  times,
  timesColumns,
} from './measures';
import type { Rule, Trial } from './trial';

/** The matrix with the diagonal `d`, and `e` above it. */
export function bidiagonal(input: Side): Operand {
  const { n } = input.scalars.sizes;
  const b = Z.matrix(n);
  input.reals('d', n).forEach((value, j) => setEntry(Z, b, j, j, value));
  if (n > 1) input.reals('e', n - 1).forEach((value, j) => setEntry(Z, b, j, j + 1, value));
  return b;
}

function mirrored(triangle: Operand): Operand {
  const whole = combine(Z, [1, triangle], [1, adjoint(Z, triangle)]);
  for (let j = 0; j < whole.ncols; j++) setEntry(Z, whole, j, j, entry(Z, triangle, j).re);
  return whole;
}

/** The problem as K x = λ M x, whose vectors are orthonormal in the inner product of G. */
interface Problem {
  k: Operand;
  m: Operand;
  g: Operand;
  /** The size of K's rounding errors. */
  scale: number;
}

function problemOf(trial: Trial): Problem {
  const { input } = trial;
  const [first, second] = [trial.named('a', 'ap', 'ab'), trial.named('b', 'bp', 'bb')];
  const a = mirrored(first ? input.matrix(first) : bidiagonal(input));
  const unit = identity(Z, a.nrows);
  const b = second ? mirrored(input.matrix(second)) : unit;
  const { itype = 1 } = trial.sizes;
  if (itype === 1) return { k: a, m: b, g: b, scale: scaleOf(a) };
  const scale = scaleOf(a) * scaleOf(b);
  return itype === 2
    ? { k: times(a, b), m: unit, g: b, scale }
    : { k: times(b, a), m: unit, g: solved(b, unit)!, scale };
}

function judgeVectors(
  trial: Trial,
  side: Side,
  name: string,
  x: Operand,
  values: number[],
  { k, m, g, scale }: Problem,
): void {
  const lengths = columnNorms(x);
  const shifted = timesColumns(
    times(m, x),
    values.map((value) => complex(value / scale, 0)),
  );
  const residuals = columnNorms(minus(times(dividedBy(k, scale), x), shifted));
  const [mSize, gSize] = [scaleOf(m), scaleOf(g)];
  residuals.forEach((size, j) => {
    const relative = size / lengths[j] / Math.max(1, (Math.abs(values[j]) / scale) * mSize);
    trial.demand(side, relative, `vector ${j + 1} in ${name} has a large residual`);
  });
  // MRRR does not orthogonalize: it loses up to n ε over the relative gap, which may be as small as 1e-3.
  const allowance = /evr|stemr|stegr/.test(trial.stem) ? 30 : 1;
  const excess = minus(times(x, times(g, x), 'CN'), identity(Z, x.ncols));
  const inColumn = (j: number): number =>
    largestOf(lengths.map((length, i) => abs(entry(Z, excess, i, j)) / (length * lengths[j] * gSize)));
  trial.demand(side, largestOf(indices(x.ncols).map(inColumn)) / allowance, `vectors in ${name} are not orthonormal`);
}

/** Eigenvalues agree to the rounding of the matrix, however small they are. Vectors must pass their own tests. */
export const hermitian: Rule = (trial) => {
  const { input, ours, stem } = trial;
  const problem = problemOf(trial);
  const [valueName, vectorName] = [trial.named('w', 'd'), trial.named('z', 'a')];
  const count = trial.named('m') && stem !== 'stein' ? ours.scalar('m') : (trial.sizes.m ?? trial.sizes.n);
  const [mine, other] = trial.sides.map((side) => side.reals(valueName, count));
  const smallestOfM = trial.named('b', 'bp', 'bb') ? singularValues(problem.m).at(-1)! : 1;
  const slack = trial.named('abstol') ? 2 * Math.max(0, input.value('abstol') as number) : 0;
  const apart = (value: number, j: number): number =>
    ((Math.abs(value - other[j]) - slack) * smallestOfM) /
    Math.max(problem.scale, Math.abs(value) * scaleOf(problem.m));
  if (mine.every((value, j) => apart(value, j) <= trial.tolerance)) trial.allow(valueName);
  if (!trial.has(vectorName)) return;

  const vectors = trial.sides.map((side) => trial.factor(side, vectorName, trial.options.compz === 'V'));
  if (!vectors[0] || !vectors[1]) return;
  trial.sides.forEach((side, k) => judgeVectors(trial, side, vectorName, vectors[k]!, k === 0 ? mine : other, problem));
  trial.allow(vectorName, ...freedomsOf(vectors[0], vectors[1], trial.tolerance));
};
