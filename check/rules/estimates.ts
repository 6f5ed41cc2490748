/** The rules for condition numbers and error bounds. */
import { indices, scaleOf } from './measures';
import { Pencil } from './pencil';
import type { Matching } from './spectrum';
import type { Rule, Trial } from './trial';

/** An estimate of a 1-norm changes with the signs in a Schur form, and more with the order of its eigenvalues. */
const FACTOR = { sameForm: 5, otherForm: 30 };

/** Two estimates agree within a factor, or if they differ by no more than `noise`. */
function judgeEstimates(trial: Trial, name: string, partners: number[], factor: number, noise: number): void {
  if (!trial.has(name)) return;
  const [ours, theirs] = trial.sides.map((side) => side.reals(name, partners.length));
  const agree = (x: number, y: number): boolean => Math.abs(x - y) <= noise || (x <= factor * y && y <= factor * x);
  const stray = partners.findIndex((i, j) => !agree(ours[i], theirs[j]));
  if (stray < 0) trial.allow(name, 'estimate');
  else trial.fail(`The estimates in ${name}(${stray + 1}) are more than ${factor} times apart.`);
}

/** A reciprocal condition number is no estimate, but is itself as ill-conditioned as the eigenvectors behind it. */
function judgeConditions(trial: Trial, name: string, partners: number[], sensitivity: (i: number) => number): void {
  if (!trial.has(name)) return;
  const [ours, theirs] = trial.sides.map((side) => side.reals(name, partners.length));
  const largest = Math.max(...ours, ...theirs);
  const stray = partners.findIndex(
    (i, j) => !(Math.abs(ours[i] - theirs[j]) <= trial.tolerance * largest * Math.max(1, sensitivity(i))),
  );
  if (stray < 0) trial.allow(name, ...(partners.some((i, j) => i !== j) ? (['order'] as const) : []));
  else trial.fail(`The condition numbers in ${name}(${stray + 1}) differ by more than rounding explains.`);
}

/** The distance from the eigenvalues in a group to the nearest outside it. */
function gapAround({ ours }: Matching, isInside: (j: number) => boolean): number {
  const outside = ours.filter((_, j) => !isInside(j));
  const nearest = (j: number): number => Math.min(1, ...outside.map((value) => Pencil.distance(ours[j], value)));
  return Math.min(1, ...indices(ours.length).filter(isInside).map(nearest));
}

/** The smallest of our reciprocal condition numbers, on a scale where 1 is perfect. */
function worstCondition(trial: Trial, name: string, count: number, scale: number): number {
  return trial.ours.has(name) ? Math.min(1, ...trial.ours.reals(name, count).map((value) => value / scale)) : 1;
}

/** RCONDE and RCONDV of geevx and ggevx. */
export function judgeValueConditions(trial: Trial, pencil: Pencil, matching: Matching): void {
  const { partners } = matching;
  const scale = Math.max(...pencil.scales.slice(0, trial.named('b') ? 2 : 1));
  const worst = worstCondition(trial, 'rconde', partners.length, trial.named('b') ? scale : 1);
  judgeConditions(trial, 'rconde', partners, (i) => 1 / (worst * gapAround(matching, (j) => j === i)));
  judgeEstimates(trial, 'rcondv', partners, FACTOR.otherForm, (trial.tolerance * scale) / worst);
}

/** The condition of the first `count` eigenvalues as a cluster, and of their subspace. */
export function judgeClusterConditions(trial: Trial, pencil: Pencil, matching: Matching, count: number): void {
  const isPencil = trial.named('b') !== '';
  const partners = indices(isPencil ? 2 : 1);
  const separation = trial.named('rcondv', 'sep', 'dif');
  const scale = Math.max(...pencil.scales.slice(0, partners.length));
  const gap = Math.min(
    gapAround(matching, (j) => j < count),
    worstCondition(trial, separation, partners.length, scale),
  );
  for (const name of ['rconde', 's', 'pl', 'pr']) {
    const own = name === 'rconde' ? partners : [0];
    judgeConditions(trial, name, own, () => 1 / (gap * worstCondition(trial, name, own.length, 1)));
  }
  judgeEstimates(trial, separation, partners, FACTOR.otherForm, trial.tolerance * scale);
}

/** trsna and tgsna. */
export const separations: Rule = (trial) => {
  const scale = Math.max(
    ...['t', 'a', 'b'].filter((name) => trial.named(name)).map((name) => scaleOf(trial.input.matrix(name))),
  );
  judgeEstimates(
    trial,
    trial.named('sep', 'dif'),
    indices(trial.ours.scalar('m')),
    FACTOR.sameForm,
    trial.tolerance * scale,
  );
};

/** Refinement and the expert drivers, whose error bounds measure their own rounding. */
export const errorBounds: Rule = (trial) => {
  const sides = indices(trial.sizes.nrhs);
  judgeEstimates(trial, 'ferr', sides, FACTOR.sameForm, trial.tolerance);
  judgeEstimates(trial, 'berr', sides, 1, trial.tolerance);
};
