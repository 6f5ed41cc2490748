/** Tridiagonal matrices with their factors, as refinement and the expert driver take them. */
import { largestModulus } from '../../auxiliary/lange';
import type { FactoredMatrix } from '../expert/refinement';
import type { Tridiagonal, TridiagonalLu } from './matrices';
import { addSignedProduct, addTridiagonalProduct, addTridiagonalSizes, oriented } from './products';
import { type HermitianTridiagonal, inverseNorm, solveLdl, unconjugated } from './tridiagonal-ldl';
import { solveTridiagonal } from './tridiagonal-lu';

export function withLuFactors(a: Tridiagonal, lu: TridiagonalLu): FactoredMatrix {
  return {
    n: a.n,
    rowLength: 3,
    subtractProduct: (trans, x, r) => addTridiagonalProduct(trans, -1, a, x, r),
    addSizes: (trans, x, sums) => addTridiagonalSizes(oriented(trans, a), x, sums),
    solve(trans, nrhs, b) {
      for (let j = 0; j < nrhs; j++) solveTridiagonal(lu, trans, b.column(0, j));
    },
  };
}

/** @param upper - Whether `below` holds the superdiagonals of A and of Lᴴ instead. */
export function withLdlFactors(a: HermitianTridiagonal, factors: HermitianTridiagonal, upper = false): FactoredMatrix {
  const { n } = a;
  const whole = unconjugated(a);
  const signs = upper ? [-1, 1, 1] : [1, 1, -1];
  return {
    n,
    rowLength: 3,
    subtractProduct: (_, x, r) => addSignedProduct(-1, whole, signs, x, r),
    addSizes: (_, x, sums) => addTridiagonalSizes(whole, x, sums),
    solve(_, nrhs, b) {
      for (let j = 0; j < nrhs; j++) solveLdl(factors, b.column(0, j), upper);
    },
    // The reference's bound, ‖A⁻¹‖∞ ‖weights‖∞.
    forwardError: (weights, x) =>
      inverseNorm(factors, largestModulus(n, weights), weights) / (largestModulus(n, x) || 1),
  };
}
