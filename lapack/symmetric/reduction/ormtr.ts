import type { Side, Uplo } from '../../../blas/core/options';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { multiplyByQOf } from '../../orthogonal/qr/ormqr';
import type { Adjoint } from '../../orthogonal/reflectors/block-reflector';

/** Multiplies the m × n matrix C by the Q whose reflectors `tridiagonalize` left in A, or by its adjoint. */
export function multiplyByTridiagonalQ(
  side: Side,
  uplo: Uplo,
  trans: Adjoint,
  m: number,
  n: number,
  a: Matrix,
  tau: Vector,
  c: Matrix,
): void {
  const [rows, columns] = side === 'L' ? [m - 1, n] : [m, n - 1];
  if (rows <= 0 || columns <= 0) return;
  const k = side === 'L' ? rows : columns;
  if (uplo === 'U') multiplyByQOf('QL', side, trans, rows, columns, k, a.block(0, 1), tau, c);
  else multiplyByQOf('QR', side, trans, rows, columns, k, a.block(1, 0), tau, c.block(m - rows, n - columns));
}

/**
 * Multiplies a matrix by the {orthogonal|unitary} matrix Q of {dsytrd|zhetrd}, without forming Q.
 *
 * @param side - 'L' to multiply C from the left, 'R' from the right.
 * @param uplo - As given to {dsytrd|zhetrd}.
 * @param trans - 'N' for Q, {'T' for Qᵀ|'C' for Qᴴ}.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param a - [in triangle(uplo, side == 'L' ? m : n)] The reflectors, in a square matrix of the order of Q.
 * @param lda - Leading dimension of `a`.
 * @param tau - [in (side == 'L' ? m : n) - 1] The factors of the reflectors.
 * @param c - [inout matrix(m, n)] C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n) for 'L' and max(1, m) for 'R'; -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dormtr zunmtr
 * @category Symmetric reductions
 */
export function ormtr(
  call: Call,
  side: string,
  uplo: string,
  trans: string,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
  c: FieldArray,
  ldc: number,
  work: ArrayArgument,
  lwork: number,
): number {
  const from = call.option(1, 'side', side, ['L', 'R']);
  const triangle = call.option(2, 'uplo', uplo, ['U', 'L']);
  const op = call.option(3, 'trans', trans, ['N', call.width === REAL ? 'T' : 'C']) === 'N' ? 'N' : 'C';
  const [order, breadth] = from === 'L' ? [m, n] : [n, m];
  call.integer(4, 'm', m, 0);
  call.integer(5, 'n', n, 0);
  call.leading(7, 'lda', lda, order);
  call.leading(10, 'ldc', ldc, m);
  call.workspace(12, 'work', work, lwork, Math.max(1, breadth));
  if (!call.proceed()) return call.info;
  if (order <= 1 || breadth === 0) return call.finish();
  const reflectors = call.matrix('a', a, order, order, lda, 'in');
  const factors = call.vector('tau', tau, order - 1, 'in');
  const matrix = call.matrix('c', c, m, n, ldc, 'inout');
  return call.run(Math.min(order, 4 * breadth), () =>
    multiplyByTridiagonalQ(from, triangle, op, m, n, reflectors, factors, matrix),
  );
}
