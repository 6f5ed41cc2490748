import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { Factor } from './factor';

/**
 * Multiplies a matrix by the factor Q or P of {dgebrd|zgebrd}, without forming it.
 *
 * @param vect - 'Q' or 'P'.
 * @param side - 'L' to multiply C from the left, 'R' from the right.
 * @param trans - 'N' for the factor itself, {'T' for its transpose|'C' for its adjoint}.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param k - Columns ('Q') or rows ('P') of the matrix that was reduced.
 * @param a - [in vect == 'Q' ? matrix(side == 'L' ? m : n, min(side == 'L' ? m : n, k)) : matrix(min(side == 'L' ? m :
 *   n, k), side == 'L' ? m : n)] The reflectors. If the factor has order r, they are r × min(r, k) for 'Q' and min(r,
 *   k) × r for 'P'.
 * @param lda - Leading dimension of `a`.
 * @param tau - [in min(side == 'L' ? m : n, k)] The min(r, k) factors TAUQ or TAUP.
 * @param c - [inout matrix(m, n)] C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n) for 'L' and max(1, m) for 'R'; -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dormbr zunmbr
 * @category Bidiagonal form
 */
export function ormbr(
  call: Call,
  vect: string,
  side: string,
  trans: string,
  m: number,
  n: number,
  k: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
  c: FieldArray,
  ldc: number,
  work: ArrayArgument,
  lwork: number,
): number {
  const name = call.option(1, 'vect', vect, ['Q', 'P']);
  const from = call.option(2, 'side', side, ['L', 'R']);
  const op = call.option(3, 'trans', trans, ['N', call.width === REAL ? 'T' : 'C']) === 'N' ? 'N' : 'C';
  call.integer(4, 'm', m, 0);
  call.integer(5, 'n', n, 0);
  call.integer(6, 'k', k, 0);
  const [order, breadth] = from === 'L' ? [m, n] : [n, m];
  const count = Math.min(order, k);
  const [rows, columns] = name === 'Q' ? [order, count] : [count, order];
  call.leading(8, 'lda', lda, rows);
  call.leading(11, 'ldc', ldc, m);
  call.workspace(13, 'work', work, lwork, Math.max(1, breadth));
  if (!call.proceed()) return call.info;
  if (count === 0 || breadth === 0) return call.finish();
  const reflectors = call.matrix('a', a, rows, columns, lda, 'in');
  const factors = call.vector('tau', tau, count, 'in');
  const matrix = call.matrix('c', c, m, n, ldc, 'inout');
  return call.run(Math.min(count, 4 * breadth), () =>
    new Factor(name, order, k, reflectors, factors).multiply(from, op, breadth, matrix),
  );
}
