/** The eigenvalues at an edge of the spectrum. */
import type { SolverOptions } from '../problem';
import { type Found, pairsIn } from './eigenpairs';
import { krylovSchur } from './krylov-schur';
import { PenaltyRows } from './penalties';
import type { Search } from './search';
import { direct } from './transforms';

function byKrylovSchur(search: Search, options: SolverOptions): Found {
  const transform = direct(search, options);
  return pairsIn(search, krylovSchur(search, transform)!, transform);
}

/** The rounding errors of a penalty's eigenvalue swamp the ordinary ones, so those are sought without its row. */
export function atEdge(search: Search, options: SolverOptions): Found {
  const { pencil, k, score } = search;
  const penalties = PenaltyRows.of(pencil);
  const huge = penalties?.countAhead(score) ?? k;
  if (!penalties || huge >= k || k - huge > penalties.others.length) return byKrylovSchur(search, options);
  const ordinary = byKrylovSchur(search.part(penalties.condensed(), k - huge), options);
  const parts = [{ ...ordinary, pairs: ordinary.pairs.map((pair) => penalties.lifted(pair)) }];
  if (huge > 0) parts.push(byKrylovSchur(search.part(pencil, huge), options));
  return {
    pairs: parts.flatMap(({ pairs }) => pairs),
    symmetric: pencil.hermitian && parts.every(({ symmetric }) => symmetric),
    finished: parts.every(({ finished }) => finished),
    erratic: parts.some(({ erratic }) => erratic),
  };
}
