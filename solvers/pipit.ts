import { checkedVector, divide, norm2, projectOut } from '../sparse/vectors';
import type { LinearOperator } from '../sparse/operator';
import type { CsrMatrix } from '../sparse/csr';
import { Attempts, plainSolves } from './attempts';
import type { GmresOptions } from './gmres';
import { checkNullity, NULL_TOLERANCE, NullSpaceSearch } from './null-space';
import { checkErrorTolerance, checkTolerance, prepareProblem, timed, type Problem } from './problem';
import type { Iteration } from '../sparse/krylov/restarted';

/** Options of `pipit`. `onIteration` follows the solve, not the searches for null vectors. */
export interface PipitOptions extends GmresOptions {
  /** The tolerances of the solve (which `rtol` overrides) and of the null vectors. Default [1e-6, 1e-12]. */
  rtols?: readonly [solve: number, nullSpace: number];
  /** A basis of the right null space, if it is known. It need not be orthonormal. */
  vs?: readonly ArrayLike<number>[];
}

/** The result of `pipit`. `residual` is that of the consistent system, whose b has lost its part along `us`. */
export interface PipitResult extends Iteration {
  /** As from `gmres`, without the part of M⁻¹ (b − A x) along `vs`. */
  errorEstimate: number;
  /** An orthonormal basis of the left null space. */
  us: Float64Array[];
  /** An orthonormal basis of the right null space. */
  vs: Float64Array[];
  /** In seconds. */
  times: { factor: number; leftNull: number; solve: number; rightNull: number };
}

/** What is left of a vector after a projection is rounding error if it is this small a share. */
const ROUNDING = 1e-14;

/** Makes `x` orthogonal to an orthonormal basis, and returns the share of its norm that is left. */
function deflate(x: Float64Array, basis: readonly Float64Array[], complex: boolean): number {
  const before = norm2(x);
  for (const v of [...basis, ...basis]) projectOut(x, v, complex);
  return before > 0 ? norm2(x) / before : 0;
}

function orthonormalized({ who, n, complex }: Problem, vectors: readonly ArrayLike<number>[]): Float64Array[] {
  if (!Array.isArray(vectors)) throw new TypeError(`${who}: vs must be an array of vectors`);
  const basis: Float64Array[] = [];
  for (const [k, given] of vectors.entries()) {
    const v = checkedVector(who, `vs[${k}]`, given, n, complex).slice();
    if (deflate(v, basis, complex) <= ROUNDING)
      throw new RangeError(`${who}: vs[${k}] is zero or depends on the vectors before it`);
    divide(v, norm2(v));
    basis.push(v);
  }
  return basis;
}

/**
 * The pseudoinverse solution of a singular system: of all x that minimise ‖b − A x‖₂, the shortest. It removes from b
 * its part in the left null space, solves what is now consistent, and removes from x its part in the right null space.
 * Without `options.M` it factors A first.
 *
 * @param A - a square sparse matrix, or an operator with `rmatvec`
 * @param b - the right-hand side, which need not be in the range of A
 * @param nullity - the dimension of the null space, or an upper bound on it
 */
export function pipit(
  A: CsrMatrix | LinearOperator,
  b: ArrayLike<number>,
  nullity: number,
  options: PipitOptions = {},
): PipitResult {
  const who = 'pipit';
  const { x0, vs: given, rtols = [1e-6, NULL_TOLERANCE], rtol = rtols[0], etol, ...shared } = options;
  checkTolerance(who, 'rtol', rtol);
  checkTolerance(who, 'rtols[1]', rtols[1]);
  const problem = prepareProblem(who, A, b, shared);
  const { n, complex } = problem;
  checkErrorTolerance(problem, etol);
  checkNullity(problem, nullity);
  const rhs = checkedVector(who, 'b', b, n, complex).slice();
  const guess = x0 ? checkedVector(who, 'x0', x0, n, complex) : null;
  const known = given && orthonormalized(problem, given);
  const [precondition, factor] = timed(problem.preconditioner);
  const search = (adjoint: boolean): NullSpaceSearch =>
    new NullSpaceSearch({ ...problem, onIteration: undefined }, precondition(adjoint), adjoint, rtols[1]);

  const [us, leftNull] = timed(() => search(true).find(nullity).basis);
  if (deflate(rhs, us, complex) <= ROUNDING) rhs.fill(0);
  const [vs, rightNull] = timed(() => {
    if (known) return known;
    // The two null spaces are one if A is Hermitian, and for many other matrices.
    const right = search(false);
    return us.every((u) => right.isNullVector(u)) ? us : right.find(us.length).basis;
  });
  const attempts = new Attempts(problem, rhs, rtol, etol, plainSolves, (x) => deflate(x, vs, complex));
  const invert = problem.M || problem.toFactor ? precondition(false) : null;
  const [solution, solve] = timed(() =>
    attempts.run({ solve: precondition(false), invert, summary: null }, guess, Infinity),
  );

  const { x, residual, errorEstimate } = solution;
  const { history } = attempts;
  const flag = solution.flag || (residual <= rtol && vs.length >= us.length ? 0 : 3);
  const times = { factor, leftNull, solve, rightNull };
  return { x, flag, iterations: history.length, residual, errorEstimate, history, us, vs, times };
}
