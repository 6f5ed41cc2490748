/** Chooses the method and the pole for the eigenvalues nearest to σ. */
import { abs, type Complex, type Scalar } from '../../lib/scalar';
import { completeFactorCost } from '../preconditioners';
import type { SolverOptions } from '../problem';
import { davidson, davidsonCapacity } from './davidson';
import { type Found, hermitianPairs, pairsIn } from './eigenpairs';
import { krylovSchur } from './krylov-schur';
import type { Search } from './search';
import { ShiftInvert } from './transforms';

/** An eigenvalue this much nearer to the pole than the k-th drowns the others in its rounding errors. */
const DOMINANCE = 1e4;
/** From here on, it leaves not even an estimate of them. */
const TOTAL_DOMINANCE = 1e12;
const MOST_MOVES = 2;
/** Beyond this many times A, σ rounds the last digits out of A − σB. Davidson's method does not need them. */
const FAR = 1e3;

function byDavidson(search: Search, sigma: number, { inverse }: ShiftInvert): Found | null {
  const subspace = davidson(search, sigma, inverse.preconditioner.solve);
  const pairs = subspace && hermitianPairs(search.pencil, subspace);
  return pairs && { pairs, symmetric: true, finished: subspace.finished };
}

/** Moves the pole away while an eigenvalue dominates. */
function byKrylovSchur(search: Search, sigma: Scalar, first: ShiftInvert): Found {
  const reach = DOMINANCE * (search.pencil.scale + abs(sigma));
  for (let moves = 0, shift = first.solvable(); ; moves++) {
    let [farthest, dominance] = [0, 0];
    const accepts = (thetas: Complex[]): boolean => {
      farthest = 1 / Math.min(...thetas.map(abs));
      dominance = Math.max(...thetas.map(abs)) * farthest;
      return moves === MOST_MOVES || !(dominance > DOMINANCE && farthest < reach);
    };
    const transform = shift.transform();
    const subspace = krylovSchur(search, { ...transform, accepts });
    if (subspace) return pairsIn(search, subspace, transform);
    shift = dominance < TOTAL_DOMINANCE ? shift.movedBy(-farthest / 101).solvable() : shift.offEigenvalue();
  }
}

export function nearest(search: Search, sigma: Scalar, options: SolverOptions): Found {
  const { pencil, k } = search;
  const cost = completeFactorCost(pencil.shiftedBy(sigma), options);
  const suitsDavidson = pencil.hermitian && typeof sigma === 'number' && pencil.n > 2 * davidsonCapacity(k);
  const isFar = abs(sigma) > FAR * pencil.scale;
  if (suitsDavidson && (cost !== 'low' || isFar)) {
    const incomplete = new ShiftInvert(search, sigma, options, false);
    const found = byDavidson(search, sigma, incomplete);
    if (found || cost === 'high') return found ?? byKrylovSchur(search, sigma, incomplete);
  }
  return byKrylovSchur(search, sigma, new ShiftInvert(search, sigma, options, cost !== 'high'));
}
