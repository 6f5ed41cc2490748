import { scaleOrClearMatrix } from '../../blas/core/level2';
import { trsm } from '../../blas/core/triangular';
import { type ArrayArgument, type Call, factorizationOrder, type FieldArray } from '../../lib/precision/call';
import { scratchVector } from '../../lib/precision/scratch';
import { type Matrix, REAL } from '../../lib/precision/views';
import { firstZeroPivot } from '../linear/triangular/trtrs';
import { factorAs } from '../orthogonal/qr/geqrf';
import { multiplyByQOf } from '../orthogonal/qr/ormqr';
import type { Adjoint } from '../orthogonal/reflectors/block-reflector';
import { asQuery, chooseBlocks, scalarFactors } from '../orthogonal/tall/geqr';
import { factorByBlocks, multiplyByBlocks } from '../orthogonal/tall/row-blocks';
import { restoreSolution, scaleForSolving, undoScaling } from './scaling';

/** Multiplies the first columns of B by Q or its adjoint. */
type Multiplier = (op: Adjoint, columns: number, b: Matrix) => void;

/** Factors the m × n matrix A as Q R, or if it is wide as L Q. */
function factorWhole(m: number, n: number, a: Matrix): Multiplier {
  const [k, layout] = [Math.min(m, n), m >= n ? 'QR' : 'LQ'] as const;
  const tau = scratchVector(k, a.width);
  factorAs(layout, m, n, a, tau);
  return (op, columns, b) => multiplyByQOf(layout, 'L', op, Math.max(m, n), columns, k, a, tau, b);
}

/** As `factorWhole`, in the blocks that geqr and gelq choose. */
function factorInBlocks(m: number, n: number, a: Matrix): Multiplier {
  const blocks = chooseBlocks(m < n, m, n, a.width);
  const factors = scalarFactors(blocks, scratchVector(blocks.k * blocks.count, a.width));
  factorByBlocks(m < n, blocks, a, factors);
  return (op, breadth, b) =>
    multiplyByBlocks(m < n, { from: 'L', op, order: blocks.length, breadth }, blocks, a, factors, b);
}

/** Solves op(A) X = B for an m × n matrix A of full rank, with the least residual or the shortest X. Returns INFO. */
export function solveFullRank(
  trans: Adjoint,
  m: number,
  n: number,
  nrhs: number,
  a: Matrix,
  b: Matrix,
  factor = factorWhole,
): number {
  const [k, order] = [Math.min(m, n), Math.max(m, n)];
  const [equations, unknowns] = trans === 'N' ? [m, n] : [n, m];
  const ofA = scaleForSolving(m, n, a);
  if (ofA.original === 0) {
    scaleOrClearMatrix(order, nrhs, 0, b);
    return 0;
  }
  const ofB = scaleForSolving(equations, nrhs, b);
  const isTall = m >= n;
  const multiply = factor(m, n, a);

  const undoQ = (): void => multiply(trans === 'N' ? 'C' : 'N', nrhs, b);
  const isQLeft = isTall === (trans === 'N');
  if (isQLeft) undoQ();
  const info = firstZeroPivot('N', k, a);
  if (info > 0) return info;
  trsm('L', isTall ? 'U' : 'L', trans, 'N', k, nrhs, 1, a, b);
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
 * {(*getsls) A very tall A is factored one block of rows at a time.|A rank that is nearly deficient goes unnoticed.}
 *
 * @variant inBlocks - {(*getsls) true|false}
 * @param trans - 'N' for A, {'T' for Aᵀ|'C' for Aᴴ}.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param nrhs - Columns of B.
 * @param a - [inout matrix(m, n)] A; on exit its factorization by {d|z}geqr{(*getsls) |f} if m ≥ n, else by
 *   {d|z}gelq{(*getsls) |f}.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(max(m, n), nrhs)] B, in max(m, n) rows; on exit X. In each column, the rows below X have the
 *   norm of its residual.
 * @param ldb - Leading dimension of `b`, at least max(1, m, n).
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least {(*getsls) k + 5 + max(1, n, nrhs)|max(1, k + max(k, nrhs))} with
 *   k = min(m, n); -1 {(*getsls) or -2 |}for a query.
 * @returns INFO: 0, -i if argument i is illegal, or i > 0 if diagonal element i of the triangular factor is exactly
 *   zero, so that there is no solution. A zero matrix gives X = 0 and INFO = 0.
 * @routines dgels zgels dgelst zgelst dgetsls zgetsls
 * @category Least squares
 */
export function gels(
  call: Call,
  inBlocks: boolean,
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
  if (inBlocks) call.workspace(10, 'work', work, asQuery(lwork), k + 5 + Math.max(1, n, nrhs));
  else call.workspace(10, 'work', work, lwork, Math.max(1, k + Math.max(k, nrhs)));
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const A = call.matrix('a', a, m, n, lda, 'inout');
  const B = call.matrix('b', b, order, nrhs, ldb, 'inout');
  return call.run(factorizationOrder(m, n), () =>
    solveFullRank(op, m, n, nrhs, A, B, inBlocks ? factorInBlocks : factorWhole),
  );
}
