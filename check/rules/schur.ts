/** The rule for a Schur form of a matrix or a pencil, whether it is computed or reordered. */
import { entry } from '../../dense/blocks';
import type { Operand } from '../../dense/field';
import { abs } from '../../lib/scalar';
import { type Side, Z } from '../side';
import { judgeClusterConditions } from './estimates';
import {
  dividedBy,
  indices,
  largestOf,
  minus,
  scaleOf,
  singularValues,
  sizeOf,
  times,
  unitarityError,
} from './measures';
import { diagonalValues, type Eigenvalue, Pencil } from './pencil';
import { matchValues, VALUE_NAMES, valuesOf } from './spectrum';
import type { Rule, Trial } from './trial';

/** The largest entry where the form must be zero. A real one may have 2 × 2 blocks, which do not overlap. */
function belowForm(t: Operand, hasBlocks: boolean): number {
  const size = (i: number, j: number): number => (j >= 0 && i < t.nrows ? abs(entry(Z, t, i, j)) : 0);
  const below = (j: number): number => {
    const subdiagonal = hasBlocks ? Math.min(size(j + 1, j), size(j, j - 1)) : size(j + 1, j);
    return Math.max(subdiagonal, largestOf(indices(t.nrows - j - 2).map((k) => size(j + 2 + k, j))));
  };
  return largestOf(indices(t.ncols - 1).map(below));
}

/** Whether the routine multiplies the matrix that it is given by its Schur vectors. */
function accumulates({ options, stem }: Trial, name: string): boolean {
  return stem.startsWith('tg') || stem === 'lahqr' || options[`comp${name}`] === 'V';
}

/** One side's form is triangular, and unitarily equivalent to the input. Without the vectors, the singular values tell. */
function judgeForm(trial: Trial, side: Side, matrices: string[], [left, right]: string[]): void {
  const vectors = new Map(
    [left, right]
      .filter((name) => trial.has(name))
      .map((name) => [name, trial.factor(side, name, accumulates(trial, name))]),
  );
  for (const [name, factor] of vectors)
    trial.demand(side, factor ? unitarityError(factor) : NaN, `Schur vectors in ${name} are not orthonormal`);
  const [q, z] = [vectors.get(left), vectors.get(right)];
  matrices.forEach((name, k) => {
    const given = trial.form(trial.input, name, k > 0);
    const a = dividedBy(given, scaleOf(given));
    const reduced = q && z && times(q, times(a, z), 'CN');
    const form = trial.has(name) ? dividedBy(trial.form(side, name, k > 0), scaleOf(given)) : reduced;
    if (!form) return;
    const hasBlocks = k === 0 && !side.routine.isComplex;
    trial.demand(side, belowForm(form, hasBlocks), `Schur form of ${name} is not triangular`);
    if (reduced) return trial.demand(side, sizeOf(minus(reduced, form)), `Schur form of ${name} has a large residual`);
    const [before, after] = [a, form].map(singularValues);
    trial.demand(
      side,
      largestOf(before.map((value, j) => Math.abs(value - after[j]))) / (before[0] || 1),
      `Schur form of ${name} has other singular values than the input`,
    );
  });
}

/** Which eigenvalues may change places: any, those on the same side of a selection, or none. */
function groupsOf(trial: Trial): (j: number) => number {
  if (trial.stem.startsWith('t')) return (j) => j;
  const count = trial.named('sdim') ? trial.ours.scalar('sdim') : 0;
  return (j) => Number(j < count);
}

export const schurForm: Rule = (trial) => {
  const { input, stem } = trial;
  const matrices = stem === 'hgeqz' ? ['h', 't'] : [trial.named('a', 'h', 't'), ...(trial.named('b') ? ['b'] : [])];
  const vectors =
    matrices.length === 2
      ? [trial.named('vsl', 'q'), trial.named('vsr', 'z')]
      : Array(2).fill(trial.named('vs', 'z', 'q'));
  const formsOf = (side: Side): [Operand, Operand | undefined] => [
    trial.form(side, matrices[0]),
    matrices[1] ? trial.form(side, matrices[1], true) : undefined,
  ];
  const pencil = new Pencil(...formsOf(input));
  const hasForm = matrices.every((name) => trial.has(name));
  const hasValues = VALUE_NAMES.some((name) => trial.has(name));
  const onDiagonal = (side: Side): Eigenvalue[] => diagonalValues(...formsOf(side));

  for (const side of trial.sides) judgeForm(trial, side, matrices, vectors);
  trial.allow([...matrices, ...vectors], 'choice of Schur form');
  if (!hasForm && !hasValues) return;
  const lists = trial.sides.map((side) => (hasValues ? valuesOf(trial, side) : onDiagonal(side)));
  const matching = matchValues(trial, pencil, lists, [...VALUE_NAMES, ...matrices], groupsOf(trial));
  if (hasForm && hasValues) {
    const stray = onDiagonal(trial.theirs).findIndex(
      (value, j) => !pencil.agree(pencil.normalized(value), matching.theirs[j], trial.tolerance),
    );
    if (stray >= 0) trial.fail(`Their eigenvalue ${stray + 1} is not the one on the diagonal of their Schur form.`);
  }
  const count = trial.named('sdim', 'm');
  if (count) judgeClusterConditions(trial, pencil, matching, trial.ours.scalar(count));
};
