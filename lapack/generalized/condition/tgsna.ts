import type { LogicalArray } from '../../../lib/arguments';
import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { diagonalBlocks, selectBlocks, totalOrder } from '../../nonsymmetric/blocks/blocks';
import { pencilConditions } from './conditions';

/**
 * Computes reciprocal condition numbers for eigenvalues and eigenvectors of a {real|complex} generalized Schur form (A,
 * B).
 *
 * @param job - 'E' for eigenvalues, 'V' for eigenvectors, 'B' for both.
 * @param howmny - 'A' for all, 'S' for those in `select`.
 * @param select - [in n if howmny == 'S'] For howmny = 'S', which eigenvalues.{ Either flag of a complex pair selects
 *   both.|}
 * @param n - Order of the pencil.
 * @param a - [in matrix(n, n)] The {quasi-triangular A, as dgges leaves it|upper triangular A}.
 * @param lda - Leading dimension of `a`.
 * @param b - [in matrix(n, n)] The upper triangular B.
 * @param ldb - Leading dimension of `b`.
 * @param vl - [in matrix(n, mm) if job != 'V'] The left eigenvectors of (A, B), as {dtgevc|ztgevc} stores them for the
 *   same selection. Not referenced for job = 'V'.
 * @param ldvl - Leading dimension of `vl`.
 * @param vr - [in matrix(n, mm) if job != 'V'] The same for the right eigenvectors.
 * @param ldvr - Leading dimension of `vr`.
 * @param s - [out mm if job != 'V'] Receives √(|yᴴ A x|² + |yᴴ B x|²) / (‖x‖ ‖y‖) for each selected eigenvalue, or -1
 *   for 0 / 0. Not referenced for job = 'V'.
 * @param dif - [out mm if job != 'E'] Receives an estimate of each eigenvalue's separation Difl from the others, or 0
 *   if it cannot be moved to the top. Not referenced for job = 'E'.
 * @param mm - Number of entries that `s` and `dif` have room for.
 * @param m - [out] Receives the number of entries used.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n) for job = 'E' and otherwise {2n(n + 2) + 16|2n²}; -1 for a query.
 * @param iwork - [work n + {6|2} if job != 'E'] Workspace of length n + {6|2}, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dtgsna ztgsna
 * @category Generalized condition numbers
 */
export function tgsna(
  call: Call,
  job: string,
  howmny: string,
  select: LogicalArray | null,
  n: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  vl: ArrayArgument,
  ldvl: number,
  vr: ArrayArgument,
  ldvr: number,
  s: Float64Array | null,
  dif: Float64Array | null,
  mm: number,
  m: Int32Array,
  work: ArrayArgument,
  lwork: number,
  iwork: Int32Array | null,
): number {
  const isReal = call.width === REAL;
  const kind = call.option(1, 'job', job, ['E', 'V', 'B']);
  const mode = call.option(2, 'howmny', howmny, ['A', 'S']);
  call.integer(4, 'n', n, 0);
  call.leading(6, 'lda', lda, n);
  call.leading(8, 'ldb', ldb, n);
  if (kind !== 'V') {
    call.integer(10, 'ldvl', ldvl, n);
    call.integer(12, 'ldvr', ldvr, n);
  }
  if (call.failed) return call.info;
  call.integers('m', m, 1);
  const selected = mode === 'S' ? call.logicals('select', select, n) : null;
  const selectedFrom = selected && call.matrix('a', a, n, n, lda, 'in');
  const count = selectedFrom ? totalOrder(selectBlocks(diagonalBlocks(n, selectedFrom), selected)) : n;
  call.integer(15, 'mm', mm, count);
  const forVectors = isReal ? 2 * n * (n + 2) + 16 : 2 * n * n;
  call.workspace(18, 'work', work, lwork, n === 0 ? 1 : kind === 'E' ? n : forVectors);
  if (!call.proceed()) {
    m[0] = count;
    return call.info;
  }
  const first = selectedFrom ?? call.matrix('a', a, n, n, lda, 'in');
  const second = call.matrix('b', b, n, n, ldb, 'in');
  const left = kind === 'V' ? null : call.matrix('vl', vl, n, count, ldvl, 'in');
  const right = kind === 'V' ? null : call.matrix('vr', vr, n, count, ldvr, 'in');
  const ofValues = kind === 'V' ? null : call.vector('s', s, count, 'out', REAL);
  const ofVectors = kind === 'E' ? null : call.vector('dif', dif, count, 'out', REAL);
  if (kind !== 'E') call.fixedWorkspace('iwork', iwork, n + (isReal ? 6 : 2), INTEGER);
  m[0] = count;
  return call.run(n, () => pencilConditions(n, first, second, left, right, ofValues, ofVectors, selected));
}
