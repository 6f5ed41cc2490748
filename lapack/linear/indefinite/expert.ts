/** Refinement and the expert driver for an indefinite matrix, in full or packed storage. */
import type { Storage } from '../../../blas/core/storage';
import { storedSymmetricNorm } from '../../auxiliary/lansy';
import { solveWithBounds } from '../expert/driver';
import { refine, type Solutions } from '../expert/refinement';
import { withStoredSymmetricFactors } from '../expert/symmetric';
import { IndefiniteFactors } from './factors';

/** Improves the solutions of A X = B, and bounds their errors. */
export function refineIndefinite(
  a: Storage,
  factors: IndefiniteFactors,
  hermitian: boolean,
  solutions: Solutions,
): void {
  refine(
    withStoredSymmetricFactors(a, hermitian, (nrhs, b) => factors.solve(nrhs, b)),
    'N',
    solutions,
  );
}

/** The expert driver, after a factorization that returned `info`. */
export function solveIndefiniteWithBounds(
  a: Storage,
  factors: IndefiniteFactors,
  hermitian: boolean,
  info: number,
  solutions: Solutions,
  rcond: Float64Array,
): number {
  const system = {
    matrix: withStoredSymmetricFactors(a, hermitian, (nrhs, b) => factors.solve(nrhs, b)),
    factor: () => info,
    condition: () => factors.condition(storedSymmetricNorm('1', a, hermitian)),
  };
  return solveWithBounds(system, 'N', solutions, rcond);
}
