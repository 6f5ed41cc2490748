import { type LogicalArray, setLogical } from '../../../lib/arguments';
import { type ArrayArgument, Call, type ComplexArray } from '../../../lib/precision/call';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import { diagonalBlocks, selectBlocks, totalOrder } from '../blocks/blocks';
import { triangularEigenvectors } from './triangular';

/**
 * The entry of trevc and trevc3, which differ in their workspace alone.
 *
 * @param checkWorkspace - Makes the routine's own checks. The real routines make them before that of `mm`.
 */
export function trevc(
  call: Call,
  side: string,
  howmny: string,
  select: LogicalArray | null,
  n: number,
  t: ArrayArgument,
  ldt: number,
  vl: ArrayArgument,
  ldvl: number,
  vr: ArrayArgument,
  ldvr: number,
  mm: number,
  m: Int32Array,
  checkWorkspace: () => void,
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
  if (call.width === COMPLEX) call.integer(11, 'mm', mm, columns);
  if (!call.failed) checkWorkspace();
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

/**
 * Computes right eigenvectors (T x = λ x) and left ones (yᵀ T = λ yᵀ) of a real Schur form T. A complex pair takes two
 * columns: the real and imaginary parts of the vector for the eigenvalue with positive imaginary part. Each vector is
 * scaled so that its largest |re| + |im| is 1.
 *
 * @param side - 'R' for right eigenvectors, 'L' for left ones, 'B' for both.
 * @param howmny - 'A' for all, 'B' for all, multiplied by the matrices in `vl` and `vr`, 'S' for those in `select`.
 * @param select - For howmny = 'S', which eigenvalues. Either flag of a complex pair selects it; on exit the first is
 *   set and the second cleared.
 * @param n - Order of T.
 * @param t - T, as dhseqr leaves it. It is not changed.
 * @param ldt - Leading dimension of `t`.
 * @param vl - Receives the left eigenvectors, in the order of their eigenvalues. For howmny = 'B' it holds an n × n
 *   matrix on entry, usually the Schur vectors. Not referenced for side = 'R'.
 * @param ldvl - Leading dimension of `vl`.
 * @param vr - As `vl`, for the right eigenvectors. Not referenced for side = 'L'.
 * @param ldvr - Leading dimension of `vr`.
 * @param mm - Number of columns available in `vl` and `vr`.
 * @param m - Receives the number of columns needed.
 * @param work - Workspace of 3n elements, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Eigenvectors
 */
export function dtrevc(
  side: string,
  howmny: string,
  select: LogicalArray | null,
  n: number,
  t: Float64Array,
  ldt: number,
  vl: Float64Array | null,
  ldvl: number,
  vr: Float64Array | null,
  ldvr: number,
  mm: number,
  m: Int32Array,
  work: Float64Array | null,
  info?: Int32Array,
): number {
  const call = new Call('dtrevc', REAL, info);
  return trevc(call, side, howmny, select, n, t, ldt, vl, ldvl, vr, ldvr, mm, m, () => {
    call.fixedWorkspace('work', work, 3 * n);
  });
}

/**
 * Computes right eigenvectors (T x = λ x) and left ones (yᴴ T = λ yᴴ) of a complex upper triangular matrix T. Each
 * vector is scaled so that its largest |re| + |im| is 1.
 *
 * @param side - 'R' for right eigenvectors, 'L' for left ones, 'B' for both.
 * @param howmny - 'A' for all, 'B' for all, multiplied by the matrices in `vl` and `vr`, 'S' for those in `select`.
 * @param select - For howmny = 'S', which eigenvalues.
 * @param n - Order of T.
 * @param t - T, as zhseqr leaves it. It is not changed.
 * @param ldt - Leading dimension of `t`.
 * @param vl - Receives the left eigenvectors, in the order of their eigenvalues. For howmny = 'B' it holds an n × n
 *   matrix on entry, usually the Schur vectors. Not referenced for side = 'R'.
 * @param ldvl - Leading dimension of `vl`.
 * @param vr - As `vl`, for the right eigenvectors. Not referenced for side = 'L'.
 * @param ldvr - Leading dimension of `vr`.
 * @param mm - Number of columns available in `vl` and `vr`.
 * @param m - Receives the number of columns needed.
 * @param work - Workspace of 2n elements, or null.
 * @param rwork - Workspace of n reals, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Eigenvectors
 */
export function ztrevc(
  side: string,
  howmny: string,
  select: LogicalArray | null,
  n: number,
  t: ComplexArray,
  ldt: number,
  vl: ComplexArray | null,
  ldvl: number,
  vr: ComplexArray | null,
  ldvr: number,
  mm: number,
  m: Int32Array,
  work: ComplexArray | null,
  rwork: Float64Array | null,
  info?: Int32Array,
): number {
  const call = new Call('ztrevc', COMPLEX, info);
  return trevc(call, side, howmny, select, n, t, ldt, vl, ldvl, vr, ldvr, mm, m, () => {
    call.fixedWorkspace('work', work, 2 * n);
    call.fixedWorkspace('rwork', rwork, n, REAL);
  });
}
