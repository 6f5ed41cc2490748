/** The inverse from a factorization by diagonal pivoting. */
import { copy, dot, fill } from '../../../blas/core/level1';
import { triangleStorage } from '../../../blas/core/storage';
import { symv } from '../../../blas/core/symmetric-level2';
import { trmm } from '../../../blas/core/triangular';
import { scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { CROSSOVER, tuned } from '../../../lib/precision/tuned';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { div, type Scalar, sub } from '../../../lib/scalar';
import { copyTriangle } from '../../auxiliary/lacpy';
import { invertTriangular } from '../triangular/trtri';
import { diagonalValue, pairOf } from './blocks';
import { IndefiniteFactors } from './factors';
import { gather } from './gather';
import type { Pivots } from './pivots';
import { exchangeInTriangle } from './syswapr';

/** The order from which matrix products pay, and the columns of the inverse that one of them forms. */
const BLOCKED_FROM = 512;
const STRIP = 32;

/**
 * Overwrites the factors of A = Pᵀ T D Tᴴ P with that triangle of A⁻¹ = Pᵀ T⁻ᴴ D⁻¹ T⁻¹ P, and returns 0. If a pivot is
 * zero, it returns that one's 1-based position instead.
 *
 * @param apart - The entries of D off the diagonal, if the form is gathered.
 */
export function invertIndefinite(a: Matrix, pivots: Pivots, hermitian: boolean, apart?: Vector): number {
  const { uplo, n, partners, exchanged } = pivots;
  const offDiagonal = apart ?? scratchVector(n, a.width);
  const factors = new IndefiniteFactors(triangleStorage(uplo, n, a), pivots, hermitian, offDiagonal);
  const singularAt = factors.firstZero();
  if (singularAt > 0) return singularAt;
  if (!apart) gather(pivots, a, offDiagonal);
  const crossover = tuned(CROSSOVER, a.width, hermitian ? 'HETRI' : 'SYTRI', BLOCKED_FROM, [n], uplo);
  if (n < crossover) invertByBordering(a, pivots, hermitian, offDiagonal);
  else invertByProducts(a, pivots, hermitian, factors);
  if (hermitian) for (let j = 0; j < n; j++) a.setValue(j, j, a.get(j, j));
  for (const row of exchanged.slice().reverse()) exchangeInTriangle(uplo, n, a, row, partners[row], hermitian);
  return 0;
}

/** From the last pivot back, the inverse X of what remained grows by a block's columns −X W, with its multipliers W. */
function invertByBordering(a: Matrix, { uplo, n, blocks }: Pivots, hermitian: boolean, apart: Vector): void {
  const stored = triangleStorage(uplo, n, a);
  const multipliers = scratchVector(n, a.width);
  const inverse = scratchVector(4, a.width);
  for (const block of blocks.slice().reverse()) {
    const { first, last } = block;
    const start = stored.firstOff(last);
    const count = stored.countOff(last);
    const border = (j: number): void => {
      copy(count, a.column(start, j), multipliers);
      symv(uplo, count, -1, a.block(start, start), multipliers, 0, a.column(start, j), hermitian);
    };
    /** Entry (i, j) within the block, from that of D⁻¹, just after `border(i)`. */
    const finish = (i: number, j: number, entry: Scalar): void =>
      a.setValue(i, j, sub(entry, dot(count, multipliers, a.column(start, j), hermitian)));

    border(first);
    if (first === last) {
      finish(first, first, div(1, diagonalValue(a.column(first, first), hermitian)));
      continue;
    }
    const pair = pairOf(stored, block, hermitian, apart);
    for (let k = 0; k < 4; k++) inverse.setValue(k, k % 3 === 0 ? 1 : 0);
    pair.solveElements(inverse, 0, 1);
    pair.solveElements(inverse, 2, 3);
    finish(first, first, inverse.value(0));
    border(last);
    finish(last, first, inverse.value(1));
    finish(last, last, inverse.value(3));
  }
}

/** Inverts T, and multiplies out. */
function invertByProducts(
  a: Matrix,
  { uplo, n, blocks }: Pivots,
  hermitian: boolean,
  factors: IndefiniteFactors,
): void {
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
}
