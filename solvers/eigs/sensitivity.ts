/**
 * Far from normality, every point of a whole region has a tiny residual, and which of them a search ends at is chance.
 * A second search, from other vectors, shows that by ending elsewhere.
 */
import { abs, type Complex, type Scalar, sub } from '../../lib/scalar';
import { EPSILON } from '../../sparse/entries';
import { krylovSchur, type InvariantSubspace, type Transform } from './krylov-schur';
import type { Search } from './search';

/** Ritz values that are better conditioned than this in their Krylov space are not worth a second search. */
const SUSPECT_CONDITION = 1e4;
/** From here on they may be the work of rounding alone, which puts them at a pole that lies in such a region. */
const ROUNDING_CONDITION = 1e7;

/** Whether a second search finds other values than `first` has: off in their fourth digit, at the default `tol`. */
export function isErratic(search: Search, transform: Transform, first: InvariantSubspace): boolean {
  if (!first.finished || first.condition < SUSPECT_CONDITION) return false;
  const { pencil, k, score } = search;
  const tol = Math.max(search.tol, EPSILON);
  const blur = (value: Scalar): number => Math.cbrt(tol) * abs(value) + Math.sqrt(tol) * pencil.scale;
  const bestIn = ({ form }: InvariantSubspace, { eigenvalue }: Transform): Complex[] =>
    form
      .values()
      .map(eigenvalue)
      .sort((x, y) => score(y) - score(x))
      .slice(0, k);

  const values = bestIn(first, transform);
  const { pole } = transform;
  const mayFollowPole =
    pole && first.condition > ROUNDING_CONDITION && values.some((value) => abs(sub(value, pole.at)) < blur(value));
  const other = mayFollowPole ? pole.movedBy(-10 * blur(pole.at)) : transform;
  const others = bestIn(krylovSchur(search.again(), other)!, other);
  // Scores are compared, since either of two values that tie is a right answer.
  return others.some((value, j) => Math.abs(score(value) - score(values[j])) > blur(values[j]));
}
