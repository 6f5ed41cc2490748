import { type LogicalArray, setLogical } from '../../../lib/arguments';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import { diagonalBlocks, selectBlocks, totalOrder } from '../blocks/blocks';
import { triangularEigenvectors } from './triangular';

/**
 * Computes right eigenvectors (T x = λ x) and left ones (y{ᵀ|ᴴ} T = λ y{ᵀ|ᴴ}) of a {real Schur form T. A complex pair
 * takes two columns: the real and imaginary parts of the vector for the eigenvalue with positive imaginary part|complex
 * upper triangular matrix T}. Each vector is scaled so that its largest |re| + |im| is 1. The algorithm is blocked,
 * whatever the workspace.
 *
 * @variant hasLengths - {(*3) true|false}
 * @param side - 'R' for right eigenvectors, 'L' for left ones, 'B' for both.
 * @param howmny - 'A' for all, 'B' for all, multiplied by the matrices in `vl` and `vr`, 'S' for those in `select`.
 * @param select - [{inout|in} n if howmny == 'S'] For howmny = 'S', which eigenvalues.{ Either flag of a complex pair
 *   selects it; on exit the first is set and the second cleared.|}
 * @param n - Order of T.
 * @param t - [in matrix(n, n)] T, as {dhseqr|zhseqr} leaves it. It is not changed.
 * @param ldt - Leading dimension of `t`.
 * @param vl - [inout matrix(n, mm) if side != 'R'] Receives the left eigenvectors, in the order of their eigenvalues.
 *   For howmny = 'B' it holds an n × n matrix on entry, usually the Schur vectors. Not referenced for side = 'R'.
 * @param ldvl - Leading dimension of `vl`.
 * @param vr - [inout matrix(n, mm) if side != 'L'] As `vl`, for the right eigenvectors. Not referenced for side = 'L'.
 * @param ldvr - Leading dimension of `vr`.
 * @param mm - Number of columns available in `vl` and `vr`.
 * @param m - [out] Receives the number of columns needed.
 * @param work - (*trevc) [work {3 * n|2 * n}] Workspace of {3n|2n} elements, or null.
 * @param work - (*trevc3) [work lwork] Workspace, or null.
 * @param lwork - (*trevc3) Length of `work`, at least max(1, {3n|2n}); -1 for a query.
 * @param rwork - (ztrevc) [work n] Workspace of n reals, or null.
 * @param rwork - (ztrevc3) [work lrwork] Real workspace, or null.
 * @param lrwork - (ztrevc3) Length of `rwork`, at least max(1, n); -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtrevc ztrevc dtrevc3 ztrevc3
 * @category Eigenvectors
 */
export function trevc(
  call: Call,
  hasLengths: boolean,
  side: string,
  howmny: string,
  select: LogicalArray | null,
  n: number,
  t: FieldArray,
  ldt: number,
  vl: ArrayArgument,
  ldvl: number,
  vr: ArrayArgument,
  ldvr: number,
  mm: number,
  m: Int32Array,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
  lrwork: number,
): number {
  const sides = call.option(1, 'side', side, ['R', 'L', 'B']);
  const mode = call.option(2, 'howmny', howmny, ['A', 'B', 'S']);
  call.integer(4, 'n', n, 0);
  call.leading(6, 'ldt', ldt, n);
  call.leading(8, 'ldvl', ldvl, sides === 'R' ? 1 : n);
  call.leading(10, 'ldvr', ldvr, sides === 'L' ? 1 : n);
  if (call.failed) return call.info;
  call.integers('m', m, 1);
  const selected = mode === 'S' ? call.logicals('select', select, n) : null;
  const selectedFrom = selected && call.matrix('t', t, n, n, ldt, 'in');
  const blocks = selectedFrom ? selectBlocks(diagonalBlocks(n, selectedFrom), selected) : [];
  const columns = selected ? totalOrder(blocks) : n;
  // The real routines check their workspace before `mm`, the complex ones after it.
  if (call.width === COMPLEX) call.integer(11, 'mm', mm, columns);
  const least = (call.width === REAL ? 3 : 2) * n;
  if (hasLengths) {
    call.queryBy(rwork, lrwork);
    call.workspace(14, 'work', work, lwork, Math.max(1, least));
    call.workspace(16, 'rwork', rwork, lrwork, Math.max(1, n), REAL);
  } else if (!call.failed) {
    call.fixedWorkspace('work', work, least);
    call.fixedWorkspace('rwork', rwork, n, REAL);
  }
  call.integer(11, 'mm', mm, columns);
  if (!call.proceed()) {
    m[0] = columns;
    return call.info;
  }
  const schur = selectedFrom ?? call.matrix('t', t, n, n, ldt, 'in');
  const left = sides === 'R' ? null : call.matrix('vl', vl, n, columns, ldvl, 'inout');
  const right = sides === 'L' ? null : call.matrix('vr', vr, n, columns, ldvr, 'inout');
  return call.run(n, () => {
    m[0] = columns;
    for (const { top, order } of blocks) {
      if (order === 1) continue;
      setLogical(selected!, top, true);
      setLogical(selected!, top + 1, false);
    }
    triangularEigenvectors(n, schur, left, right, mode === 'B', selected);
  });
}
