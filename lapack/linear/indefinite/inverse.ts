/** The inverse from a factorization by diagonal pivoting. */
import { fill } from '../../../blas/core/level1';
import { triangleStorage } from '../../../blas/core/storage';
import { trmm } from '../../../blas/core/triangular';
import { scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { copyTriangle } from '../../auxiliary/lacpy';
import { invertTriangular } from '../triangular/trtri';
import { IndefiniteFactors } from './factors';
import { gather } from './gather';
import type { Pivots } from './pivots';
import { exchangeInTriangle } from './syswapr';

/** Columns of the inverse that are formed together. */
const STRIP = 32;

/**
 * Overwrites the factors of A = Pᵀ T D Tᴴ P with that triangle of A⁻¹ = Pᵀ T⁻ᴴ D⁻¹ T⁻¹ P, and returns 0. If a pivot is
 * zero, it returns that one's 1-based position instead.
 *
 * @param apart - The entries of D off the diagonal, if the form is gathered.
 */
export function invertIndefinite(a: Matrix, pivots: Pivots, hermitian: boolean, apart?: Vector): number {
  const { uplo, n, blocks, partners, exchanged } = pivots;
  const offDiagonal = apart ?? scratchVector(n, a.width);
  const factors = new IndefiniteFactors(triangleStorage(uplo, n, a), pivots, hermitian, offDiagonal);
  const singularAt = factors.firstZero();
  if (singularAt > 0) return singularAt;
  if (!apart) gather(pivots, a, offDiagonal);
  invertTriangular(uplo, 'U', n, a);

  const product = scratchMatrix(n, n, a.width);
  copyTriangle(uplo, n, n, a, product);
  fill(n, 1, product.diagonal(0, 0));
  for (const block of blocks) {
    if (uplo === 'L') factors.solveBlock(block, block.last + 1, product);
    else factors.solveBlock(block, n - block.last, product.block(0, block.last));
  }
  // A strip of the wanted triangle depends only on the rows that it spans.
  for (let j = 0; j < n; j += STRIP) {
    const columns = Math.min(STRIP, n - j);
    const [first, rows] = uplo === 'L' ? [j, n - j] : [0, j + columns];
    trmm('L', uplo, hermitian ? 'C' : 'T', 'U', rows, columns, 1, a.block(first, first), product.block(first, j));
  }
  copyTriangle(uplo, n, n, product, a);

  if (hermitian) for (let j = 0; j < n; j++) a.setValue(j, j, a.get(j, j));
  for (const row of exchanged.slice().reverse()) exchangeInTriangle(uplo, n, a, row, partners[row], hermitian);
  return 0;
}
