import { DEFAULT_SETTINGS, type Settings } from '../params';
import { eliminationWork } from '../preprocess/amd';
import { symmetricGraph } from '../preprocess/graph';
import type { CsrMatrix } from '../../sparse/csr';
import { identityPermutation, transposedPattern } from '../../sparse/transform';
import type { LevelInput } from './level';

/** Up to this order a dense factorization takes a few seconds at most. It is HIFIR's `denseThres`. */
const CHEAP_ORDER = 2000;
/** Pivoted QR of order n takes about as long as n³ divided by this many multiply-adds of sparse elimination. */
const QR_ADVANTAGE = 12;

/** The multiply-adds that eliminating all of `a` would take, by its pattern, with the pivot of column j in `rowOf[j]`. */
export function directWork(a: CsrMatrix, rowOf = identityPermutation(a.nrows)): number {
  return eliminationWork(symmetricGraph(a, transposedPattern(a), rowOf, identityPermutation(a.nrows)));
}

/** Decides when a Schur complement of the matrix `a` goes dense. */
export class DensePolicy {
  /** Up to this order it always does. */
  readonly threshold: number;
  /** Above this order it never does. */
  readonly limit: number;
  private directWork: number | undefined;

  constructor(
    private readonly a: CsrMatrix,
    private readonly settings: Settings,
    /** Whether sparse elimination of all of A is already what is being tried. */
    private readonly lastResort: boolean,
  ) {
    this.threshold = settings.denseThres > 0 ? settings.denseThres : CHEAP_ORDER;
    this.limit = Math.max(settings.maxDense, this.threshold);
  }

  /** Whether it is small enough, or would be full enough, that sparse storage gains nothing. */
  prefers({ matrix: { nrows: n }, rowBudget, columnBudget }: LevelInput): boolean {
    const { cD, N, rho, alphaL, alphaU } = this.settings;
    if (n <= this.threshold) return true;
    if (n > this.limit) return false;
    if (n <= Math.ceil(cD * Math.cbrt(N < 0 ? this.a.nrows : N))) return true;
    const budget = rowBudget.reduce((sum, entries, i) => sum + entries + columnBudget[i], 0);
    return Math.ceil(rho * n * n) <= Math.max(alphaL, alphaU) * budget && this.allows(n);
  }

  /** Whether it goes dense after all if its sparse levels prove poor. Not if a rough factorization was asked for. */
  fallsBackOn({ matrix: { nrows: n } }: LevelInput): boolean {
    const { tauL, tauU, alphaL, alphaU } = this.settings;
    const isRough =
      Math.max(tauL, tauU) > DEFAULT_SETTINGS.tauL ||
      Math.min(alphaL, alphaU) < DEFAULT_SETTINGS.alphaL ||
      this.threshold < DEFAULT_SETTINGS.denseThres;
    return !isRough && n <= Math.min(CHEAP_ORDER, this.limit);
  }

  /** Whether a block of order `n` is within the limit, and no slower to factor than all of A by sparse elimination. */
  allows(n: number): boolean {
    if (n > this.limit) return false;
    if (n <= Math.max(CHEAP_ORDER, this.threshold)) return true;
    if (this.settings.isSymm) return false; // An eigendecomposition costs several times a QR.
    if (this.lastResort) return true;
    this.directWork ??= directWork(this.a);
    return n ** 3 <= QR_ADVANTAGE * this.directWork;
  }
}
