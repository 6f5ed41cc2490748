/**
 * Householder reconstruction. If reflectors I − V T Vᴴ have the first columns Q S, for a diagonal S of signs, then
 * Q − [S; 0] = V U with U = −T V₁ᴴ S: an LU factorization gives V, and its triangles give T.
 *
 * G. Ballard, J. Demmel, L. Grigori, M. Jacquelin, N. Knight and H. D. Nguyen, Reconstructing Householder vectors from
 * tall-skinny QR, J. Parallel Distrib. Comput. 85 (2015), 3-31.
 */
import { gemm } from '../../../blas/core/gemm';
import { fill, scale } from '../../../blas/core/level1';
import { trsm } from '../../../blas/core/triangular';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { copySign } from '../../../lib/scalar';
import { copyTriangle } from '../../auxiliary/lacpy';
import { PanelFactors } from '../compact/panel-factors';
import { panels } from '../qr/panel-width';
import { checkTall } from './latsqr';
import { factorByBlocks, formByBlocks, RowBlocks } from './row-blocks';

/** Factors A − S = L U, of order n > 0. Each sign moves its pivot away from 0, so that no rows need exchanging. */
function factorShifted(n: number, a: Matrix, signs: Vector): void {
  if (n === 1) {
    signs.setValue(0, -copySign(1, a.get(0, 0)));
    return a.set(0, 0, a.get(0, 0) - signs.get(0));
  }
  const [half, rest] = [Math.floor(n / 2), Math.ceil(n / 2)];
  const [below, beside, trailing] = [a.block(half, 0), a.block(0, half), a.block(half, half)];
  factorShifted(half, a, signs);
  trsm('R', 'U', 'N', 'N', rest, half, 1, a, below);
  trsm('L', 'L', 'N', 'U', half, rest, 1, a, beside);
  gemm('N', 'N', rest, rest, half, -1, below, beside, 1, trailing);
  factorShifted(rest, trailing, signs.from(half));
}

/** Overwrites the n > 0 orthonormal columns of A with U and V, and finds the signs and the T of each panel. */
function reconstructReflectors(m: number, n: number, panel: number, a: Matrix, t: Matrix, signs: Vector): void {
  factorShifted(n, a, signs);
  trsm('R', 'U', 'N', 'N', m - n, n, 1, a, a.block(n, 0));
  for (const [first, k] of panels(n, panel)) {
    const [diagonal, factor] = [a.block(first, first), t.block(0, first)];
    copyTriangle('U', k, k, diagonal, factor);
    for (let j = 0; j < k; j++) scale(j + 1, -signs.get(first + j), factor.column(0, j));
    for (let j = 0; j < k - 1; j++) fill(panel - j - 1, 0, factor.column(j + 1, j));
    trsm('R', 'L', 'C', 'U', k, k, 1, diagonal, factor);
  }
}

/**
 * Finds reflectors, in the compact form of {dgeqrt|zgeqrt}, whose product starts with given orthonormal columns, up to
 * their signs.
 *
 * @param m - Rows of A.
 * @param n - Columns of A, at most m.
 * @param nb - Reflectors in each block, at least 1. More than n counts as n.
 * @param a - [inout matrix(m, n)] The orthonormal columns Q; on exit the reflectors V below the diagonal, and the
 *   triangle U of Q − [diag(d); 0] = V U.
 * @param lda - Leading dimension of `a`.
 * @param t - [out matrix(min(nb, n), n)] Receives the upper triangular factors of the blocks, side by side.
 * @param ldt - Leading dimension of `t`, at least min(nb, n).
 * @param d - [out n] Receives the signs, 1 or -1: column j of Q is d(j) times column j of the product.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dorhr_col zunhr_col
 * @category QR factorization
 */
export function orhrCol(
  call: Call,
  m: number,
  n: number,
  nb: number,
  a: FieldArray,
  lda: number,
  t: FieldArray,
  ldt: number,
  d: FieldArray,
): number {
  const panel = Math.min(nb, n);
  checkTall(call, m, n);
  call.integer(3, 'nb', nb, 1);
  call.leading(5, 'lda', lda, m);
  call.leading(7, 'ldt', ldt, panel);
  if (call.failed) return call.info;
  if (n === 0) return call.finish();
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const factors = call.matrix('t', t, panel, n, ldt, 'out');
  const signs = call.vector('d', d, n, 'out');
  return call.run(n, () => reconstructReflectors(m, n, panel, matrix, factors, signs));
}

/** Factors A by blocks of rows, in panels of `inner` reflectors, and rewrites Q as one reflector for each column. */
function factorAndReconstruct(blocks: RowBlocks, inner: number, panel: number, a: Matrix, t: Matrix): void {
  const { length: m, k: n } = blocks;
  const factors = new PanelFactors(scratchMatrix(inner, n * blocks.count, a.width), inner);
  const [r, signs] = [scratchMatrix(n, n, a.width), scratchVector(n, a.width)];
  factorByBlocks(false, blocks, a, factors);
  copyTriangle('U', n, n, a, r);
  formByBlocks(blocks, a, factors);
  reconstructReflectors(m, n, panel, a, t, signs);
  for (let i = 0; i < n; i++) scale(n - i, signs.get(i), r.row(i, i));
  copyTriangle('U', n, n, r, a);
}

/**
 * Computes the factorization A = Q R of a tall {real|complex} matrix as {dlatsqr|zlatsqr} does, and stores it as
 * {dgeqrt|zgeqrt} does.
 *
 * @param m - Rows of A.
 * @param n - Columns of A, at most m.
 * @param mb1 - Rows in the first block of the factorization, more than n.
 * @param nb1 - Reflectors in each panel of such a block, at least 1.
 * @param nb2 - Reflectors in each block of the result, at least 1. More than n counts as n.
 * @param a - [inout matrix(m, n)] A; on exit R, and below its diagonal the reflectors.
 * @param lda - Leading dimension of `a`.
 * @param t - [out matrix(min(nb2, n), n)] Receives the upper triangular factors of the blocks, side by side.
 * @param ldt - Leading dimension of `t`, at least min(nb2, n).
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least n · (n + b · p) + max(1, n, p², p · (n − p)) for p = min(nb1, n) and b blocks
 *   of rows; -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgetsqrhrt zgetsqrhrt
 * @category QR factorization
 */
export function getsqrhrt(
  call: Call,
  m: number,
  n: number,
  mb1: number,
  nb1: number,
  nb2: number,
  a: FieldArray,
  lda: number,
  t: FieldArray,
  ldt: number,
  work: ArrayArgument,
  lwork: number,
): number {
  const [inner, panel] = [Math.min(nb1, n), Math.min(nb2, n)];
  checkTall(call, m, n);
  call.integer(3, 'mb1', mb1, n + 1);
  call.integer(4, 'nb1', nb1, 1);
  call.integer(5, 'nb2', nb2, 1);
  call.leading(7, 'lda', lda, m);
  call.leading(9, 'ldt', ldt, panel);
  const blocks = new RowBlocks(m, n, mb1);
  const least = n * (n + blocks.count * inner) + Math.max(1, n, inner * Math.max(inner, n - inner));
  call.workspace(11, 'work', work, lwork, least);
  if (!call.proceed()) return call.info;
  if (n === 0) return call.finish();
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const factors = call.matrix('t', t, panel, n, ldt, 'out');
  return call.run(n, () => factorAndReconstruct(blocks, inner, panel, matrix, factors));
}
