/** Matches the eigenvalues of the two sides. */
import { complex } from '../../lib/scalar';
import type { Side } from '../side';
import { indices } from './measures';
import { type Eigenvalue, Pencil } from './pencil';
import type { Trial } from './trial';

export const VALUE_NAMES = ['wr', 'wi', 'w', 'alphar', 'alphai', 'alpha', 'beta'];

/** The eigenvalues in whichever arrays the routine has for them. */
export function valuesOf(trial: Trial, side: Side): Eigenvalue[] {
  const { n } = trial.sizes;
  const imaginary = trial.named('wi', 'alphai');
  const parts = imaginary ? side.reals(imaginary, n) : null;
  const betas = trial.named('beta') ? side.list('beta', n) : null;
  return side.list(trial.named('wr', 'alphar', 'w', 'alpha'), n).map(({ re, im }, j) => ({
    alpha: complex(re, parts?.[j] ?? im),
    beta: betas?.[j] ?? complex(1, 0),
  }));
}

/** For each of their eigenvalues, which of ours it is: the one in its place if that fits, or else the nearest first. */
function pairUp(ours: Eigenvalue[], theirs: Eigenvalue[], groupOf: (j: number) => number, tolerance: number): number[] {
  const partners = theirs.map((value, j) => (Pencil.distance(ours[j], value) <= tolerance ? j : -1));
  const open = indices(ours.length).filter((j) => partners[j] < 0);
  const pairs = open.flatMap((i) =>
    open
      .filter((j) => groupOf(i) === groupOf(j))
      .map((j) => ({ i, j, distance: Math.min(2, Pencil.distance(ours[i], theirs[j])) })),
  );
  const taken = new Set<number>();
  for (const { i, j } of pairs.sort((x, y) => x.distance - y.distance)) {
    if (partners[j] >= 0 || taken.has(i)) continue;
    partners[j] = i;
    taken.add(i);
  }
  return partners;
}

/** The normalized eigenvalues of both sides, and for each of theirs the index of ours. */
export interface Matching {
  ours: Eigenvalue[];
  theirs: Eigenvalue[];
  partners: number[];
}

/**
 * Demands the same eigenvalues of both sides, and frees their order in `names`.
 *
 * @param groupOf - Eigenvalues may change places only within their group.
 */
export function matchValues(
  trial: Trial,
  pencil: Pencil,
  lists: Eigenvalue[][],
  names: string[],
  groupOf: (j: number) => number = () => 0,
): Matching {
  const [ours, theirs] = lists.map((values) => values.map((value) => pencil.normalized(value)));
  const partners = pairUp(ours, theirs, groupOf, trial.tolerance);
  trial.allow(names);
  const stray = partners.findIndex((i, j) => !pencil.agree(ours[i], theirs[j], trial.tolerance));
  if (stray >= 0) trial.fail(`Their eigenvalue ${stray + 1} is none of ours that may stand in its place.`);
  if (partners.some((i, j) => i !== j)) trial.allow(names, 'order');
  if (partners.some((i, j) => Pencil.distance(ours[i], theirs[j]) > trial.tolerance)) {
    trial.allow(names, 'rounding of an ill-conditioned result');
  }
  // Only the quotient of alpha and beta is fixed.
  if (trial.named('beta')) trial.allow(['alphar', 'alphai', 'alpha', 'beta'], 'choice of Schur form');
  return { ours, theirs, partners };
}
