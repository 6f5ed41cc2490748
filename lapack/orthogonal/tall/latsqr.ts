import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { checkPanelWidth, PanelFactors } from '../compact/panel-factors';
import { factorByBlocks, formByBlocks, RowBlocks } from './row-blocks';

/** Checks M and N of a matrix that is not wide. */
export function checkTall(call: Call, m: number, n: number): void {
  call.integer(1, 'm', m, 0);
  call.integer(2, 'n', n, 0, m);
}

/**
 * Computes the factorization A = {(*lq) L Q of a wide|Q R of a tall} {real|complex} matrix, one block of
 * {(*lq) columns|rows} at a time.
 *
 * @variant byRows - {(*lq) true|false}
 * @param m - Rows of A.
 * @param n - Columns of A, {(*lq) at least|at most} m.
 * @param mb - (*qr) Rows in the first block; the others have mb − n. There is only one unless n < mb < m.
 * @param mb - (*lq) Reflectors in each panel of a block, from 1 to m.
 * @param nb - (*qr) Reflectors in each panel of a block, from 1 to n.
 * @param nb - (*lq) Columns in the first block; the others have nb − m. There is only one unless m < nb < n.
 * @param a - [inout matrix(m, n)] A; on exit {(*lq) L|R}, and in the rest the reflectors of each block.
 * @param lda - Leading dimension of `a`.
 * @param t - (*qr) [out matrix(nb, n * (n < mb && mb < m ? ceil((m - n) / (mb - n)) : 1))] Receives the triangular
 *   factors of the panels, side by side in n columns for each block.
 * @param t - (*lq) [out matrix(mb, m * (m < nb && nb < n ? ceil((n - m) / (nb - m)) : 1))] Receives the triangular
 *   factors of the panels, side by side in m columns for each block.
 * @param ldt - Leading dimension of `t`, at least {(*lq) mb|nb}.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least {(*lq) mb · m|nb · n}; -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dlatsqr zlatsqr dlaswlq zlaswlq
 * @category QR factorization
 */
export function latsqr(
  call: Call,
  byRows: boolean,
  m: number,
  n: number,
  mb: number,
  nb: number,
  a: FieldArray,
  lda: number,
  t: FieldArray,
  ldt: number,
  work: ArrayArgument,
  lwork: number,
): number {
  const [length, k, height, panel] = byRows ? [n, m, nb, mb] : [m, n, mb, nb];
  if (byRows) {
    call.integer(1, 'm', m, 0);
    call.integer(2, 'n', n, m);
    checkPanelWidth(call, byRows, 3, mb, m);
    call.integer(4, 'nb', nb, call.width === REAL ? 0 : 1);
  } else {
    checkTall(call, m, n);
    call.integer(3, 'mb', mb, 1);
    checkPanelWidth(call, byRows, 4, nb, n);
  }
  call.leading(6, 'lda', lda, m);
  call.leading(8, 'ldt', ldt, panel);
  call.workspace(10, 'work', work, lwork, panel * k);
  if (!call.proceed()) return call.info;
  const blocks = new RowBlocks(length, k, height);
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const factors = new PanelFactors(call.matrix('t', t, panel, k * blocks.count, ldt, 'out'), panel);
  return call.run(k, () => factorByBlocks(byRows, blocks, matrix, factors));
}

/**
 * Forms the first n columns of the {orthogonal|unitary} factor Q of {dlatsqr|zlatsqr}{(*_row) , with little workspace|}.
 *
 * @variant inPlace - {(*_row) true|false}
 * @param m - Rows of A.
 * @param n - Columns of A, at most m.
 * @param mb - Rows in the first block, as given to {dlatsqr|zlatsqr}; more than n.
 * @param nb - Reflectors in each panel, as given to {dlatsqr|zlatsqr}. More than n counts as n.
 * @param a - [inout matrix(m, n)] The reflectors; on exit the orthonormal columns.
 * @param lda - Leading dimension of `a`.
 * @param t - [in matrix(min(nb, n), n * (mb < m ? ceil((m - n) / (mb - n)) : 1))] The triangular factors of the panels.
 * @param ldt - Leading dimension of `t`, at least min(nb, n).
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least {(*_row) 1|max(2, (m + min(nb, n)) · n)}; -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dorgtsqr zungtsqr dorgtsqr_row zungtsqr_row
 * @category QR factorization
 */
export function orgtsqr(
  call: Call,
  inPlace: boolean,
  m: number,
  n: number,
  mb: number,
  nb: number,
  a: FieldArray,
  lda: number,
  t: FieldArray,
  ldt: number,
  work: ArrayArgument,
  lwork: number,
): number {
  const panel = Math.min(nb, n);
  checkTall(call, m, n);
  call.integer(3, 'mb', mb, n + 1);
  call.integer(4, 'nb', nb, 1);
  call.leading(6, 'lda', lda, m);
  call.leading(8, 'ldt', ldt, panel);
  if (inPlace) call.workspace(10, 'work', work, lwork, 1, call.width, panel * Math.max(panel, n - panel));
  else call.workspace(10, 'work', work, lwork, Math.max(2, (m + panel) * n));
  if (!call.proceed()) return call.info;
  const blocks = new RowBlocks(m, n, mb);
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const factors = new PanelFactors(call.matrix('t', t, panel, n * blocks.count, ldt, 'in'), panel);
  return call.run(n, () => formByBlocks(blocks, matrix, factors));
}
