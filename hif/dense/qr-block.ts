import { dgeqp3, zgeqp3 } from '../../generated/routines';
import { numericalRank } from '../../lapack/orthogonal/qr/laic1';
import { COMPLEX, Matrix, REAL } from '../../lib/precision/views';
import { storedValues } from '../factors';
import type { Settings } from '../params';
import type { Scaling } from '../preprocess/scaling';
import type { CsrMatrix } from '../../sparse/csr';
import { conjugate, copyEntry, widthOf } from '../../sparse/entries';
import type { Values } from '../../sparse/storage';
import { conditionLimit, equilibrated, rescale, ZERO_PIVOT, type DenseBlock } from './block';
import { addColumn, dotColumn } from './columns';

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
    this.rank = numericalRank(
      n,
      new Matrix(dense, 0, width * n, complex ? COMPLEX : REAL),
      1 / conditionLimit(settings),
    );
    this.data = storedValues(dense, dense.length, mixed);
  }

  /** x = P [R_k⁻¹ (Qᴴ x)₁..ₖ; 0], a basic solution, or the transpose of that map. */
  solve(x: Float64Array, rank: number, transposed: boolean): void {
    this.load(x, true, transposed);
    if (!transposed) for (let k = 0; k < rank; k++) this.reflect(k, true);
    this.truncate(rank);
    if (transposed) {
      for (let k = 0; k < rank; k++) this.eliminateForward(k);
      for (let k = rank - 1; k >= 0; k--) this.reflect(k, false);
    } else {
      for (let k = rank - 1; k >= 0; k--) this.eliminateBackward(k);
    }
    this.store(x, true, transposed);
  }

  /** x = Q_k [R_k 0] Pᵀ x, or the transpose of that map. */
  multiply(x: Float64Array, rank: number, transposed: boolean): void {
    this.load(x, false, transposed);
    if (transposed) for (let k = 0; k < rank; k++) this.reflect(k, true);
    this.truncate(rank);
    if (transposed) {
      for (let k = rank - 1; k >= 0; k--) this.multiplyByRow(k);
    } else {
      for (let k = 0; k < rank; k++) this.multiplyByColumn(k);
      for (let k = rank - 1; k >= 0; k--) this.reflect(k, false);
    }
    this.store(x, false, transposed);
  }

  // A transpose is applied as the adjoint between two conjugations. A vector that runs along the columns is permuted.
  private load(x: Float64Array, inverse: boolean, transposed: boolean): void {
    const { work, columns, complex, scaling } = this;
    const alongColumns = inverse === transposed;
    rescale(x, alongColumns ? scaling.column : scaling.row, inverse, complex);
    for (let k = 0; k < this.size; k++) copyEntry(work, k, x, alongColumns ? columns[k] : k, complex);
    if (complex && transposed) conjugate(work);
  }

  private store(x: Float64Array, inverse: boolean, transposed: boolean): void {
    const { work, columns, complex, scaling } = this;
    const alongColumns = inverse !== transposed;
    if (complex && transposed) conjugate(work);
    for (let k = 0; k < this.size; k++) copyEntry(x, alongColumns ? columns[k] : k, work, k, complex);
    rescale(x, alongColumns ? scaling.column : scaling.row, inverse, complex);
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
