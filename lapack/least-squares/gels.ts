import { scaleOrClearMatrix } from '../../blas/core/level2';
import { trsm } from '../../blas/core/triangular';
import type { ArrayArgument, Call, FieldArray } from '../../lib/precision/call';
import { scratchVector } from '../../lib/precision/scratch';
import { type Matrix, REAL } from '../../lib/precision/views';
import { firstZeroPivot } from '../linear/triangular/trtrs';
import { factorAs } from '../orthogonal/qr/geqrf';
import { multiplyByQOf } from '../orthogonal/qr/ormqr';
import type { Adjoint } from '../orthogonal/reflectors/block-reflector';
import { restoreSolution, scaleForSolving, undoScaling } from './scaling';

/** Solves op(A) X = B for an m × n matrix A of full rank, with the least residual or the shortest X. Returns INFO. */
export function solveFullRank(trans: Adjoint, m: number, n: number, nrhs: number, a: Matrix, b: Matrix): number {
  const [k, order] = [Math.min(m, n), Math.max(m, n)];
  const [equations, unknowns] = trans === 'N' ? [m, n] : [n, m];
  const ofA = scaleForSolving(m, n, a);
  if (ofA.original === 0) {
    scaleOrClearMatrix(order, nrhs, 0, b);
    return 0;
  }
  const ofB = scaleForSolving(equations, nrhs, b);
  const [layout, uplo] = m >= n ? (['QR', 'U'] as const) : (['LQ', 'L'] as const);
  const tau = scratchVector(k, a.width);
  factorAs(layout, m, n, a, tau);

  const undoQ = (): void => multiplyByQOf(layout, 'L', trans === 'N' ? 'C' : 'N', order, nrhs, k, a, tau, b);
  const isQLeft = (layout === 'QR') === (trans === 'N');
  if (isQLeft) undoQ();
  const info = firstZeroPivot('N', k, a);
  if (info > 0) return info;
  trsm('L', uplo, trans, 'N', k, nrhs, 1, a, b);
  if (isQLeft) undoScaling(ofB, order - k, nrhs, b.block(k, 0));
  else {
    scaleOrClearMatrix(order - k, nrhs, 0, b.block(k, 0));
    undoQ();
  }
  restoreSolution(ofA, ofB, unknowns, nrhs, b);
  return 0;
}

/**
 * Solves A X = B or A{ᵀ|ᴴ} X = B for a {real|complex} matrix of full rank, by its QR or LQ factorization. An
 * overdetermined system gets the least residual, and an underdetermined one the shortest solution.
 *
 * @param trans - 'N' for A, {'T' for Aᵀ|'C' for Aᴴ}.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param nrhs - Columns of B.
 * @param a - [inout matrix(m, n)] A; on exit its factorization by {dgeqrf|zgeqrf} if m ≥ n, else by {dgelqf|zgelqf}.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(max(m, n), nrhs)] B, in max(m, n) rows; on exit X. In each column, the rows below X have the
 *   norm of its residual.
 * @param ldb - Leading dimension of `b`, at least max(1, m, n).
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, k + max(k, nrhs)) with k = min(m, n); -1 for a query.
 * @returns INFO: 0, -i if argument i is illegal, or i > 0 if diagonal element i of the triangular factor is exactly
 *   zero, so that there is no solution. A zero matrix gives X = 0 and INFO = 0.
 * @routines dgels zgels
 * @category Least squares
 */
export function gels(
  call: Call,
  trans: string,
  m: number,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  work: ArrayArgument,
  lwork: number,
): number {
  const op = call.option(1, 'trans', trans, ['N', call.width === REAL ? 'T' : 'C']) === 'N' ? 'N' : 'C';
  const [k, order] = [Math.min(m, n), Math.max(m, n)];
  call.integer(2, 'm', m, 0);
  call.integer(3, 'n', n, 0);
  call.integer(4, 'nrhs', nrhs, 0);
  call.leading(6, 'lda', lda, m);
  call.leading(8, 'ldb', ldb, order);
  call.workspace(10, 'work', work, lwork, Math.max(1, k + Math.max(k, nrhs)));
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const A = call.matrix('a', a, m, n, lda, 'inout');
  const B = call.matrix('b', b, order, nrhs, ldb, 'inout');
  return call.run(k, () => solveFullRank(op, m, n, nrhs, A, B));
}
