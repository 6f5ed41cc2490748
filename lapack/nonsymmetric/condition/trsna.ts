import { isSafeSquare } from '../../../blas/core/norms';
import type { LogicalArray } from '../../../lib/arguments';
import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import { COMPLEX, type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { hypot } from '../../../lib/scalar';
import { matrixNorm } from '../../auxiliary/lange';
import { diagonalBlocks, selectBlocks, totalOrder } from '../blocks/blocks';
import { isFiniteForm } from '../blocks/non-finite';
import { separation } from './separation';

/**
 * Reciprocal condition numbers of the eigenvalues (`s`) and right eigenvectors (`sep`) of a Schur form. A complex pair
 * of a real T takes two equal entries.
 *
 * @param vl - With `vr`, the eigenvectors as trevc stores them. Needed only for `s`.
 * @param select - Which eigenvalues; all if null.
 */
export function eigenvalueConditions(
  n: number,
  t: Matrix,
  vl: Matrix | null,
  vr: Matrix | null,
  s: Vector | null,
  sep: Vector | null,
  select: LogicalArray | null = null,
): void {
  const mark = markScratch();
  // Every separation depends on all of T.
  const work = sep && isFiniteForm(n, t) ? scratchMatrix(n, n, t.width) : null;
  let j = 0;
  for (const { top, order } of selectBlocks(diagonalBlocks(n, t), select)) {
    if (s) s.set(j, n === 1 ? 1 : cosine(n, order, vl!.block(0, j), vr!.block(0, j)));
    if (sep) sep.set(j, n === 1 ? t.abs(0, 0) : work ? separation(n, t, top, work) : NaN);
    if (order === 2) for (const result of [s, sep]) result?.set(j + 1, result.get(j));
    j += order;
  }
  releaseScratch(mark);
}

/** |yᴴ x| / (‖x‖ ‖y‖) for vectors that take `order` columns, in one pass. */
function cosine(n: number, order: number, y: Matrix, x: Matrix): number {
  const { width } = x;
  const isComplex = width * order === 2;
  const [xApart, yApart] = width === COMPLEX ? [1, 1] : [x.stride, y.stride];
  let re = 0,
    im = 0,
    xSquares = 0,
    ySquares = 0;
  for (let i = 0, p = x.offset, q = y.offset; i < n; i++, p += width, q += width) {
    const xr = x.data[p],
      yr = y.data[q],
      xi = isComplex ? x.data[p + xApart] : 0,
      yi = isComplex ? y.data[q + yApart] : 0;
    re += xr * yr + xi * yi;
    im += yr * xi - yi * xr;
    xSquares += xr * xr + xi * xi;
    ySquares += yr * yr + yi * yi;
  }
  const length = (v: Matrix, squares: number): number =>
    isSafeSquare(squares) ? Math.sqrt(squares) : matrixNorm('F', n, order, v);
  return hypot(re, im) / (length(x, xSquares) * length(y, ySquares));
}

/**
 * Computes reciprocal condition numbers of eigenvalues and right eigenvectors of a {real Schur form T. A complex pair
 * takes two equal entries|complex upper triangular matrix T}. The error of an eigenvalue is about eps ‖T‖ / s, and that
 * of the direction of its vector about eps ‖T‖ / sep.
 *
 * @param job - 'E' for the eigenvalues (`s`), 'V' for the eigenvectors (`sep`), 'B' for both.
 * @param howmny - 'A' for all, 'S' for those in `select`.
 * @param select - [in n if howmny == 'S'] For howmny = 'S', which eigenvalues.{ Either flag of a complex pair selects
 *   it.|}
 * @param n - Order of T.
 * @param t - [in matrix(n, n)] T, as {dhseqr|zhseqr} leaves it.
 * @param ldt - Leading dimension of `t`.
 * @param vl - [in matrix(n, mm) if job != 'V'] The chosen left eigenvectors of T or of a matrix
 *   {orthogonally|unitarily} similar to it, as {dtrevc or dhsein|ztrevc or zhsein} stores them. Not referenced for job
 *   = 'V'.
 * @param ldvl - Leading dimension of `vl`.
 * @param vr - [in matrix(n, mm) if job != 'V'] As `vl`, the right eigenvectors.
 * @param ldvr - Leading dimension of `vr`.
 * @param s - [out mm if job != 'V'] Receives the numbers for the eigenvalues. Not referenced for job = 'V'.
 * @param sep - [out mm if job != 'E'] Receives estimates of the numbers for the eigenvectors. Not referenced for job =
 *   'E'.
 * @param mm - Number of entries available in `s` and `sep`.
 * @param m - [out] Receives the number of entries needed.
 * @param work - [work ldwork * (n + 6) if job != 'E'] Workspace of ldwork × (n + 6) elements, or null. Not referenced
 *   for job = 'E'.
 * @param ldwork - Leading dimension of `work`: at least 1, and at least n unless job = 'E'.
 * @param iwork - (real) [work 2 * (n - 1) if job != 'E'] Workspace of 2(n − 1) integers, or null. Not referenced for
 *   job = 'E'.
 * @param rwork - (complex) [work n if job != 'E'] Workspace of n reals, or null. Not referenced for job = 'E'.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtrsna ztrsna
 * @category Condition numbers
 */
export function trsna(
  call: Call,
  job: string,
  howmny: string,
  select: LogicalArray | null,
  n: number,
  t: FieldArray,
  ldt: number,
  vl: ArrayArgument,
  ldvl: number,
  vr: ArrayArgument,
  ldvr: number,
  s: Float64Array | null,
  sep: Float64Array | null,
  mm: number,
  m: Int32Array,
  work: ArrayArgument,
  ldwork: number,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
): number {
  const wanted = call.option(1, 'job', job, ['E', 'V', 'B']);
  const [wantS, wantSep] = [wanted !== 'V', wanted !== 'E'];
  const mode = call.option(2, 'howmny', howmny, ['A', 'S']);
  call.integer(4, 'n', n, 0);
  call.leading(6, 'ldt', ldt, n);
  call.leading(8, 'ldvl', ldvl, wantS ? n : 1);
  call.leading(10, 'ldvr', ldvr, wantS ? n : 1);
  if (call.failed) return call.info;
  call.integers('m', m, 1);
  const selected = mode === 'S' ? call.logicals('select', select, n) : null;
  const selectedFrom = selected && call.matrix('t', t, n, n, ldt, 'in');
  const count = selectedFrom ? totalOrder(selectBlocks(diagonalBlocks(n, selectedFrom), selected)) : n;
  call.integer(13, 'mm', mm, count);
  if (work) call.leading(16, 'ldwork', ldwork, wantSep ? n : 1);
  if (call.failed) {
    m[0] = count;
    return call.info;
  }
  const schur = selectedFrom ?? call.matrix('t', t, n, n, ldt, 'in');
  const left = wantS ? call.matrix('vl', vl, n, count, ldvl, 'in') : null;
  const right = wantS ? call.matrix('vr', vr, n, count, ldvr, 'in') : null;
  const values = wantS ? call.vector('s', s, count, 'out', REAL) : null;
  const vectors = wantSep ? call.vector('sep', sep, count, 'out', REAL) : null;
  if (wantSep && n > 0) {
    call.fixedWorkspace('work', work, ldwork * (n + (call.width === REAL ? 5 : 0)) + n);
    call.fixedWorkspace('iwork', iwork, 2 * (n - 1), INTEGER);
    call.fixedWorkspace('rwork', rwork, n, REAL);
  }
  m[0] = count;
  // A few passes over each vector do not repay its copy into the heap.
  if (wantS) eigenvalueConditions(n, schur, left, right, values, null, selected);
  return wantSep
    ? call.run(n, () => eigenvalueConditions(n, schur, null, null, null, vectors, selected))
    : call.finish();
}
