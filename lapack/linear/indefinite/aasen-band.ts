/**
 * Aasen's factorization in two stages: P A Pᵀ = L T Lᴴ with a band matrix T, and the LU factorization of T. See Ballard
 * et al., Communication-avoiding symmetric-indefinite factorization (SIAM J. Matrix Anal. Appl. 35, 2014).
 */
import { gemm } from '../../../blas/core/gemm';
import { axpy, conjugate, copy, fill, scale, swap } from '../../../blas/core/level1';
import type { Uplo } from '../../../blas/core/options';
import { bandAsFull } from '../../../blas/core/storage';
import { gemmt } from '../../../blas/core/symmetric-level3';
import { trsm } from '../../../blas/core/triangular';
import { scratchMatrix } from '../../../lib/precision/scratch';
import { BLOCK_SIZE, tuned } from '../../../lib/precision/tuned';
import type { Matrix, Width } from '../../../lib/precision/views';
import { copyTriangle } from '../../auxiliary/lacpy';
import { BandLu } from '../band/band-lu';
import { factorLu } from '../general/getrf';
import { exchangeRows } from '../general/laswp';
import { exchangeSymmetric } from '../storage/mirror';
import { type AasenFactors, factorAsLower, solveAround } from './aasen';

const BANDWIDTH = 16;

/** The bandwidth of T where there is room for it. */
export function preferredBandwidth(uplo: Uplo, n: number, width: Width, hermitian: boolean): number {
  const routine = hermitian ? 'HETRF_AA_2STAGE' : 'SYTRF_AA_2STAGE';
  return Math.max(Math.min(tuned(BLOCK_SIZE, width, routine, BANDWIDTH, [n], uplo), n), 1);
}

/** The rows that the LU factors of T take in band storage. */
export const bandRows = (bandwidth: number): number => 3 * bandwidth + 1;

/** The LU factors of T, as `gbtrf` stores them. Their first element, which that leaves unused, holds the bandwidth. */
export interface Band {
  readonly bandwidth: number;
  readonly lu: Matrix;
  readonly ipiv: Int32Array;
}

/** Overwrites A with L beyond the band. Returns the 1-based position of the first zero pivot of T, or 0. */
export function factorInTwoStages({ uplo, n, a, ipiv, hermitian }: AasenFactors, band: Band): number {
  const { bandwidth, lu } = band;
  const rows = factorAsLower(uplo, n, a, (lower) => new BandReduction(n, lower, ipiv, hermitian, bandwidth).run());
  const t = bandAsFull(lu, 2 * bandwidth);
  for (let j = 0; j < n; j++) {
    const first = Math.max(j - bandwidth, 0);
    const count = Math.min(j + bandwidth + 1, n) - first;
    const corner = j - (j % bandwidth) - bandwidth;
    fill(bandRows(bandwidth), 0, lu.column(0, j));
    // A row serves as a column: of T itself after conjugation, and of the upper triangle's T as it is.
    copy(count, rows.row(j, first - corner), t.column(first, j));
    if (hermitian && uplo === 'L') conjugate(count, t.column(first, j));
  }
  const singularAt = new BandLu(n, n, bandwidth, bandwidth, lu, band.ipiv).factor();
  lu.setValue(0, 0, bandwidth);
  return singularAt;
}

/** Overwrites B with A⁻¹ B. */
export function solveInTwoStages(factors: AasenFactors, { bandwidth, lu, ipiv }: Band, nrhs: number, b: Matrix): void {
  const { n } = factors;
  solveAround(factors, bandwidth, nrhs, b, () => new BandLu(n, n, bandwidth, bandwidth, lu, ipiv).solve('N', nrhs, b));
}

/**
 * Aasen's method on blocks of order nb, from the left, by way of H = T Lᴴ. L starts with a block of the identity, and its
 * other blocks lie one place to the left in A, with their ones and zeros. Blocks are named by their first row and column.
 */
class BandReduction {
  /** The three blocks of each block row of T, side by side. */
  private readonly t: Matrix;
  /** The current block column of H. */
  private readonly h: Matrix;
  private readonly mirror: 'C' | 'T';

  constructor(
    private readonly n: number,
    private readonly a: Matrix,
    private readonly ipiv: Int32Array,
    private readonly hermitian: boolean,
    private readonly nb: number,
  ) {
    this.t = scratchMatrix(n, 3 * nb, a.width);
    this.h = scratchMatrix(n, nb, a.width);
    this.mirror = hermitian ? 'C' : 'T';
  }

  run(): Matrix {
    const { n, nb } = this;
    for (let i = 0; i < Math.min(nb, n); i++) this.ipiv[i] = i + 1;
    for (let j = 0; j < n; j += nb) {
      const order = Math.min(nb, n - j);
      for (let i = nb; i < j; i += nb) this.formH(i, j, order);
      this.formDiagonalBlock(j, order);
      if (j + nb < n) this.formNextColumn(j);
    }
    return this.t;
  }

  /** H(i, j) = T(i, :) L(j, :)ᴴ, where block row j has `order` rows. Only the blocks of L from nb to j are not zero. */
  private formH(i: number, j: number, order: number): void {
    const { a, t, h, nb } = this;
    const first = Math.max(i - nb, nb);
    const terms = Math.min(i + 2 * nb, j + order) - first;
    const rows = i === j ? order : nb;
    gemm('N', this.mirror, rows, order, terms, 1, t.block(i, first - i + nb), a.block(j, first - nb), 0, h.block(i, 0));
  }

  /** T(j, j), from A(j, j) = L(j, :) H(:, j). */
  private formDiagonalBlock(j: number, order: number): void {
    const { a, t, h, nb } = this;
    const block = t.block(j, nb);
    copyTriangle('L', order, order, a.block(j, j), block);
    if (j > nb) {
      // While T(j, j) is missing from H(j, j), the product is the part of A(j, j) that the rest of T explains.
      gemm('N', this.mirror, order, order, nb, 1, t.block(j, 0), a.block(j, j - 2 * nb), 0, h.block(j, 0));
      gemmt('L', 'N', 'N', order, j - nb + order, -1, a.block(j, 0), h.block(nb, 0), 1, block);
    }
    this.mirrorLower(order, block);
    if (j === 0) return;
    trsm('L', 'L', 'N', 'U', order, order, 1, a.block(j, j - nb), block);
    trsm('R', 'L', this.mirror, 'U', order, order, 1, a.block(j, j - nb), block);
    // The mean of the two triangles keeps the residual of these solves small, which one of them alone would not.
    this.copyMirrored(order, order, block, h.block(j, 0));
    for (let k = 0; k < order; k++) {
      scale(order - k, 0.5, block.column(k, k));
      axpy(order - k, 0.5, h.column(j + k, k), block.column(k, k));
    }
    this.mirrorLower(order, block);
  }

  /** What remains of block column j is L(:, j + nb) H(j + nb, j), which an LU factorization parts. */
  private formNextColumn(j: number): void {
    const { n, a, t, h, nb } = this;
    const next = j + nb;
    const order = Math.min(nb, n - next);
    const column = a.block(next, j);
    if (j > 0) {
      this.formH(j, j, nb);
      gemm('N', 'N', n - next, nb, j, -1, a.block(next, 0), h.block(nb, 0), 1, column);
    }
    factorLu(n - next, nb, column, this.ipiv.subarray(next));
    this.exchange(next, order);

    const below = t.block(next, 0);
    copyTriangle('U', order, nb, column, below);
    if (j > 0) trsm('R', 'L', this.mirror, 'U', order, nb, 1, a.block(j, j - nb), below);
    this.copyMirrored(order, nb, below, t.block(j, 2 * nb));
    for (let k = 0; k < nb; k++) fill(Math.min(k, order), 0, column.column(0, k));
    fill(order, 1, column.diagonal(0, 0));
  }

  /** Applies the exchanges of the rows from `first` on to the earlier columns of L and to the rest of A. */
  private exchange(first: number, count: number): void {
    const { n, a, ipiv } = this;
    for (let i = first; i < first + count; i++) {
      const partner = (ipiv[i] += first) - 1;
      if (partner === i) continue;
      swap(i - first, a.row(i, first), a.row(partner, first));
      exchangeSymmetric(n, a, i, partner, this.hermitian);
    }
    exchangeRows(first - this.nb, a, first, first + count - 1, (i) => ipiv[i] - 1);
  }

  /** Y = Xᵀ or Xᴴ, for an m × n matrix X. */
  private copyMirrored(m: number, n: number, x: Matrix, y: Matrix): void {
    for (let i = 0; i < m; i++) {
      copy(n, x.row(i, 0), y.column(0, i));
      if (this.hermitian) conjugate(n, y.column(0, i));
    }
  }

  /** Completes a block from its lower triangle. */
  private mirrorLower(order: number, block: Matrix): void {
    for (let k = 0; k < order; k++) {
      this.copyMirrored(1, k, block.block(k, 0), block.block(0, k));
      if (this.hermitian) block.setValue(k, k, block.get(k, k));
    }
  }
}
