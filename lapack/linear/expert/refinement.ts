/** Iterative refinement in working precision, with the error bounds of Arioli, Demmel and Duff, for any storage. */
import { axpy, copy } from '../../../blas/core/level1';
import { maxAbs } from '../../../blas/core/norms';
import type { Trans } from '../../../blas/core/options';
import { EPS, SAFE_MIN, stored } from '../../../lib/precision/machine';
import { scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { estimateNorm1 } from '../../auxiliary/lacn2';
import { scaleRows } from './scaling';
import { sizeAt, storeSizes } from './sizes';

/** A square matrix A with its factorization. A symmetric or Hermitian one ignores `trans`. */
export interface FactoredMatrix {
  readonly n: number;
  /** The most entries that a row can have. */
  readonly rowLength: number;
  /** r −= op(A) x. */
  subtractProduct(trans: Trans, x: Vector, r: Vector): void;
  /** sums += |op(A)| |x|, where sizes are |re| + |im| and `sums` is real. */
  addSizes(trans: Trans, x: Vector, sums: Vector): void;
  /** Overwrites B with op(A)⁻¹ B. */
  solve(trans: Trans, nrhs: number, b: Matrix): void;
  /** ‖ |op(A)⁻¹| weights ‖∞ / ‖x‖∞, for a matrix that has a better way to it than the norm estimator. */
  forwardError?(weights: Vector, x: Vector): number;
}

/** The right-hand sides B, their solutions X, and a forward and a backward error for each column. */
export interface Solutions {
  readonly nrhs: number;
  readonly b: Matrix;
  readonly x: Matrix;
  readonly ferr: Float64Array;
  readonly berr: Float64Array;
}

const MAX_CORRECTIONS = 5;

/** A contiguous vector as a matrix of one column. */
export function asColumn(n: number, x: Vector): Matrix {
  return new Matrix(x.data, x.offset, n * x.width, x.width);
}

/** Improves the solutions of op(A) X = B, and bounds their errors. */
export function refine(a: FactoredMatrix, trans: Trans, solutions: Solutions): void {
  boundErrors(a, trans, solutions, MAX_CORRECTIONS);
}

/** Bounds the errors in the solutions of op(A) X = B, after correcting each up to `corrections` times. */
export function boundErrors(a: FactoredMatrix, trans: Trans, solutions: Solutions, corrections = 0): void {
  const { nrhs, b, x, ferr, berr } = solutions;
  const refinement = new Refinement(a, trans, scratchMatrix(a.n, 1, x.width));
  for (let j = 0; j < nrhs; j++) {
    berr[j] = refinement.improve(b.column(0, j), x.column(0, j), corrections);
    ferr[j] = a.n === 0 ? 0 : refinement.forwardError(x.column(0, j));
  }
}

/** What underflow may have taken from a sum of this many terms and this size, if that is small enough to notice. */
function underflow(terms: number, size: number): number {
  const lost = terms * SAFE_MIN;
  return size > lost / EPS ? 0 : lost;
}

/** The largest ratio of an entry of the residual to the size of what was summed in it; NaN if one is. */
function largestChange(n: number, terms: number, residual: Vector, { data: sizes, offset: p }: Vector): number {
  const { data: r, offset: q, width } = residual;
  let largest = 0;
  for (let i = 0; i < n; i++) {
    const lost = underflow(terms, sizes[p + i]);
    const change = (sizeAt(r, q + i * width, width) + lost) / (sizes[p + i] + lost);
    if (!(change <= largest)) largest = Math.max(largest, change);
  }
  return largest;
}

class Refinement {
  /** |op(A)| |x| + |b|: the size of what was summed in each entry of the residual. */
  private readonly sizes: Vector;
  /** The terms in such a sum. */
  private readonly terms: number;

  constructor(
    private readonly a: FactoredMatrix,
    private readonly trans: Trans,
    private readonly residual: Matrix,
  ) {
    this.sizes = scratchVector(a.n, REAL);
    this.terms = a.rowLength + 1;
  }

  /** Corrects x for as long as that halves its backward error, which is returned. */
  improve(b: Vector, x: Vector, limit: number): number {
    for (let corrections = 0, previous = 3; ; corrections++) {
      const error = this.backwardError(b, x);
      if (!(error > EPS && 2 * error <= previous) || corrections === limit) return error;
      this.a.solve(this.trans, 1, this.residual);
      axpy(this.a.n, 1, this.residual.column(0, 0), x);
      previous = error;
    }
  }

  /** Bounds the relative error of the x that was last improved, by what its true residual can be. */
  forwardError(x: Vector): number {
    const { a, trans, terms, sizes: weights } = this;
    const { data: w, offset: p } = weights;
    const { data: r, offset: q, width } = this.residual;
    for (let i = 0, n = a.n; i < n; i++) {
      w[p + i] = sizeAt(r, q + i * width, width) + terms * EPS * w[p + i] + underflow(terms, w[p + i]);
    }
    if (a.forwardError) return a.forwardError(weights, x);
    // The ∞-norm of op(A)⁻¹ diag(weights) is the 1-norm of its adjoint, which conjugation does not change.
    const error = estimateNorm1(a.n, x.width, (probe, adjoint) => {
      const column = asColumn(a.n, probe);
      if (adjoint) scaleRows(a.n, 1, weights, column);
      a.solve(adjoint === (trans === 'N') ? 'N' : 'C', 1, column);
      if (!adjoint) scaleRows(a.n, 1, weights, column);
    });
    return error / (maxAbs(a.n, x) || 1);
  }

  /** The largest relative change in an entry of A or b that is needed to make x exact. */
  private backwardError(b: Vector, x: Vector): number {
    const { a, trans, sizes } = this;
    const r = this.residual.column(0, 0);
    copy(a.n, b, r);
    a.subtractProduct(trans, x, r);
    storeSizes(a.n, b, sizes);
    a.addSizes(trans, x, sizes);
    return stored(largestChange(a.n, this.terms, r, sizes));
  }
}
