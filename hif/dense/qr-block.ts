import { dgeqp3, zgeqp3 } from '../../lapack/orthogonal/qr/geqp3';
import { dlaic1, zlaic1 } from '../../lapack/orthogonal/qr/laic1';
import { storedValues } from '../factors';
import type { Settings } from '../params';
import type { Scaling } from '../preprocess/scaling';
import type { CsrMatrix } from '../../sparse/csr';
import { conjugate, copyEntry, modulus, multiplyEntries, widthOf, type Values } from '../../sparse/entries';
import { conditionLimit, equilibrated, rescale, ZERO_PIVOT, type DenseBlock } from './block';
import { addColumn, dotColumn } from './columns';

const LARGEST = 1;
const SMALLEST = 2;

/** Bischof's running estimate of an extreme singular value of the leading triangles of R. */
class SingularValueEstimate {
  readonly value: Float64Array;
  private readonly vector: Float64Array;
  private readonly sine = new Float64Array(2);
  private readonly cosine = new Float64Array(2);

  constructor(
    private readonly job: number,
    private readonly r: Float64Array,
    private readonly n: number,
    private readonly complex: boolean,
  ) {
    this.value = Float64Array.of(modulus(r, 0, complex));
    this.vector = new Float64Array(widthOf(complex) * n).fill(1, 0, 1);
  }

  /** Takes in column `k`. */
  extend(k: number): void {
    const { job, vector, value, sine, cosine, complex } = this;
    const column = this.r.subarray(widthOf(complex) * k * this.n);
    if (complex) zlaic1(job, k, vector, value[0], column, [column[2 * k], column[2 * k + 1]], value, sine, cosine);
    else dlaic1(job, k, vector, value[0], column, column[k], value, sine, cosine);
    for (let i = 0; i < k; i++) multiplyEntries(vector, i, vector, i, sine, 0, complex);
    copyEntry(vector, k, cosine, 0, complex);
  }
}

/** The order of the largest leading triangle of R whose condition number is at most `limit`. */
function numericalRank(r: Float64Array, n: number, complex: boolean, limit: number): number {
  if (modulus(r, 0, complex) === 0) return 0;
  const largest = new SingularValueEstimate(LARGEST, r, n, complex);
  const smallest = new SingularValueEstimate(SMALLEST, r, n, complex);
  for (let k = 1; k < n; k++) {
    largest.extend(k);
    smallest.extend(k);
    if (!(largest.value[0] <= limit * smallest.value[0])) return k;
  }
  return n;
}

/** The last Schur complement as S P = Q R, by Householder QR with column pivoting. */
export class QrBlock implements DenseBlock {
  readonly size: number;
  readonly rank: number;
  readonly data: Values;
  private readonly complex: boolean;
  private readonly scaling: Scaling;
  private readonly tau: Float64Array;
  /** The diagonal of R, which is real. It is kept in double, since it may span more than the single range. */
  private readonly diagonal: Float64Array;
  /** Column k of S P is column `columns[k]` of S. */
  private readonly columns: Int32Array;
  private readonly work: Float64Array;
  private readonly scalar = new Float64Array(2);

  constructor(s: CsrMatrix, settings: Settings, mixed: boolean) {
    const n = (this.size = s.nrows);
    const complex = (this.complex = Boolean(s.complex));
    const width = widthOf(complex);
    const { dense, scaling } = equilibrated(s, false);
    const pivots = new Int32Array(n);
    this.scaling = scaling;
    this.tau = new Float64Array(width * n);
    this.work = new Float64Array(width * n);
    if (complex) zgeqp3(n, n, dense, n, pivots, this.tau, null, 0, null);
    else dgeqp3(n, n, dense, n, pivots, this.tau, null, 0);
    this.columns = pivots.map((column) => column - 1);
    this.diagonal = new Float64Array(n).map((_, k) => dense[width * k * (n + 1)]);
    this.rank = numericalRank(dense, n, complex, conditionLimit(settings));
    this.data = storedValues(dense, dense.length, mixed);
  }

  /** x = P [R_k⁻¹ (Qᴴ x)₁..ₖ; 0], a basic solution, or the transpose of that map. */
  solve(x: Float64Array, offset: number, rank: number, transposed: boolean): void {
    this.load(x, offset, true, transposed);
    if (!transposed) for (let k = 0; k < rank; k++) this.reflect(k, true);
    this.truncate(rank);
    if (transposed) {
      for (let k = 0; k < rank; k++) this.eliminateForward(k);
      for (let k = rank - 1; k >= 0; k--) this.reflect(k, false);
    } else {
      for (let k = rank - 1; k >= 0; k--) this.eliminateBackward(k);
    }
    this.store(x, offset, true, transposed);
  }

  /** x = Q_k [R_k 0] Pᵀ x, or the transpose of that map. */
  multiply(x: Float64Array, offset: number, rank: number, transposed: boolean): void {
    this.load(x, offset, false, transposed);
    if (transposed) for (let k = 0; k < rank; k++) this.reflect(k, true);
    this.truncate(rank);
    if (transposed) {
      for (let k = rank - 1; k >= 0; k--) this.multiplyByRow(k);
    } else {
      for (let k = 0; k < rank; k++) this.multiplyByColumn(k);
      for (let k = rank - 1; k >= 0; k--) this.reflect(k, false);
    }
    this.store(x, offset, false, transposed);
  }

  // A transpose is applied as the adjoint between two conjugations. A vector that runs along the columns is permuted.
  private load(x: Float64Array, offset: number, inverse: boolean, transposed: boolean): void {
    const { work, columns, complex, scaling } = this;
    const alongColumns = inverse === transposed;
    rescale(x, offset, alongColumns ? scaling.column : scaling.row, inverse, complex);
    for (let k = 0; k < this.size; k++) copyEntry(work, k, x, offset + (alongColumns ? columns[k] : k), complex);
    if (complex && transposed) conjugate(work);
  }

  private store(x: Float64Array, offset: number, inverse: boolean, transposed: boolean): void {
    const { work, columns, complex, scaling } = this;
    const alongColumns = inverse !== transposed;
    if (complex && transposed) conjugate(work);
    for (let k = 0; k < this.size; k++) copyEntry(x, offset + (alongColumns ? columns[k] : k), work, k, complex);
    rescale(x, offset, alongColumns ? scaling.column : scaling.row, inverse, complex);
  }

  private truncate(rank: number): void {
    this.work.fill(0, widthOf(this.complex) * rank);
  }

  /** Applies the k-th reflector of Q, I − τ v vᴴ, or its adjoint. */
  private reflect(k: number, adjoint: boolean): void {
    const { work, scalar, tau, complex, size } = this;
    const width = widthOf(complex);
    dotColumn(scalar, this.data, k * size, work, k + 1, size, complex);
    const re = scalar[0] + work[width * k];
    const im = complex ? scalar[1] + work[2 * k + 1] : 0;
    const tauIm = complex ? (adjoint ? -1 : 1) * tau[2 * k + 1] : 0;
    scalar[0] = tauIm * im - tau[width * k] * re;
    scalar[1] = -tauIm * re - tau[width * k] * im;
    for (let part = 0; part < width; part++) work[width * k + part] += scalar[part];
    addColumn(scalar, this.data, k * size, work, k + 1, size, complex);
  }

  /** Step k of a solve with R. */
  private eliminateBackward(k: number): void {
    const { work, scalar, complex } = this;
    for (let width = widthOf(complex), part = 0; part < width; part++) {
      work[width * k + part] /= this.diagonal[k] || ZERO_PIVOT;
      scalar[part] = -work[width * k + part];
    }
    addColumn(scalar, this.data, k * this.size, work, 0, k, complex);
  }

  /** Step k of a solve with Rᴴ. */
  private eliminateForward(k: number): void {
    const { work, scalar, complex } = this;
    dotColumn(scalar, this.data, k * this.size, work, 0, k, complex);
    for (let width = widthOf(complex), part = 0; part < width; part++) {
      work[width * k + part] = (work[width * k + part] - scalar[part]) / (this.diagonal[k] || ZERO_PIVOT);
    }
  }

  /** Step k of a product with R. */
  private multiplyByColumn(k: number): void {
    const { work, scalar, complex } = this;
    copyEntry(scalar, 0, work, k, complex);
    addColumn(scalar, this.data, k * this.size, work, 0, k, complex);
    for (let width = widthOf(complex), part = 0; part < width; part++) work[width * k + part] *= this.diagonal[k];
  }

  /** Step k of a product with Rᴴ. */
  private multiplyByRow(k: number): void {
    const { work, scalar, complex } = this;
    dotColumn(scalar, this.data, k * this.size, work, 0, k, complex);
    for (let width = widthOf(complex), part = 0; part < width; part++) {
      work[width * k + part] = this.diagonal[k] * work[width * k + part] + scalar[part];
    }
  }
}
