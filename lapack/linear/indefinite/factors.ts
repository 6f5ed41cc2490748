import { fill, swap } from '../../../blas/core/level1';
import type { Uplo } from '../../../blas/core/options';
import { trmm } from '../../../blas/core/triangular';
import { scratchMatrix, uninitializedMatrix } from '../../../lib/precision/scratch';
import type { Matrix } from '../../../lib/precision/views';
import { copyTriangle } from '../../auxiliary/lacpy';
import { reciprocalCondition } from '../expert/condition';
import { asColumn } from '../expert/refinement';
import { scaleByQuotient } from '../general/getrf';
import { invertTriangular } from '../triangular/trtri';
import { solveTriangular } from '../triangular/trtrs';
import { diagonalValue, firstZeroBlock, type PivotBlock, solvePair } from './blocks';
import { gatherExchanges } from './syconv';

/** A Bunch-Kaufman factorization as A = Pᵀ T D Tᴴ P, where the unit triangular T serves the BLAS. */
export class IndefiniteFactors {
  private readonly triangular: Matrix;
  private readonly mirror: 'C' | 'T';

  /** @param stored - The factors as `factorIndefinite` leaves them. */
  constructor(
    private readonly uplo: Uplo,
    private readonly n: number,
    private readonly stored: Matrix,
    private readonly blocks: PivotBlock[],
    private readonly hermitian: boolean,
  ) {
    this.mirror = hermitian ? 'C' : 'T';
    this.triangular = uninitializedMatrix(n, n, stored.width);
    copyTriangle(uplo, n, n, stored, this.triangular);
    for (const { first, last } of blocks) if (first !== last) this.triangular.setValue(last, first, 0);
    gatherExchanges(blocks, this.triangular);
  }

  /** Overwrites B with A⁻¹ B. */
  solve(nrhs: number, b: Matrix): void {
    const { uplo, n, triangular } = this;
    for (const { last, partner } of this.blocks) swap(nrhs, b.row(last, 0), b.row(partner, 0));
    solveTriangular(uplo, 'N', 'U', n, nrhs, triangular, b);
    this.solveDiagonal(nrhs, b);
    solveTriangular(uplo, this.mirror, 'U', n, nrhs, triangular, b);
    for (const { last, partner } of this.blocks.slice().reverse()) swap(nrhs, b.row(last, 0), b.row(partner, 0));
  }

  /** Estimates the reciprocal condition number from the 1-norm of A. As in the reference, A⁻¹ stands for its adjoint. */
  condition(norm: number): number {
    const { n, stored } = this;
    if (firstZeroBlock(this.blocks, stored) > 0) return 0;
    return reciprocalCondition(n, stored.width, norm, (x) => this.solve(1, asColumn(n, x)));
  }

  /** Overwrites the stored factors with that triangle of A⁻¹ = Pᵀ T⁻ᴴ D⁻¹ T⁻¹ P. Nothing can be solved after that. */
  invert(): void {
    const { uplo, n, stored, triangular } = this;
    invertTriangular(uplo, 'U', n, triangular);
    const product = scratchMatrix(n, n, stored.width);
    copyTriangle(uplo, n, n, triangular, product);
    fill(n, 1, product.diagonal(0, 0));
    this.solveDiagonal(n, product);
    trmm('L', uplo, this.mirror, 'U', n, n, 1, triangular, product);
    const place = Int32Array.from({ length: n }, (_, i) => i);
    for (const { last, partner } of this.blocks.slice().reverse())
      [place[last], place[partner]] = [place[partner], place[last]];
    for (let j = 0; j < n; j++) {
      const [first, end] = uplo === 'U' ? [0, j + 1] : [j, n];
      for (let i = first; i < end; i++) stored.setValue(i, j, product.value(place[i], place[j]));
      stored.setValue(j, j, diagonalValue(stored, j, this.hermitian));
    }
  }

  private solveDiagonal(nrhs: number, b: Matrix): void {
    const { stored, hermitian } = this;
    for (const { first, last } of this.blocks) {
      if (first === last) scaleByQuotient(nrhs, 1, diagonalValue(stored, first, hermitian), b.row(first, 0));
      else solvePair(stored, first, last, hermitian, nrhs, b.row(first, 0), b.row(last, 0));
    }
  }
}
