/** The rules for eigenvectors of a matrix or a pencil that is not Hermitian. */
import { copyOf, entry } from '../../dense/blocks';
import type { Operand } from '../../dense/field';
import { norm } from '../../dense/norms';
import { abs } from '../../lib/scalar';
import { type Side, Z } from '../side';
import { judgeValueConditions } from './estimates';
import { column, indices, largestOf, likeness } from './measures';
import { diagonalValues, type Eigenvalue, Pencil } from './pencil';
import { type Matching, matchValues, VALUE_NAMES, valuesOf } from './spectrum';
import type { Rule, Trial } from './trial';

/** Makes complex vectors of a real routine's columns, of which each pair holds the parts of two conjugates. */
function unpaired(columns: Operand, startsPair: (j: number) => boolean): Operand {
  const vectors = copyOf(columns);
  for (let j = 0; j + 1 < vectors.ncols; j++) {
    if (!startsPair(j)) continue;
    const [first, second] = [column(vectors, j).data, column(vectors, ++j).data];
    for (let k = 0; k < first.length; k += 2)
      [first[k + 1], second[k], second[k + 1]] = [second[k], first[k], -second[k]];
  }
  return vectors;
}

/** How far a vector is from the length that the routine promises: 1 in the 2-norm, or in its largest |re| + |im|. */
function lengthError({ stem }: Trial, { data }: Operand): number {
  if (stem.startsWith('geev')) return Math.abs(norm(data) - 1);
  return Math.abs(
    largestOf(indices(data.length / 2).map((k) => Math.abs(data[2 * k]) + Math.abs(data[2 * k + 1]))) - 1,
  );
}

/**
 * Each of their vectors is a multiple of ours, or else both have small residuals. Then they lie in the subspace of their
 * eigenvalue's cluster, as closely as the gap to the other eigenvalues lets anyone tell.
 */
function judgeVectors(
  trial: Trial,
  pencil: Pencil,
  matching: Matching,
  startsPair: (side: Side, j: number) => boolean,
): void {
  const { ours, theirs, tolerance } = trial;
  for (const name of ['vl', 'vr'].filter((candidate) => trial.has(candidate))) {
    const inField = (side: Side, columns: Operand): Operand =>
      unpaired(columns, (j) => !side.routine.isComplex && startsPair(side, j));
    const [mine, other] = trial.sides.map((side) => inField(side, trial.output(side, name)));
    const [ourResiduals, theirResiduals] = trial.sides.map((side) => {
      const columns = trial.factor(side, name, trial.options.howmny === 'B');
      if (!columns) return undefined;
      const [vectors, values, isLeft] = [
        inField(side, columns),
        side === ours ? matching.ours : matching.theirs,
        name === 'vl',
      ];
      const isStated = VALUE_NAMES.some((valueName) => trial.has(valueName));
      return pencil.residuals(vectors, isStated ? values : pencil.refitted(vectors, values, isLeft, tolerance), isLeft);
    });
    matching.partners.forEach((i, j) => {
      trial.demand(theirs, lengthError(trial, column(other, j)), `vector ${j + 1} in ${name} is not normalized`);
      const freedoms = likeness(column(mine, i), column(other, j), tolerance);
      trial.allow(name, ...(freedoms ?? (['basis of a cluster'] as const)), ...(i === j ? [] : (['order'] as const)));
      if (freedoms) return;
      trial.demand(ours, ourResiduals?.[i] ?? NaN, `vector ${i + 1} in ${name} has a large residual`);
      trial.demand(theirs, theirResiduals?.[j] ?? NaN, `vector ${j + 1} in ${name} has a large residual`);
    });
  }
}

/** geev, ggev and their kin. */
export const eigensystem: Rule = (trial) => {
  const { input } = trial;
  const pencil = new Pencil(input.matrix('a'), trial.named('b') ? input.matrix('b') : undefined);
  const [ours, theirs] = trial.sides.map((side) => valuesOf(trial, side));
  const matching = matchValues(trial, pencil, [ours, theirs], VALUE_NAMES);
  judgeVectors(trial, pencil, matching, (side, j) => (side === trial.ours ? ours : theirs)[j].alpha.im !== 0);
  judgeValueConditions(trial, pencil, matching);
};

/** The eigenvalues that a call selects, and which of them are the first of a pair. Either flag selects a pair. */
function selected(
  trial: Trial,
  values: Eigenvalue[],
  startsPair: (j: number) => boolean,
): { value: Eigenvalue; isFirst: boolean }[] {
  const flags = trial.input.shape('select') ? trial.input.reals('select', values.length) : null;
  const chosen = [];
  for (let j = 0; j < values.length; j++) {
    const members = !trial.input.routine.isComplex && startsPair(j) ? [j, ++j] : [j];
    if (flags && !members.some((k) => flags[k])) continue;
    chosen.push(...members.map((k) => ({ value: values[k], isFirst: members.length === 2 && k === members[0] })));
  }
  return chosen;
}

/** trevc, tgevc and hsein, whose eigenvalues are given. */
export const vectorsOfGivenValues: Rule = (trial) => {
  const { input, stem } = trial;
  const [a, b] = [
    trial.form(input, trial.named('h', 's', 't')),
    stem === 'tgevc' ? trial.form(input, 'p', true) : undefined,
  ];
  const pencil = new Pencil(a, b);
  const values = stem === 'hsein' ? valuesOf(trial, input) : diagonalValues(a, b);
  const startsPair = (j: number): boolean =>
    j + 1 < a.nrows && (stem === 'hsein' ? values[j].alpha.im !== 0 : abs(entry(Z, a, j + 1, j)) !== 0);
  const chosen = selected(trial, values, startsPair);
  const normalized = chosen.map(({ value }) => pencil.normalized(value));
  const matching = { ours: normalized, theirs: normalized, partners: indices(chosen.length) };
  judgeVectors(trial, pencil, matching, (_, j) => chosen[j].isFirst);
};
