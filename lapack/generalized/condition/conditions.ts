/** Reciprocal condition numbers of the eigenvalues and eigenvectors of a generalized Schur form. */
import { gemm } from '../../../blas/core/gemm';
import { dot, realDot } from '../../../blas/core/level1';
import { norm2 } from '../../../blas/core/norms';
import type { LogicalArray } from '../../../lib/arguments';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import { type Matrix, type Vector } from '../../../lib/precision/views';
import { abs, hypot } from '../../../lib/scalar';
import { type DiagonalBlock, diagonalBlocks, selectBlocks, totalOrder } from '../../nonsymmetric/blocks/blocks';
import { isPairAt } from '../../nonsymmetric/blocks/moving-block';
import { isFiniteForm } from '../../nonsymmetric/blocks/non-finite';
import { copySchurForm, type Pencil, subpencil } from '../pencil';
import { movePencilBlock } from '../reorder/move';
import { blockEigenvalues } from '../blocks/lag2';
import { quickSeparation } from '../sylvester/separation';

/**
 * Stores, for each selected eigenvalue in turn, the reciprocal condition number of the eigenvalue in `s` and an
 * estimate of that of its eigenvectors in `dif`. Either may be null; `vl` and `vr` are needed for `s` alone.
 *
 * @param select - Which eigenvalues; all if null.
 */
export function pencilConditions(
  n: number,
  a: Matrix,
  b: Matrix,
  vl: Matrix | null,
  vr: Matrix | null,
  s: Vector | null,
  dif: Vector | null,
  select: LogicalArray | null = null,
): void {
  const mark = markScratch();
  const wanted = selectBlocks(diagonalBlocks(n, a), select);
  const copy = { a: scratchMatrix(n, n, a.width), b: scratchMatrix(n, n, a.width) };
  copySchurForm(n, { a, b }, copy);
  if (s) storePerEigenvalue(wanted, s, eigenvalueConditions(n, copy, totalOrder(wanted), vl!, vr!));
  if (dif) {
    const isFinite = isFiniteForm(n, a) && isFiniteForm(n, b, 0);
    storePerEigenvalue(wanted, dif, (block) => {
      if (!isFinite) return NaN;
      copySchurForm(n, { a, b }, copy);
      return eigenvectorCondition(n, copy, block);
    });
  }
  releaseScratch(mark);
}

/** Both eigenvalues of a pair get the value of their block. */
function storePerEigenvalue(
  blocks: DiagonalBlock[],
  target: Vector,
  value: (block: DiagonalBlock, column: number) => number,
): void {
  let column = 0;
  for (const block of blocks) {
    target.set(column, value(block, column));
    if (block.order === 2) target.set(column + 1, target.get(column));
    column += block.order;
  }
}

/** The function that gives √(|yᴴ A x|² + |yᴴ B x|²) / (‖x‖ ‖y‖) for a block's vectors, or −1 for an eigenvalue 0 / 0. */
function eigenvalueConditions(
  n: number,
  pencil: Pencil,
  m: number,
  vl: Matrix,
  vr: Matrix,
): (block: DiagonalBlock, column: number) => number {
  const images = [pencil.a, pencil.b].map((matrix) => {
    const image = scratchMatrix(n, m, matrix.width);
    gemm('N', 'N', n, m, n, 1, matrix, vr, 0, image);
    return image;
  });
  return ({ order }, j) => {
    const [withA, withB] = images.map((image) => {
      if (order === 1) return abs(dot(n, vl.column(0, j), image.column(0, j)));
      const part = (k: number, l: number): number => realDot(n, vl.column(0, j + k), image.column(0, j + l));
      return hypot(part(0, 0) + part(1, 1), part(0, 1) - part(1, 0));
    });
    const length = (v: Matrix): number =>
      hypot(norm2(n, v.column(0, j)), order === 1 ? 0 : norm2(n, v.column(0, j + 1)));
    const size = hypot(withA, withB);
    return size === 0 && order === 1 ? -1 : size / length(vl) / length(vr);
  };
}

/** Estimates Difl between a block and the rest, after moving it to the top; 0 if it cannot be moved. */
function eigenvectorCondition(n: number, pencil: Pencil, { top, order }: DiagonalBlock): number {
  const { a, b } = pencil;
  if (n === 1) return hypot(a.abs(0, 0), b.abs(0, 0));
  const withinPair = order === 2 ? pairSeparation(subpencil(pencil, top, top)) : Infinity;
  if (!movePencilBlock(n, a, b, null, null, top, 0).complete) return 0;
  const size = isPairAt(n, a, 0) ? 2 : 1;
  if (size === n) return withinPair;
  return Math.min(withinPair, quickSeparation(n - size, size, subpencil(pencil, size, size), pencil));
}

/** Difl between α / β and its conjugate: the smaller singular value of [α, −conj(α); β, −β]. */
function pairSeparation({ a, b }: Pencil): number {
  const { scale1: beta, wr1: re, wi: im } = blockEigenvalues(a, b);
  const larger = (hypot(re, im + beta) + hypot(re, im - beta)) / Math.SQRT2;
  return 2 * beta * (im / larger);
}
