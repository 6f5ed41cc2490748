/**
 * Aasen's factorization P A Pᵀ = L T Lᴴ with a tridiagonal T (BIT 11, 1971), in the partitioned form of Rozložník,
 * Shklarski and Toledo (ACM Trans. Math. Softw. 37, 2011).
 */
import { axpy, conjugate, copy, scale, swap } from '../../../blas/core/level1';
import { argMaxAbs } from '../../../blas/core/norms';
import type { Uplo } from '../../../blas/core/options';
import { scratchVector } from '../../../lib/precision/scratch';
import { BLOCK_SIZE, tuned } from '../../../lib/precision/tuned';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { conj, isZero, neg, type Scalar } from '../../../lib/scalar';
import { scaleByQuotient } from '../general/getrf';
import { exchangeRows } from '../general/laswp';
import { updateAsLower } from '../storage/mirror';
import { solveTriangular } from '../triangular/trtrs';
import { factorTridiagonal, solveTridiagonal } from '../tridiagonal/tridiagonal-lu';
import { diagonalValue } from './blocks';
import { Panel } from './panel';

const PANEL = 48;

/** What the factorizations in one and two stages share. */
export interface AasenFactors {
  readonly uplo: Uplo;
  readonly n: number;
  readonly a: Matrix;
  readonly ipiv: Int32Array;
  readonly hermitian: boolean;
}

/** Lets `factor` work on a lower triangle. The transpose of an upper one gives A = Uᴴ T U. */
export function factorAsLower<Result>(uplo: Uplo, n: number, a: Matrix, factor: (lower: Matrix) => Result): Result {
  return uplo === 'L' ? factor(a) : updateAsLower(n, a, (j) => a.row(j, j), factor);
}

/** Overwrites a triangle of A with T and, beyond it, the columns of L after the first, which is that of the identity. */
export function factorAasen({ uplo, n, a, ipiv, hermitian }: AasenFactors): void {
  const preferred = tuned(BLOCK_SIZE, a.width, hermitian ? 'HETRF_AA' : 'SYTRF_AA', PANEL, [n], uplo);
  const blockSize = Math.max(Math.min(preferred, n), 1);
  if (n > 0) factorAsLower(uplo, n, a, (lower) => new Reduction(n, lower, ipiv, hermitian, blockSize).run());
}

/** The panel holds columns of H = L T and of conj(L), since A = H Lᴴ. Column j of L lies in column j − 1 of A. */
class Reduction {
  private readonly panel: Panel;

  constructor(
    private readonly n: number,
    private readonly a: Matrix,
    private readonly ipiv: Int32Array,
    private readonly hermitian: boolean,
    private readonly blockSize: number,
  ) {
    this.panel = new Panel(n, a, hermitian, blockSize + 1);
  }

  run(): void {
    const { n, a, ipiv, blockSize } = this;
    ipiv[0] = 1;
    if (this.hermitian) a.setValue(0, 0, a.get(0, 0));
    if (n > 1) this.pivot(0, 0);
    for (let first = 1; first < n; first += blockSize) {
      const end = Math.min(first + blockSize, n);
      for (let j = first; j < end; j++) {
        this.reduceColumn(j);
        if (j + 1 < n) this.pivot(j, first - 1);
      }
      if (first + 1 < n) exchangeRows(first - 1, a, first + 1, Math.min(end, n - 1), (i) => ipiv[i] - 1);
      if (end < n) this.closePanel(end);
    }
  }

  /** Column j of H combines three columns of L. Taking away the two known ones leaves T(j, j) and a multiple of the next. */
  private reduceColumn(j: number): void {
    const { n, a, panel } = this;
    const column = a.column(j, j);
    const multipliers = a.column(j + 1, j - 1);
    panel.fetch(j, j, panel.size);
    copy(n - j, panel.products.column(j, panel.size), column);
    if (panel.size > 0) axpy(n - j, neg(this.aboveDiagonal(j)), a.column(j, j - 2), column);
    const diagonal = diagonalValue(column, this.hermitian);
    column.setValue(0, diagonal);
    axpy(n - j - 1, neg(diagonal), multipliers, column.from(1));
    panel.copyMirrored(n - j - 1, multipliers, panel.multipliers.column(j + 1, panel.size++));
  }

  /** Makes the largest entry under the diagonal T(j + 1, j). The exchange is put off for the columns before `from`. */
  private pivot(j: number, from: number): void {
    const { n, a } = this;
    const row = j + 1 + argMaxAbs(n - j - 1, a.column(j + 1, j));
    this.ipiv[j + 1] = row + 1;
    if (row !== j + 1) {
      this.panel.exchange(j + 1, row, 0);
      swap(j + 1 - from, a.row(j + 1, from), a.row(row, from));
    }
    const pivot = a.value(j + 1, j);
    if (!isZero(pivot)) scaleByQuotient(n - j - 2, 1, pivot, a.column(j + 2, j));
  }

  /** The update is symmetric only with the term of T(j − 1, j), which the next panel then does without. */
  private closePanel(j: number): void {
    const { n, a, panel } = this;
    const product = panel.products.column(j, panel.size);
    const multipliers = panel.multipliers.column(j, panel.size++);
    copy(n - j, a.column(j, j - 2), product);
    scale(n - j, this.aboveDiagonal(j), product);
    panel.copyMirrored(n - j, a.column(j, j - 1), multipliers);
    multipliers.setValue(0, 1);
    panel.apply(j);
  }

  /** T(j − 1, j). */
  private aboveDiagonal(j: number): Scalar {
    const below = this.a.value(j, j - 1);
    return this.hermitian ? conj(below) : below;
  }
}

/** Overwrites B with A⁻¹ B, where T has the given bandwidth and `solveBand` overwrites B with T⁻¹ B. */
export function solveAround(
  { uplo, n, a, ipiv, hermitian }: AasenFactors,
  bandwidth: number,
  nrhs: number,
  b: Matrix,
  solveBand: () => void,
): void {
  if (n <= bandwidth) return solveBand();
  const partner = (i: number): number => ipiv[i] - 1;
  const mirror = hermitian ? 'C' : 'T';
  const triangular = uplo === 'L' ? a.block(bandwidth, 0) : a.block(0, bandwidth);
  const rest = b.block(bandwidth, 0);
  exchangeRows(nrhs, b, 0, n - 1, partner);
  solveTriangular(uplo, uplo === 'L' ? 'N' : mirror, 'U', n - bandwidth, nrhs, triangular, rest);
  solveBand();
  solveTriangular(uplo, uplo === 'L' ? mirror : 'N', 'U', n - bandwidth, nrhs, triangular, rest);
  exchangeRows(nrhs, b, n - 1, 0, partner);
}

/** Overwrites B with A⁻¹ B and returns 0, or returns the 1-based position of a zero pivot in the elimination of T. */
export function solveAasen(factors: AasenFactors, nrhs: number, b: Matrix): number {
  const { uplo, n, a, hermitian } = factors;
  const vector = (): Vector => scratchVector(n, a.width);
  const lu = { n, below: vector(), diagonal: vector(), above: vector(), second: vector(), pivots: new Int32Array(n) };
  const stored = uplo === 'L' ? a.diagonal(1, 0) : a.diagonal(0, 1);
  copy(n, a.diagonal(0, 0), lu.diagonal);
  copy(n - 1, stored, lu.below);
  copy(n - 1, stored, lu.above);
  if (hermitian) conjugate(n - 1, uplo === 'L' ? lu.above : lu.below);
  const singularAt = factorTridiagonal(lu);
  if (singularAt > 0) return singularAt;
  solveAround(factors, 1, nrhs, b, () => {
    for (let j = 0; j < nrhs; j++) solveTridiagonal(lu, 'N', b.column(0, j));
  });
  return 0;
}
