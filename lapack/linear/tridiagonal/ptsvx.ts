import { copy, fill } from '../../../blas/core/level1';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL, type Vector } from '../../../lib/precision/views';
import { abs1, conj, mul, type Scalar, sub } from '../../../lib/scalar';
import { largestModulus } from '../../auxiliary/lange';
import { checkedSolutions } from '../expert/arguments';
import { solveWithBounds } from '../expert/driver';
import type { FactoredMatrix } from '../expert/refinement';
import {
  applyInverseModuli,
  checkedHermitian,
  factorLdl,
  type HermitianTridiagonal,
  ldlCondition,
  solveLdl,
} from './tridiagonal-ldl';

/** Visits each term of A x, with its row. */
function forEachTerm(
  { n, diagonal, below }: HermitianTridiagonal,
  x: Vector,
  visit: (i: number, term: Scalar) => void,
): void {
  for (let i = 0; i < n; i++) {
    if (i > 0) visit(i, mul(below.value(i - 1), x.value(i - 1)));
    visit(i, mul(diagonal.get(i), x.value(i)));
    if (i < n - 1) visit(i, mul(conj(below.value(i)), x.value(i + 1)));
  }
}

function oneNorm({ n, diagonal, below }: HermitianTridiagonal): number {
  let norm = 0;
  for (let i = 0; i < n; i++)
    norm = Math.max(norm, diagonal.abs(i) + (i > 0 ? below.abs(i - 1) : 0) + (i < n - 1 ? below.abs(i) : 0));
  return norm;
}

function withFactors(a: HermitianTridiagonal, factors: HermitianTridiagonal): FactoredMatrix {
  const { n } = a;
  return {
    n,
    rowLength: 3,
    subtractProduct: (_, x, r) => forEachTerm(a, x, (i, term) => r.setValue(i, sub(r.value(i), term))),
    addSizes: (_, x, sums) => forEachTerm(a, x, (i, term) => sums.set(i, sums.get(i) + abs1(term))),
    solve(_, nrhs, b) {
      for (let j = 0; j < nrhs; j++) solveLdl(factors, b.column(0, j));
    },
    // The reference's bound, ‖A⁻¹‖∞ ‖weights‖∞.
    forwardError(weights, x) {
      fill(n, largestModulus(n, weights), weights);
      applyInverseModuli(factors, weights);
      return largestModulus(n, weights) / (largestModulus(n, x) || 1);
    },
  };
}

/**
 * Solves A X = B for a {symmetric|Hermitian} positive definite tridiagonal matrix, with its condition number, iterative
 * refinement and error bounds.
 *
 * @param fact - 'N' to factor A, 'F' if the factors are given.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param d - [in n] The real diagonal of A.
 * @param e - [in n - 1] The n − 1 elements of its subdiagonal.
 * @param df - [inout n] The diagonal of D in A = L D L{ᵀ|ᴴ}; an output unless `fact` is 'F'.
 * @param ef - [inout n - 1] The subdiagonal of L; likewise.
 * @param b - [in matrix(n, nrhs)] B.
 * @param ldb - Leading dimension of `b`.
 * @param x - [out matrix(n, nrhs)] Receives the solution.
 * @param ldx - Leading dimension of `x`.
 * @param rcond - [out] Receives the reciprocal condition number of A in the 1-norm.
 * @param ferr - [out nrhs] Receives, for each column of X, a bound on its largest error relative to its largest entry.
 * @param berr - [out nrhs] Receives, for each column of X, its componentwise relative backward error.
 * @param work - [work {2 * n|n}] {2n|n} elements, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0; -i if argument i is illegal; i ≤ n if the leading minor of order i is not positive, and there is no
 *   solution; n + 1 if RCOND is below the unit roundoff, though X and its bounds are computed.
 * @routines dptsvx zptsvx
 * @category Band and tridiagonal systems
 */
export function ptsvx(
  call: Call,
  fact: string,
  n: number,
  nrhs: number,
  d: Float64Array,
  e: ArrayArgument,
  df: Float64Array,
  ef: ArrayArgument,
  b: FieldArray,
  ldb: number,
  x: FieldArray,
  ldx: number,
  rcond: Float64Array,
  ferr: Float64Array,
  berr: Float64Array,
  work: ArrayArgument,
  rwork: Float64Array | null,
): number {
  const given = call.option(1, 'fact', fact, ['N', 'F']) === 'F';
  call.integer(2, 'n', n, 0);
  call.integer(3, 'nrhs', nrhs, 0);
  call.leading(9, 'ldb', ldb, n);
  call.leading(11, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  const a = checkedHermitian(call, n, d, e, 'in');
  const factors = checkedHermitian(call, n, df, ef, given ? 'in' : 'out', 'f');
  const solutions = checkedSolutions(call, n, nrhs, b, ldb, x, ldx, ferr, berr);
  call.array('rcond', rcond, 1);
  call.fixedWorkspace('work', work, (2 * n) / call.width);
  call.fixedWorkspace('rwork', rwork, n, REAL);

  function factor(): number {
    if (given) return 0;
    copy(n, a.diagonal, factors.diagonal);
    copy(n - 1, a.below, factors.below);
    return factorLdl(factors);
  }

  const condition = (): number => ldlCondition(factors, oneNorm(a));
  return call.run(0, () =>
    solveWithBounds({ matrix: withFactors(a, factors), factor, condition }, 'N', solutions, rcond),
  );
}
