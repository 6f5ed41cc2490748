import type { CsrMatrix } from '../../sparse/csr';
import type { double } from '../../sparse/storage';
import { gather, positionsIn } from '../../sparse/transform';
import { Crout, type CroutPlan, type Side } from './crout';
import { linesOf, type Lines } from './lines';
import { cutToBudget } from './schur';

/** One side of a level in its final order, with L (Uᵀ) split into its square part and its border L_E (U_Fᵀ). */
export interface SettledSide {
  lines: Lines;
  triangle: CsrMatrix;
  border: CsrMatrix;
}

/** The LDU factorization of a level. */
export interface Elimination {
  accepted: number;
  pivots: Float64Array;
  lower: SettledSide;
  upper: SettledSide;
}

function settle(
  { positions, accepted: m }: Crout,
  { factor, placement }: Side,
  given: Lines,
  alpha: double,
): SettledSide {
  const n = positions.length;
  const finalOrder = gather(placement.lineAt, positions);
  const lines = linesOf(given.matrix, gather(given.order, finalOrder), given.scale, given.budget);
  const triangle = factor.squarePart(positionsIn(finalOrder, 0, n));
  const border = factor.border(positionsIn(finalOrder, m, n), n - m);
  factor.releaseEntries();
  cutToBudget(border, lines, m, alpha);
  return { lines, triangle, border };
}

/** Factors the first `candidates` positions of Â, and cuts the borders by the fill factors given for them. */
export function eliminate(
  rows: Lines,
  columns: Lines,
  candidates: number,
  plan: CroutPlan,
  lowerAlpha: double,
  upperAlpha: double,
): Elimination {
  const crout = new Crout(rows, columns, candidates, plan);
  crout.run();
  crout.lower.factor.releaseLinks();
  if (!plan.symmetric) crout.upper.factor.releaseLinks();
  const lower = settle(crout, crout.lower, rows, lowerAlpha);
  const upper = plan.symmetric ? lower : settle(crout, crout.upper, columns, upperAlpha);
  return { accepted: crout.accepted, pivots: crout.pivots, lower, upper };
}
