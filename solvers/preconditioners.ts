import { directWork } from '../hif/factor/dense-policy';
import { nearlyDirect } from '../hif/factor/multilevel';
import { HIF } from '../hif/hif';
import { DEFAULT_SETTINGS, type HifParams, type Settings } from '../hif/params';
import { maximumProductMatching } from '../hif/preprocess/matching';
import type { CsrMatrix } from '../sparse/csr';
import type { LinearMap } from '../sparse/linear-map';
import type { LinearOperator } from '../sparse/operator';
import { entryCount, nonzerosOf } from '../sparse/transform';
import { allFinite } from '../sparse/vectors';
import { checkFactorOptions, isOperator, type Problem, type SolverOptions } from './problem';

/** What is told of a preconditioner that the solver built. The first four are as in `HIF`. */
export interface PreconditionerSummary {
  levels: number;
  nnz: number;
  schurSize: number;
  /** The numerical rank. Less than the order means that A is singular, or nearly so. */
  rank: number;
  /** Whether the first factorization, with its rank cut, did not suffice. */
  strengthened: boolean;
}

export interface Preconditioner {
  solve: LinearMap;
  /** The solve that turns a residual into an error, for which no direction may be cut. Null if M is the identity. */
  invert: LinearMap | null;
  /** Null if M is the caller's. */
  summary: PreconditionerSummary | null;
}

/** The most multiply-adds to spend on a nearly direct factorization: about half a minute. */
const MAX_DIRECT_WORK = 4e9;
/** Tripling the fill of a larger M could exhaust the memory. */
const MAX_ENTRIES_TO_TRIPLE = 2e7;
/** Up to this many multiply-adds for each entry, as on a 2D mesh, complete factors soon repay their cost. */
const LOW_WORK_PER_ENTRY = 2500;
const FULL_RANK = -1;

function solveWith(M: HIF, rank: number): LinearMap {
  return (b, x) => void (allFinite(b) ? M.apply(b, { x, rank }) : x.fill(NaN));
}

/** M as it is, and then without the cut in its rank, which harms a matrix that is merely ill-conditioned. */
function* usesOf(M: HIF, strengthened: boolean): Generator<Preconditioner> {
  const { levels, nnz, schurSize, rank } = M;
  const invert = solveWith(M, FULL_RANK);
  yield { solve: solveWith(M, 0), invert, summary: { levels, nnz, schurSize, rank, strengthened } };
  if (rank < M.nrows) yield { solve: invert, invert, summary: { levels, nnz, schurSize, rank, strengthened: true } };
}

/** Little or nothing is dropped: first under loose bounds on the pivots, which is cheap, then under the given ones. */
function* strongerSettings(a: CsrMatrix, given: Settings, nnz: number): Generator<Settings> {
  const tau = 1e-4 * Math.min(given.tauL, given.tauU, DEFAULT_SETTINGS.tauL);
  const alpha = Math.max(given.alphaL, given.alphaU, DEFAULT_SETTINGS.alphaL);
  const base: Settings = { ...given, alphaL: alpha, alphaU: alpha, noPre: 0, symmPreLvls: 0, isSymm: 0 };
  if (directWork(nonzerosOf(a, Boolean(a.complex))) <= MAX_DIRECT_WORK)
    yield { ...nearlyDirect(base), tauL: 0, tauU: 0 };
  if (nnz <= MAX_ENTRIES_TO_TRIPLE) yield { ...base, tauL: tau, tauU: tau, alphaL: 3 * alpha, alphaU: 3 * alpha };
}

/** Null if the factors overflow or find no room, which leaves the solver with what it has. */
function tryToFactor(a: CsrMatrix, settings: Settings): HIF | null {
  try {
    return new HIF(a, settings as HifParams);
  } catch (error) {
    if ((error as Error).name === 'RangeError') return null;
    throw error;
  }
}

/** The caller's preconditioner; or, if the solver is to build one, ever stronger ones, each made when it is asked for. */
export function* preconditionersOf(problem: Problem): Generator<Preconditioner, void> {
  const { M, toFactor } = problem;
  if (!toFactor) {
    const solve = problem.preconditioner()(false);
    const invert = M instanceof HIF ? solveWith(M, FULL_RANK) : solve;
    return yield { solve, invert: M ? invert : null, summary: null };
  }
  const first = toFactor.factor();
  yield* usesOf(first, false);
  for (const settings of strongerSettings(toFactor.matrix, toFactor.settings, first.nnz)) {
    const stronger = tryToFactor(toFactor.matrix, settings);
    if (stronger) yield* usesOf(stronger, true);
  }
}

/** What AMD's count predicts for factoring A without dropping. It is 'high' too if the options ask for other factors. */
export function completeFactorCost(a: CsrMatrix | LinearOperator, options: SolverOptions): 'low' | 'fair' | 'high' {
  const settings = Object.entries(checkFactorOptions(options)) as [keyof Settings, number][];
  const isTuned = settings.some(([name, value]) => name !== 'verbose' && value !== DEFAULT_SETTINGS[name]);
  if (isOperator(a) || isTuned || options.M !== undefined || options.S || options.isMixed) return 'high';
  const matrix = nonzerosOf(a, Boolean(a.complex));
  const work = directWork(matrix, maximumProductMatching(matrix).rowOf);
  return work > MAX_DIRECT_WORK ? 'high' : work > LOW_WORK_PER_ENTRY * entryCount(matrix) ? 'fair' : 'low';
}

/** Factors from which nothing is dropped and no rank is cut; after them, or in their place, the usual preconditioners. */
export function* completeFactorsOf(problem: Problem): Generator<Preconditioner, void> {
  const { matrix, settings } = problem.toFactor!;
  const unlimited = { tauL: 0, tauU: 0, alphaL: problem.n + 1, alphaU: problem.n + 1 };
  const M = tryToFactor(matrix, { ...nearlyDirect(settings), ...unlimited });
  if (M) yield [...usesOf(M, false)].at(-1)!;
  yield* preconditionersOf(problem);
}
